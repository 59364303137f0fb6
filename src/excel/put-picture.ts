import { SheetBuilder } from "../report/sheet-builder";
import type { Control } from "../worker/client";
import { showNewSheet } from "./selection";
import { writeReport } from "./write-report";

export interface Picture {
  title: string;
  /** What it shows, for those who cannot see it. */
  description: string;
  /** In base 64. */
  png: string;
  /** In pixels. */
  width: number;
  height: number;
}

const POINTS_PER_PIXEL = 0.75;
/** In points: clear of the sheet's title. */
const TOP = 48;

/** Puts a picture on a new sheet, where it can cover no cell of the user's, and shows it. Gives the sheet's name. */
export async function putPicture(picture: Picture, control: Control = {}): Promise<string> {
  const page = new SheetBuilder(picture.title);
  page.title(picture.title);
  const { id, name } = await writeReport(page.finish(), control, (sheet) => {
    const shape = sheet.shapes.addImage(picture.png);
    shape.altTextDescription = picture.description;
    shape.left = 0;
    shape.top = TOP;
    shape.width = picture.width * POINTS_PER_PIXEL;
    shape.height = picture.height * POINTS_PER_PIXEL;
  });
  await showNewSheet(id);
  return name;
}
