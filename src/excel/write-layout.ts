import { FOOTER, MARGINS, printLayout } from "../report/print";
import type { Report } from "../report/report";
import { rangeOf, run } from "./batch";

type Touch = (sheet: Excel.Worksheet, report: Report) => void;

function queueFilter(sheet: Excel.Worksheet, { filter }: Report): void {
  if (filter) sheet.autoFilter.apply(rangeOf(sheet, filter));
}

function queuePrint(sheet: Excel.Worksheet, report: Report): void {
  const { orientation, breaks } = printLayout(report);
  const { pageLayout } = sheet;
  const row = (top: number): Excel.Range => sheet.getRangeByIndexes(top, 0, 1, 1);
  pageLayout.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
  // 0 is as many pages as it takes.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  if (report.repeatedRow !== undefined) pageLayout.setPrintTitleRows(row(report.repeatedRow).getEntireRow());
  pageLayout.setPrintMargins("Inches", MARGINS);
  const footers = pageLayout.headersFooters.defaultForAllPages;
  [footers.leftFooter, footers.rightFooter] = [FOOTER.left, FOOTER.right];
  for (const top of breaks) sheet.horizontalPageBreaks.add(row(top));
}

function queueGridlines(sheet: Excel.Worksheet, { gridlines }: Report): void {
  sheet.showGridlines = gridlines;
}

const TOUCHES: Touch[] = [queueFilter, queuePrint, queueGridlines];

/** Queues what a sheet is whole without. */
export function queueLayout(sheet: Excel.Worksheet, report: Report): void {
  for (const touch of TOUCHES) touch(sheet, report);
}

/**
 * Excel may refuse any of it: the page set-up where there is no printer, the gridlines while another workbook is in
 * front. Here one refusal does not cost the rest.
 */
export async function writeLayoutByParts(id: string, report: Report): Promise<void> {
  for (const touch of TOUCHES) {
    await run(async (context) => {
      touch(context.workbook.worksheets.getItem(id), report);
      await context.sync();
    }).catch(() => undefined);
  }
}
