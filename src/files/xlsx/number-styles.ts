import { isDateFormat } from "../../cells/date-format";
import type { Archive } from "./archive";
import { Damage } from "./damage";
import { unescapeXml, visitXml } from "./xml";

/** The built-in formats that are dates, East Asian and Thai ones included (ECMA-376, 18.8.30). */
const BUILT_IN_DATES = [
  [14, 17],
  [22, 22],
  [27, 31],
  [34, 36],
  [50, 58],
  [71, 74],
  [77, 77],
  [81, 81],
];

/** The built-in formats of numbers that are the same in every country. */
const BUILT_IN_NUMBERS: Partial<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  20: "h:mm",
  21: "h:mm:ss",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
};

export interface NumberStyle {
  format: string;
  isDate: boolean;
}

function builtIn(id: number): NumberStyle {
  const isDate = BUILT_IN_DATES.some(([low, high]) => id >= low && id <= high);
  return { format: BUILT_IN_NUMBERS[id] ?? "General", isDate };
}

/** Excel stops at 65,490. */
const MAX_STYLES = 1_000_000;

/** For each cell style, how it shows a number. */
export async function readNumberStyles(archive: Archive, part: string): Promise<NumberStyle[]> {
  const custom = new Map<number, NumberStyle>();
  const formatIds: number[] = [];
  let list = "";
  await visitXml(archive, part, {
    open(element, attributes) {
      if (element === "numFmts" || element === "cellXfs") list = element;
      else if (list === "cellXfs" && element === "xf") formatIds.push(Number(attributes().numFmtId));
      else if (list === "numFmts" && element === "numFmt") {
        const { numFmtId, formatCode = "" } = attributes();
        const format = unescapeXml(formatCode).slice(0, 255);
        custom.set(Number(numFmtId), { format, isDate: isDateFormat(format) });
      }
      if (formatIds.length + custom.size > MAX_STYLES) throw new Damage("it has too many styles");
    },
    close(element) {
      if (element === list) list = "";
    },
  });
  return formatIds.map((id) => custom.get(id) ?? builtIn(id));
}
