import { boxAddress, quoteSheet } from "../../cells/address";
import type { Box } from "../../cells/book";
import type { Report } from "../../report/report";
import { element, escapeXstring } from "./xml";

/** A sheet's own names. A file keeps its filtered range and its repeated row among them. */
export function definedNames(
  { filter, repeatedRow, names = [] }: Report,
  sheet: string,
  localSheetId: number,
): string[] {
  const onSheet = (range: string): string => `${quoteSheet(sheet)}!${range}`;
  const define = (name: string, refersTo: Box | string, hidden?: number): string => {
    const formula = typeof refersTo === "string" ? refersTo : onSheet(boxAddress(refersTo, true));
    return element("definedName", { name, localSheetId, hidden }, escapeXstring(formula));
  };
  return [
    ...(filter ? [define("_xlnm._FilterDatabase", filter, 1)] : []),
    ...(repeatedRow === undefined
      ? []
      : [define("_xlnm.Print_Titles", onSheet(`$${repeatedRow + 1}:$${repeatedRow + 1}`))]),
    ...names.map(({ name, refersTo }) => define(name, refersTo, 1)),
  ];
}
