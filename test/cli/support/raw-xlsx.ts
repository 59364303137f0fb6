import { strToU8, zipSync } from "fflate";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

export interface RawWorkbook {
  /** The XML inside each sheet's sheetData, by the sheet's name; null makes a chart sheet. */
  sheets: Record<string, string | null>;
  strings?: string;
  styles?: string;
  /** More XML inside the workbook element. */
  workbook?: string;
}

function relationships(targets: [type: string, target: string][]) {
  const lines = targets.map(
    ([type, to], k) => `<Relationship Id="r${k}" Type="${TYPES}/${type}" Target="${to}"/>`,
  );
  return `<Relationships>${lines.join("")}</Relationships>`;
}

/** The parts of a workbook, written out by hand so that a test controls every byte. */
export function rawParts({
  sheets,
  strings = "",
  styles = "",
  workbook = "",
}: RawWorkbook): Record<string, string> {
  const tabs = Object.entries(sheets);
  const list = tabs.map(([name], k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="r${k}"/>`).join("");
  return {
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${TYPES}"><sheets>${list}</sheets>${workbook}</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...tabs.map(([, xml], k): [string, string] => [
        xml === null ? "chartsheet" : "worksheet",
        `sheet${k}.xml`,
      ]),
      ["sharedStrings", "/xl/strings.xml"],
      ["styles", "../xl/styles.xml"],
    ]),
    "xl/strings.xml": `<sst ${MAIN}>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet ${MAIN}>${styles}</styleSheet>`,
    ...Object.fromEntries(
      tabs.map(([, xml], k) => [
        `xl/sheet${k}.xml`,
        `<worksheet ${MAIN}><sheetData>${xml}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export function zipParts(parts: Record<string, string | Uint8Array>, level: 0 | 1 = 1): Buffer {
  const files = Object.entries(parts).map(([name, part]) => [
    name,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: "2020-01-01" }));
}

export function rawXlsx(workbook: RawWorkbook): Buffer {
  return zipParts(rawParts(workbook));
}
