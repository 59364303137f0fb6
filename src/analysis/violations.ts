import { TOLERANCE } from "../methods/check-plan";
import type { Model } from "../model/model";
import type { PlanEntry, Violation } from "./types";
import { figure } from "./words";

type Side = "supply" | "demand";

/** A user's plan may miss a limit by as much as the product's own. */
function exceeds(amount: number, limit: number): boolean {
  return amount - limit > TOLERANCE * Math.max(Math.abs(amount), Math.abs(limit));
}

/** What each source ships, and what each destination gets. */
export function siteTotals(model: Model, plan: PlanEntry[]): Record<Side, Float64Array> {
  const supply = new Float64Array(model.sources.length);
  const demand = new Float64Array(model.destinations.length);
  for (const { source, destination, amount } of plan) {
    supply[source] += amount;
    demand[destination] += amount;
  }
  return { supply, demand };
}

/** The sites of one side whose totals break its rule. `wording` says which limits these are. */
export function siteViolations(
  model: Model,
  side: Side,
  totals: Float64Array,
  limits: Float64Array,
  wording = `its ${side}`,
): Violation[] {
  const rule = model.options[side];
  const names = side === "supply" ? model.sources : model.destinations;
  return names.flatMap((name, site) => {
    const [amount, limit] = [totals[site], limits[site]];
    const over = rule !== "atLeast" && exceeds(amount, limit);
    const under = rule !== "atMost" && exceeds(limit, amount);
    if (!over && !under) return [];
    const does = `${name} ${side === "supply" ? "ships" : "gets"} ${figure(amount)}`;
    const miss = `${figure(Math.abs(amount - limit))} ${over ? "more" : "less"}`;
    const message = `${does}, which is ${miss} than ${wording} of ${figure(limit)}.`;
    return { kind: side, [side === "supply" ? "source" : "destination"]: name, amount, limit, message };
  });
}

/** The rules that one cell of a plan breaks. `lane` is its index in the model, or −1 if it is closed. */
export function laneViolations(model: Model, entry: PlanEntry, lane: number): Violation[] {
  const { amount } = entry;
  const source = model.sources[entry.source];
  const destination = model.destinations[entry.destination];
  const broken: Violation[] = [];
  const breaks = (kind: Violation["kind"], limit: number, fault: string): void => {
    const message = `${source} → ${destination} carries ${figure(amount)}, ${fault}.`;
    broken.push({ kind, source, destination, amount, limit, message });
  };
  const capacity = model.lanes.capacity?.crisp[lane] ?? Infinity;
  if (lane < 0) breaks("closed", 0, "but the lane is closed");
  if (amount < 0) breaks("negative", 0, "but an amount cannot be negative");
  if (exceeds(amount, capacity)) {
    breaks(
      "capacity",
      capacity,
      `${figure(amount - capacity)} more than its capacity of ${figure(capacity)}`,
    );
  }
  if (model.options.wholeUnits && Math.abs(amount - Math.round(amount)) > TOLERANCE) {
    breaks("fraction", Math.round(amount), "but the model is in whole units");
  }
  return broken;
}
