import type { Report } from "../../report/report";
import { uniqueSheetNames } from "../../report/sheet-name";
import { assertFitsSheet } from "../../report/size";
import { chartXml } from "./chart";
import { drawingXml } from "./drawing";
import { Grid } from "./grid";
import { zipParts, type Part } from "./package";
import { definedNames } from "./names";
import { Styles } from "./styles";
import { sharedStringsXml, worksheetXml, type Shared } from "./worksheet";
import { Catalogue, element, escapeXstring, group, NAMESPACES } from "./xml";

/** That of current Excel, which then trusts the stored values: the add-in's functions keep theirs without it. */
const CALCULATION_ENGINE = 191029;

function sheetPart(report: Report, sheet: string, number: number, shared: Shared): Part {
  const grid = new Grid(report);
  const charts = report.charts.map((chart, k): Part => ({
    kind: "chart",
    path: `xl/charts/chart${number}-${k + 1}.xml`,
    xml: chartXml(chart, { sheet, grid }),
  }));
  const drawing: Part = {
    kind: "drawing",
    path: `xl/drawings/drawing${number}.xml`,
    xml: drawingXml(report.charts),
    children: charts,
  };
  return {
    kind: "worksheet",
    path: `xl/worksheets/sheet${number}.xml`,
    xml: worksheetXml(report, grid, shared, number === 1),
    children: charts.length > 0 ? [drawing] : [],
  };
}

function workbookXml(reports: Report[], names: string[]): string {
  const defined = reports.flatMap((report, k) => definedNames(report, names[k], k));
  const sheets = names.map(
    (name, k) => `<sheet name="${escapeXstring(name)}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`,
  );
  return element(
    "workbook",
    { xmlns: NAMESPACES.spreadsheet, "xmlns:r": NAMESPACES.relationship },
    group("bookViews", element("workbookView")),
    group("sheets", sheets.join("")),
    defined.length > 0 && group("definedNames", defined.join("")),
    element("calcPr", { calcId: CALCULATION_ENGINE }),
  );
}

/** A workbook with a sheet for each report, native charts and the formulas' values included. */
export function writeXlsx(reports: Report[]): Uint8Array {
  reports.forEach(assertFitsSheet);
  const names = uniqueSheetNames(reports.map(({ name }) => name));
  const shared = { styles: new Styles(), strings: new Catalogue() };
  const sheets = reports.map((report, k) => sheetPart(report, names[k], k + 1, shared));
  return zipParts({
    kind: "officeDocument",
    path: "xl/workbook.xml",
    xml: workbookXml(reports, names),
    children: [
      ...sheets,
      { kind: "styles", path: "xl/styles.xml", xml: shared.styles.xml() },
      { kind: "sharedStrings", path: "xl/sharedStrings.xml", xml: sharedStringsXml(shared.strings) },
    ],
  });
}
