import { NotModelled, refuse } from "../errors";
import { bounding } from "../workbook/box";
import { CHART_TYPES, newChart, type Axis, type Chart, type Title } from "../workbook/chart";
import { checkUnprotected } from "../workbook/edit-cells";
import { place } from "../workbook/ruler";
import type { Sheet } from "../workbook/sheet";
import { addSourceSeries, seriesCollection } from "./chart-series";
import { expose, flag, number, oneOf, text, type Check, type Checks } from "./checks";
import { GONE, IDENTITY, ITEMS, type Context } from "./context";
import { areaOf } from "./range";

const CHART: Checks<Chart> = {
  name: text(255),
  chartType: oneOf(...CHART_TYPES),
  top: number(0),
  left: number(0),
  width: number(0),
  height: number(0),
};

const LEGEND: Checks<Chart["legend"]> = {
  visible: flag,
  position: oneOf("Top", "Bottom", "Left", "Right", "Corner"),
};

const axisEnd: Check<number | ""> = (value) => (value === "" ? value : number()(value));

const AXIS: Checks<Axis> = {
  visible: flag,
  minimum: axisEnd,
  maximum: axisEnd,
  reversePlotOrder: flag,
  numberFormat: text(255),
  position: oneOf("Automatic", "Maximum", "Minimum"),
  tickLabelPosition: oneOf("NextToAxis", "High", "Low", "None"),
};

/** Giving a title its text shows it. */
function titleObject(title: Title, beforeSet: () => void): object {
  const shown: Check<string> = (value) => {
    title.visible = true;
    return text(255)(value);
  };
  return expose(title, { text: shown, visible: flag }, beforeSet);
}

function axisObject(axis: Axis, beforeSet: () => void): object {
  return expose(axis, AXIS, beforeSet, {
    title: titleObject(axis.title, beforeSet),
    majorGridlines: expose(axis.majorGridlines, { visible: flag }, beforeSet),
  });
}

function chartObject(context: Context, sheet: Sheet, chart: Chart): object {
  const beforeSet = (): void => checkUnprotected(context.workbook, sheet);
  return expose(chart, CHART, beforeSet, {
    [IDENTITY]: () => ({ Id: chart.id }),
    get [GONE](): boolean {
      return sheet.deleted || !sheet.charts.includes(chart);
    },
    title: titleObject(chart.title, beforeSet),
    legend: expose(chart.legend, LEGEND, beforeSet),
    axes: {
      categoryAxis: axisObject(chart.categoryAxis, beforeSet),
      valueAxis: axisObject(chart.valueAxis, beforeSet),
    },
    series: seriesCollection(chart, beforeSet),
    setPosition: (start: unknown, end: unknown) => {
      beforeSet();
      const first = areaOf(context, start, sheet).box;
      const { top, left, ...size } = place(
        sheet.rulers(),
        end ? bounding(first, areaOf(context, end, sheet).box) : first,
      );
      Object.assign(chart, { top, left }, end ? size : {});
    },
    delete: () => {
      beforeSet();
      sheet.charts = sheet.charts.filter((other) => other !== chart);
    },
  });
}

export function chartCollection(context: Context, sheet: Sheet): object {
  const { workbook } = context;
  const wrap = (chart: Chart): object => chartObject(context, sheet, chart);
  const getItem = (key: unknown): object =>
    wrap(sheet.charts.find(({ id, name }) => id === key || name === key) ?? refuse("ItemNotFound"));
  return {
    [ITEMS]: () => sheet.charts.map(wrap),
    getItem,
    _GetItem: getItem,
    add: (type: unknown, source: unknown, seriesBy: unknown) => {
      checkUnprotected(workbook, sheet);
      const by = oneOf("Auto", "Rows", "Columns")(seriesBy ?? "Auto");
      if (by === "Auto") throw new NotModelled('seriesBy "Auto", whose guess differs between platforms');
      const chart = newChart(
        workbook.newId(),
        `Chart ${sheet.charts.length + 1}`,
        oneOf(...CHART_TYPES)(type),
      );
      workbook.calculator.calculate();
      addSourceSeries(chart, areaOf(context, source, sheet), by === "Rows");
      sheet.charts.push(chart);
      return wrap(chart);
    },
  };
}
