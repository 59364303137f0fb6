import { isDateFormat } from "../../cells/date-format";
import type { Archive } from "./archive";
import { Damage } from "./damage";
import { unescapeXml, visitXml } from "./xml";

/** The built-in formats that are dates or times, East Asian and Thai ones included (ECMA-376, 18.8.30). */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** Excel stops at 65,490. */
const MAX_STYLES = 1_000_000;

/** For each cell style, whether it shows a number as a date. */
export async function readDateStyles(archive: Archive, part: string): Promise<boolean[]> {
  const custom = new Map<number, boolean>();
  const formatIds: number[] = [];
  let list = "";
  await visitXml(archive, part, {
    open(element, attributes) {
      if (element === "numFmts" || element === "cellXfs") list = element;
      else if (list === "cellXfs" && element === "xf") formatIds.push(Number(attributes().numFmtId));
      else if (list === "numFmts" && element === "numFmt") {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), isDateFormat(unescapeXml(formatCode).slice(0, 255)));
      }
      if (formatIds.length + custom.size > MAX_STYLES) throw new Damage("it has too many styles");
    },
    close(element) {
      if (element === list) list = "";
    },
  });
  return formatIds.map(
    (id) => custom.get(id) ?? BUILT_IN_DATES.some(([low, high]) => id >= low && id <= high),
  );
}
