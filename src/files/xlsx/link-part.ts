import type { Sheet } from "../../cells/book";
import type { Archive } from "./archive";
import { SheetVisitor, type SheetContext } from "./sheet-part";
import { nameOf } from "./workbook-part";
import { visitXml } from "./xml";

/** The values that the file keeps of the other workbooks that its formulas use. Their cells are much like its own. */
export async function readLinkedSheets(
  archive: Archive,
  parts: (string | undefined)[],
  context: SheetContext,
): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const [k, part] of parts.entries()) {
    if (!part || !archive.has(part) || parts.indexOf(part) < k) continue;
    const names: string[] = [];
    let visitor: SheetVisitor | undefined;
    const asOwn = (element: string): string => (element === "cell" ? "c" : element);
    await visitXml(archive, part, {
      open(element, attributes) {
        if (element === "sheetName") names.push(nameOf({ name: attributes().val }));
        if (element === "sheetData") {
          context.countCells(1);
          visitor = new SheetVisitor(`[${k + 1}]${names[Number(attributes().sheetId)]}`, context);
          sheets.push(visitor.sheet);
        }
        visitor?.open(asOwn(element), attributes);
      },
      close: (element, text) => visitor?.close(asOwn(element), text),
    });
  }
  return sheets.filter(({ rows }) => rows.length > 0);
}
