import { boxAddress, quoteSheet } from "../../cells/address";
import { FOOTER, MARGINS, printLayout } from "../../report/print";
import type { Report } from "../../report/report";
import { element, escapeXstring, group } from "./xml";

export function printSettings(report: Report): string {
  const { orientation, breaks } = printLayout(report);
  const counts = { count: breaks.length, manualBreakCount: breaks.length };
  return [
    element("pageMargins", MARGINS),
    element("pageSetup", { fitToHeight: 0, orientation }),
    group("headerFooter", group("oddFooter", escapeXstring(`&L${FOOTER.left}&R${FOOTER.right}`))),
    breaks.length > 0
      ? element("rowBreaks", counts, ...breaks.map((id) => element("brk", { id, max: 16_383, man: 1 })))
      : "",
  ].join("");
}

/** A file keeps a sheet's filtered range and its repeated row as names with the sheet's scope. */
export function builtInNames({ filter, repeatedRow }: Report, sheet: string, localSheetId: number): string[] {
  const define = (name: string, range: string, hidden?: number): string =>
    element("definedName", { name, localSheetId, hidden }, escapeXstring(`${quoteSheet(sheet)}!${range}`));
  return [
    ...(filter ? [define("_xlnm._FilterDatabase", boxAddress(filter, true), 1)] : []),
    ...(repeatedRow === undefined
      ? []
      : [define("_xlnm.Print_Titles", `$${repeatedRow + 1}:$${repeatedRow + 1}`)]),
  ];
}
