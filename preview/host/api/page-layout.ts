import { refuse } from "../errors";
import { COLUMNS } from "../workbook/box";
import { checkUnprotected } from "../workbook/edit-cells";
import type { Sheet } from "../workbook/sheet";
import { expose, number, oneOf, text, whole } from "./checks";
import type { Context } from "./context";
import { areaOf } from "./range";

const MOST_BREAKS = 1026;
const POINTS = { Points: 1, Inches: 72, Centimeters: 72 / 2.54 };

function zoom(given: unknown): object {
  const { horizontalFitToPages = null, verticalFitToPages = null, scale = null } = Object(given);
  if (scale !== null) return { scale: number(10, 400)(scale) };
  // A direction that is left out fits one page, as in Excel's own dialog; 0 is as many as it takes.
  const pages = whole(0, 32_767);
  return {
    horizontalFitToPages: pages(horizontalFitToPages ?? 1),
    verticalFitToPages: pages(verticalFitToPages ?? 1),
  };
}

export function pageLayout(context: Context, sheet: Sheet): object {
  const { print } = sheet;
  const beforeSet = (): void => context.workbook.checkWritable();
  return expose(print, { orientation: oneOf("Portrait", "Landscape"), zoom }, beforeSet, {
    headersFooters: {
      defaultForAllPages: expose(print, { leftFooter: text(255), rightFooter: text(255) }, beforeSet),
    },
    setPrintMargins: (unit: unknown, margins: object) => {
      beforeSet();
      const points = POINTS[oneOf("Points", "Inches", "Centimeters")(unit)];
      for (const [side, size] of Object.entries(margins)) print.margins[side] = points * number(0)(size);
    },
    setPrintTitleRows: (rows: unknown) => {
      beforeSet();
      const { box } = areaOf(context, rows, sheet);
      print.titleRows = box.width === COLUMNS ? box : refuse("InvalidArgument", "Give whole rows.");
    },
  });
}

export function pageBreaks(context: Context, sheet: Sheet): object {
  return {
    add: (above: unknown) => {
      checkUnprotected(context.workbook, sheet);
      const { top } = areaOf(context, above, sheet).box;
      if (top === 0 || sheet.print.breaks.length === MOST_BREAKS) refuse("InvalidArgument");
      sheet.print.breaks.push(top);
      return {};
    },
  };
}

/** Only the buttons, with no criteria. */
export function autoFilter(context: Context, sheet: Sheet): object {
  return {
    apply: (range: unknown) => {
      checkUnprotected(context.workbook, sheet);
      sheet.filter = areaOf(context, range, sheet).box;
    },
  };
}
