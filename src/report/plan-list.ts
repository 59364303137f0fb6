import { counted, formatCount } from "../model/wording";
import type { Box } from "../cells/book";
import { sumByName, sumOf, total } from "./formulas";
import { limitFormat, slackOf, type Plan, type Side } from "./plan";
import type { ReportCell } from "./report";
import type { SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";
import { perUnit } from "./wording";

/** The cells of the amounts, and those of each objective's coefficients beside them. */
export interface Products {
  amounts: Box;
  coefficients: Box[];
}

const [FROM, TO, AMOUNT, FIRST_COEFFICIENT] = [0, 1, 2, 3];

/**
 * Totals by name survive sorting the list, but each looks at every row. Beyond so many comparisons in all,
 * a total names its own rows instead, and the sheet calculates in time proportional to its length.
 */
const MOST_COMPARISONS = 2_000_000;
/** Excel allows a function 255 arguments. */
const MOST_ARGUMENTS = 255;

function laneList(sheet: SheetBuilder, { model, shipments, amountFormat }: Plan): Table {
  const { source, destination, capacity } = model.lanes;
  return sheet.table({
    columns: [
      "From",
      "To",
      { head: "Amount", format: amountFormat },
      ...model.objectives.map(({ name }) => perUnit(name)),
      ...(capacity ? [{ head: "Capacity", align: "right" as const }] : []),
    ],
    rows: Array.from(shipments.lanes, (lane, k) => [
      model.sources[source[lane]],
      model.destinations[destination[lane]],
      shipments.amounts[k],
      ...model.objectives.map(({ coefficients }) => coefficients[lane]),
      ...(capacity ? [Number.isFinite(capacity.crisp[lane]) ? capacity.crisp[lane] : "no limit"] : []),
    ]),
  });
}

/** For each site, the runs of neighbouring cells that hold its amounts. */
function amountRuns(list: Table, side: Side, lanes: Int32Array): Box[][] {
  const runs = side.names.map((): Box[] => []);
  lanes.forEach((lane, k) => {
    const own = runs[side.siteOfLane[lane]];
    if (k > 0 && side.siteOfLane[lanes[k - 1]] === side.siteOfLane[lane]) own[own.length - 1].height++;
    else own.push(list.cell(k, AMOUNT));
  });
  return runs;
}

function siteTotals(
  sheet: SheetBuilder,
  side: Side,
  plan: Plan,
  movedAt: (site: number, name: Box) => ReportCell,
): void {
  const { site: first, moved, limit, slack } = side.heads;
  const table = sheet.table({
    columns: [
      first,
      { head: moved, format: plan.amountFormat },
      ...[limit, slack].map((head) => ({ head, format: limitFormat(plan, side) })),
    ],
    rows: side.names.map((name, site) => [name, null, side.limits[site]]),
    totals: [["Total"]],
  });
  side.names.forEach((_, site) => {
    table.set(site, 1, movedAt(site, table.cell(site, 0)));
    table.set(site, 3, slackOf(side, site, table.cell(site, 1), table.cell(site, 2)));
  });
  table.set(side.names.length, 1, sumOf([table.column(1)], total(side.moved)));
  table.set(side.names.length, 2, sumOf([table.column(2)], total(side.limits)));
}

/** The plan as a list of the lanes in use with their coefficients, and then the totals of each site. */
export function planList(sheet: SheetBuilder, plan: Plan): Products | null {
  const { model, shipments, sources, destinations } = plan;
  const used = shipments.lanes.length;
  if (used === 0) {
    sheet.prose("Nothing is shipped.");
    for (const side of [sources, destinations]) siteTotals(sheet, side, plan, () => 0);
    return null;
  }

  const byName = used * (sources.names.length + destinations.names.length) <= MOST_COMPARISONS;
  sheet.prose(
    `The plan uses ${counted(used, "lane")} of the ${formatCount(model.lanes.source.length)} that are open.`,
    "muted",
  );
  sheet.sheetOnly(() => {
    const caution = byName
      ? ""
      : " They count on the order of its rows, so copy the list before you sort it.";
    sheet.prose(`The totals of each source and destination stand below the list.${caution}`, "muted");
  });
  const list = laneList(sheet, plan);
  const amounts = list.column(AMOUNT);
  sheet.format(amounts, { bold: true });

  for (const [side, column] of [[sources, FROM] as const, [destinations, TO] as const]) {
    const runs = amountRuns(list, side, shipments.lanes);
    siteTotals(sheet, side, plan, (site, name) => {
      if (byName || runs[site].length > MOST_ARGUMENTS) {
        return sumByName(list.column(column), name, amounts, side.moved[site]);
      }
      return runs[site].length === 0 ? 0 : sumOf(runs[site], side.moved[site]);
    });
  }
  return { amounts, coefficients: model.objectives.map((_, p) => list.column(FIRST_COEFFICIENT + p)) };
}
