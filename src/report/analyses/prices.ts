import { marginCell } from "../../analysis/to-json";
import type { PriceList, Prices, SitePrice } from "../../analysis/types";
import { laneNameOf, PRICED, withProduct } from "../../analysis/words";
import { hasDecisions } from "../../model/decisions";
import type { AnyModel } from "../../model/linear-model";
import type { Model } from "../../model/model";
import { numberFormatFor, signed } from "../number-format";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import { seriesColor } from "../theme";
import { chartData, chartDataHeading, chartGrid, laneColumns } from "./parts";

const MOST_BARS = 10;
/** Past so many lanes, the sheet keeps those that are nearest to being used; the JSON has all. */
const MOST_LANES = 2500;

interface Site extends SitePrice {
  side: string;
}

function sitesOf(list: PriceList): Site[] {
  return PRICED.flatMap(([key, side]) =>
    (list[key] ?? []).map((price) => ({
      ...price,
      name: withProduct(price.name, price.product),
      side: price.cell ?? side,
    })),
  );
}

export function layOutPrices(sheet: SheetBuilder, model: AnyModel, { lists }: Prices): void {
  if (lists.length === 0) return;
  const charted = lists.filter((list) => sitesOf(list).some(({ more }) => more));
  const draw = chartGrid(sheet, charted.length);
  layOutSites(sheet, lists);
  if (model.kind === "network") layOutLanes(sheet, model, lists);
  if (charted.length > 0) chartDataHeading(sheet);
  draw(charted.map((list, k) => priceChart(sheet, list, k)));
}

function layOutSites(sheet: SheetBuilder, lists: PriceList[]): void {
  for (const list of lists) {
    const sites = sitesOf(list);
    const format = signed(numberFormatFor(sites.flatMap(({ more, less }) => [more, less])));
    sheet.heading(list.label);
    sheet.prose(`The change in ${list.objective ?? "the score"} for each unit.`, "muted");
    sheet.table({
      columns: [
        ...(list.constraints ? ["Constraint", "Cell"] : ["Site", "Of its"]),
        { head: "One unit more", format, align: "right" },
        { head: "One unit less", format, align: "right" },
        "Note",
      ],
      rows: sites.map(({ name, side, more, less, oneSided }) => [
        name,
        side,
        more ?? "impossible",
        less ?? "impossible",
        oneSided ? "One-sided" : null,
      ]),
    });
  }
}

function layOutLanes(sheet: SheetBuilder, model: Model, lists: PriceList[]): void {
  const columns = lists.flatMap(({ objective, lanes, exactMargins }) =>
    lanes.map((entry) => ({
      ...entry,
      head: `${entry.objective}, ${objective === null ? "in the compromise" : "alone"}${exactMargins ? "" : " (at least)"}`,
    })),
  );
  const all = Array.from(columns[0].margins.keys()).filter((slot) => !model.lanes.barred?.[slot]);
  // The columns' units differ, so each margin is measured against that column's own nearest lanes.
  const cutOffs = columns.map(({ nearest }) => nearest.at(-1)?.margin || Number.MIN_VALUE);
  const farness = columns[0].margins.map((_, lane) =>
    columns.reduce(
      (least, { margins }, k) => (margins[lane] / cutOffs[k] < least ? margins[lane] / cutOffs[k] : least),
      Number.MAX_VALUE,
    ),
  );
  const listed =
    all.length > MOST_LANES ? all.sort((a, b) => farness[a] - farness[b]).slice(0, MOST_LANES) : all;
  const heading = "How much cheaper, or more profitable, an unused lane must get";
  sheet.heading(listed.length === all.length ? heading : `${heading}: the nearest lanes`);
  sheet.prose("In the cost or profit as you typed it, for the lane to be as good as those in use.", "muted");
  // A lane that a yes/no decision holds shut is not ruled out for good.
  const never = hasDecisions(model) ? "not with these choices" : "never";
  const shown = (margin: number): string | number => (margin === Infinity ? never : marginCell(margin));
  const { heads, cells } = laneColumns(model);
  sheet.table({
    columns: [...heads, ...columns.map(({ head }) => ({ head, align: "right" as const }))],
    rows: listed.map((slot) => [
      ...cells(laneNameOf(model, slot)),
      ...columns.map(({ margins }) => shown(margins[slot])),
    ]),
  });
}

function priceChart(sheet: SheetBuilder, list: PriceList, index: number): ChartSpec {
  const dearest = sitesOf(list)
    .filter(({ more }) => more)
    .sort((a, b) => Math.abs(b.more ?? 0) - Math.abs(a.more ?? 0))
    .slice(0, MOST_BARS);
  const table = chartData(
    sheet,
    [list.label, "One unit more"],
    dearest.map(({ name, cell, side, more }) => [cell ? name : `${name} (${side.toLowerCase()})`, more]),
  );
  return {
    type: "barClustered",
    title: list.label,
    description: `The sites where one unit more changes ${list.objective ?? "the score"} most.`,
    valueTitle: "Change for one unit more",
    valueFormat: "General",
    series: [
      { name: list.label, values: table.column(1), categories: table.column(0), color: seriesColor(index) },
    ],
  };
}
