import type { Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { describePlan, type PlanSection } from "./plan";
import { planListSection } from "./plan-list";
import { planMatrixSection } from "./plan-matrix";
import type { SheetBuilder } from "./sheet-builder";

const MOST_ROWS = 40;
const MOST_COLUMNS = 20;

/** A tableau reads best until it outgrows the screen, or is mostly closed lanes. */
export function fitsMatrix({ sources, destinations, lanes }: Model): boolean {
  const cells = sources.length * destinations.length;
  const sparse = cells > 50 && lanes.source.length < cells / 4;
  return sources.length <= MOST_ROWS && destinations.length <= MOST_COLUMNS && !sparse;
}

/** Lays out a plan with live totals against supply and demand, under the caller's heading. */
export function planSection(sheet: SheetBuilder, model: Model, shipments: Shipments): PlanSection {
  return (fitsMatrix(model) ? planMatrixSection : planListSection)(sheet, describePlan(model, shipments));
}
