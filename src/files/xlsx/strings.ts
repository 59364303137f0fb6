import type { Archive } from "./archive";
import { unescapeOffice, visitXml } from "./xml";

/** Gathers a string from its runs of rich text, leaving out the phonetic guides of Japanese text. */
export class RichText {
  private text = "";
  private phonetic = false;

  open(element: string): void {
    if (element === "rPh") this.phonetic = true;
  }

  close(element: string, text: string): void {
    if (element === "rPh") this.phonetic = false;
    else if (element === "t" && !this.phonetic && this.text.length < MAX_CELL_LENGTH) this.text += text;
  }

  take(): string {
    const text = unescapeOffice(this.text);
    this.text = "";
    return text;
  }
}

/** Excel's own limit. */
const MAX_CELL_LENGTH = 32_767;

export async function readSharedStrings(
  archive: Archive,
  part: string,
  countCells: (cells: number) => void,
): Promise<string[]> {
  const strings: string[] = [];
  const richText = new RichText();
  await visitXml(archive, part, {
    open: (element) => richText.open(element),
    close(element, text) {
      if (element !== "si") return richText.close(element, text);
      countCells(1);
      strings.push(richText.take());
    },
  });
  return strings;
}
