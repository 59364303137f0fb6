import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import type { Shipments } from "../model/result";
import type { ValueParts } from "../model/site-use";
import { counted } from "../model/wording";
import { linearSection } from "./linear-section";
import { describePlan, type Plan } from "./plan";
import { largestChartRows, largestShipmentsChart, stackedChart } from "./plan-charts";
import { fitsGrid, gridCell, gridRates, planGrid } from "./plan-grid";
import { planList } from "./plan-list";
import { deliveriesTable, siteRates, usesTable } from "./plan-sites";
import { PAGE_ROWS, type SheetBuilder } from "./sheet-builder";

/** Terms of formulas that follow the plan's cells. The fixed part is that of the lanes. */
export interface LiveTotals extends Record<keyof ValueParts, (objective: number) => string | null> {
  delivered: string | null;
  carried: string | null;
}

interface Layout {
  /** Keeps a long list in its place, as a terminal wants it. */
  inOrder?: boolean;
  /** Lays out what comes after the sites, and before the long tables. */
  between?: () => void;
}

function ratesNote({ objectives }: Model): string {
  const fuzzy = objectives.some(({ rates }) => rates.spread);
  const survival = objectives.some(({ survival }) => survival);
  return [
    "Each total is the plan's amounts times these rates.",
    fuzzy && "Fuzzy numbers stand as their crisp values.",
    survival && "The chance of survival Ψ is weighed in: a cost r counts as r(2 − Ψ), a profit q as qΨ.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * The shipments, then each site's use. A list longer than a page goes last, where it buries nothing and its header
 * can head every printed page; the largest shipments stand in for it.
 */
export function networkSection(
  sheet: SheetBuilder,
  plan: Plan,
  { inOrder, between }: Layout = {},
): LiveTotals {
  const { model, shipments } = plan;
  const used = shipments.lanes.length;
  const long = used > PAGE_ROWS && !inOrder;
  const grid = fitsGrid(model) ? planGrid(sheet, plan) : null;
  const list = (): ReturnType<typeof planList> =>
    planList(sheet, plan, grid ? (lane) => gridCell(grid, model, lane) : undefined);
  if (grid && !long) sheet.gap();
  const early = long ? null : list();
  let chart = used > 0 && grid ? stackedChart(grid) : null;
  if (long) {
    sheet.sheetOnly(() =>
      sheet.prose(`All ${counted(used, "shipment")} are listed at the end of this sheet.`, "muted"),
    );
    sheet.charts([chart ?? largestShipmentsChart(sheet, plan)]);
  }

  sheet.heading("Sites");
  const linkUses = usesTable(sheet, plan);
  const deliveries = deliveriesTable(sheet, plan);
  const band = long || used === 0 ? null : sheet.band(chart ? undefined : largestChartRows(plan));
  between?.();

  const behind = sheet.sheetOnly(() => {
    const atSites = model.objectives.some(({ siteValues, shortage }) => siteValues ?? shortage);
    if (grid || atSites || (band && !chart)) sheet.heading("Figures behind the totals and the chart");
    if (grid || atSites) sheet.prose(ratesNote(model), "muted");
    const amounts = grid && gridRates(sheet, model, grid);
    const [handling, shortage] = (["siteValues", "shortage"] as const).map((kind) =>
      siteRates(sheet, plan, kind, deliveries),
    );
    if (band) sheet.charts([(chart ??= largestShipmentsChart(sheet, plan))], band);
    return { amounts, handling, shortage };
  });
  if (long) sheet.heading("All shipments");
  const listed = early ?? list();
  const live = behind.amounts ?? listed;
  for (const link of [linkUses, deliveries.link, behind.handling.link, behind.shortage.link]) link(live);
  return {
    fixed: listed.fixed,
    handling: behind.handling.term,
    transport: live.transport,
    shortage: behind.shortage.term,
    delivered: deliveries.delivered,
    carried: live.carried,
  };
}

/** Lays out a whole plan under the caller's heading. */
export function planSection(sheet: SheetBuilder, model: AnyModel, shipments: Shipments): void {
  if (model.kind === "linear") linearSection(sheet, model, { shipments });
  else networkSection(sheet, describePlan(model, shipments));
}
