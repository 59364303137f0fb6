import { refuse } from "../errors";
import { CHART_TYPES, isScatter, type Chart, type Series } from "../workbook/chart";
import type { Area } from "../workbook/sheet";
import { plainText } from "../workbook/value";
import { color, expose, flag, number, oneOf, text, whole, type Check, type Checks } from "./checks";
import { AREA, GONE, ITEMS } from "./context";
import { Range } from "./range";

const MOST_SERIES = 255;

const LINE: Checks<Series["line"]> = {
  color,
  weight: number(0, 1584),
  lineStyle: oneOf("None", "Continuous", "Dash", "Dot"),
};

function addSeries(chart: Chart, name: string, values: Area | null, categories: Area | null): Series {
  if (chart.series.length === MOST_SERIES) refuse("InvalidOperation", "A chart holds at most 255 series.");
  const series = { name, values, categories, line: {} };
  chart.series.push(series);
  return series;
}

/**
 * The series that Excel makes of a new chart's source: one for each column, or row. It takes a first cell
 * of text for the series' name, and a first column of text, or any in a scatter chart, for the categories.
 */
export function addSourceSeries(chart: Chart, { sheet, box }: Area, byRows: boolean): void {
  const [count, length] = byRows ? [box.height, box.width] : [box.width, box.height];
  const cell = (line: number, point: number): ReturnType<typeof sheet.value> =>
    byRows ? sheet.value(box.top + line, box.left + point) : sheet.value(box.top + point, box.left + line);
  const start = length > 1 && typeof cell(count - 1, 0) === "string" ? 1 : 0;
  const labelled = count > 1 && (isScatter(chart) || typeof cell(0, length - 1) === "string");
  const points = (line: number): Area => ({
    sheet,
    box: byRows
      ? { top: box.top + line, left: box.left + start, height: 1, width: length - start }
      : { top: box.top + start, left: box.left + line, height: length - start, width: 1 },
  });
  for (let line = labelled ? 1 : 0; line < count; line++) {
    const name = start ? plainText(cell(line, 0)) : `Series${chart.series.length + 1}`;
    addSeries(chart, name, points(line), labelled ? points(0) : null);
  }
}

function oneLine(range: unknown): Area {
  const area = range instanceof Range ? range[AREA] : refuse("InvalidArgument");
  return area.box.height === 1 || area.box.width === 1
    ? area
    : refuse("InvalidArgument", "Give one row or column.");
}

function seriesObject(chart: Chart, series: Series, beforeSet: () => void): object {
  const only = <T>(scatter: boolean, check: Check<T>): Check<T> => {
    const suits = (): boolean => isScatter({ chartType: series.chartType ?? chart.chartType }) === scatter;
    return (value) =>
      suits() ? check(value) : refuse("InvalidOperation", "The chart's type has no such setting.");
  };
  const checks: Checks<Series> = {
    name: text(255),
    chartType: oneOf(...CHART_TYPES),
    overlap: only(false, whole(-100, 100)),
    gapWidth: only(false, whole(0, 500)),
    invertIfNegative: only(false, flag),
    markerStyle: only(true, oneOf("Automatic", "None", "Circle", "Square", "Diamond", "Triangle")),
    markerSize: only(true, whole(2, 72)),
    markerBackgroundColor: only(true, color),
    markerForegroundColor: only(true, color),
  };
  const change = (fields: Partial<Series>): void => {
    beforeSet();
    Object.assign(series, fields);
  };
  return expose(series, checks, beforeSet, {
    get [GONE](): boolean {
      return !chart.series.includes(series);
    },
    format: {
      fill: { setSolidColor: (fill: unknown) => change({ fill: color(fill) }) },
      line: expose(series.line, LINE, beforeSet),
    },
    setValues: (range: unknown) => change({ values: oneLine(range) }),
    setXAxisValues: (range: unknown) => change({ categories: oneLine(range) }),
    delete: () => {
      beforeSet();
      chart.series = chart.series.filter((other) => other !== series);
    },
  });
}

/** A series has no id: office.js finds it by its index, which changes when an earlier one is deleted. */
export function seriesCollection(chart: Chart, beforeSet: () => void): object {
  const wrap = (series: Series): object => seriesObject(chart, series, beforeSet);
  return {
    [ITEMS]: () => chart.series.map(wrap),
    get count(): number {
      return chart.series.length;
    },
    getItemAt: (index: unknown) => wrap(chart.series[whole(0, chart.series.length - 1)(index)]),
    add: (name: unknown) => {
      beforeSet();
      return wrap(addSeries(chart, text(255)(name ?? `Series${chart.series.length + 1}`), null, null));
    },
  };
}
