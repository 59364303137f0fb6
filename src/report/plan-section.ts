import type { Model } from "../model/model";
import type { Shipments } from "../model/result";
import { describePlan, type Plan } from "./plan";
import { largestShipmentsChart, stackedChart } from "./plan-charts";
import { planList } from "./plan-list";
import { planTableau } from "./plan-matrix";
import type { ChartSpec, SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";

const MOST_ROWS = 40;
const MOST_COLUMNS = 20;

/** A tableau reads best until it outgrows the screen, or is mostly closed lanes. */
export function fitsMatrix({ sources, destinations, lanes }: Model): boolean {
  const cells = sources.length * destinations.length;
  const sparse = cells > 50 && lanes.source.length < cells / 4;
  return sources.length <= MOST_ROWS && destinations.length <= MOST_COLUMNS && !sparse;
}

/**
 * Lays out what of a plan can be taken in at a glance: its tableau if it fits one, or else its largest
 * shipments. The chart is the caller's to place, and null if nothing is shipped.
 */
export function planOverview(
  sheet: SheetBuilder,
  plan: Plan,
): { tableau: Table | null; chart: ChartSpec | null } {
  const tableau = fitsMatrix(plan.model) ? planTableau(sheet, plan) : null;
  if (plan.shipments.lanes.length === 0) return { tableau, chart: null };
  return { tableau, chart: (tableau && stackedChart(tableau, plan)) ?? largestShipmentsChart(sheet, plan) };
}

/** Lays out a whole plan with its chart and live totals against supply and demand, under the caller's heading. */
export function planSection(sheet: SheetBuilder, model: Model, shipments: Shipments): void {
  const plan = describePlan(model, shipments);
  const { tableau, chart } = planOverview(sheet, plan);
  if (chart) sheet.charts([chart]);
  if (!tableau) {
    sheet.gap();
    planList(sheet, plan);
  }
}
