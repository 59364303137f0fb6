import { refuse } from "../errors";
import { checkUnprotected } from "../workbook/edit-cells";
import type { Picture, Sheet } from "../workbook/sheet";
import { expose, flag, number, text } from "./checks";
import { GONE, IDENTITY, ITEMS, type Context } from "./context";

const SIZE = number(0);

function shapeObject({ workbook }: Context, sheet: Sheet, picture: Picture): object {
  const beforeSet = (): void => checkUnprotected(workbook, sheet);
  const checks = { name: text(255), altTextDescription: text(), lockAspectRatio: flag };
  return expose(picture, { ...checks, top: SIZE, left: SIZE, width: SIZE, height: SIZE }, beforeSet, {
    [IDENTITY]: () => ({ Id: picture.id }),
    get [GONE](): boolean {
      return sheet.deleted || !sheet.shapes.includes(picture);
    },
    id: picture.id,
    delete: () => {
      beforeSet();
      sheet.shapes.splice(sheet.shapes.indexOf(picture), 1);
    },
  });
}

export function shapeCollection(context: Context, sheet: Sheet): object {
  const wrap = (picture: Picture): object => shapeObject(context, sheet, picture);
  const find = (key: unknown): object | null => {
    const picture = sheet.shapes.find(({ id, name }) => id === key || name === key);
    return picture ? wrap(picture) : null;
  };
  return {
    [ITEMS]: () => sheet.shapes.map(wrap),
    getItem: (key: unknown) => find(key) ?? refuse("ItemNotFound"),
    getItemOrNullObject: find,
    addImage: (base64: unknown) => {
      checkUnprotected(context.workbook, sheet);
      const bytes = Buffer.from(text()(base64), "base64");
      if (bytes.toString("latin1", 1, 4) !== "PNG")
        refuse("InvalidArgument", "Give a PNG file's bare base64.");
      const [width, height] = [16, 20].map((at) => 0.75 * bytes.readUInt32BE(at));
      const name = `Picture ${sheet.shapes.length + 1}`;
      const picture = { id: context.workbook.newId(), name, bytes, top: 0, left: 0, width, height };
      sheet.shapes.push(picture);
      return wrap(picture);
    },
  };
}
