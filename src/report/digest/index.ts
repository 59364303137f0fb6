import type { AnyModel } from "../../model/linear-model";
import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import type { Shipments, Solution } from "../../model/result";
import { siteUse } from "../../model/site-use";
import { counted } from "../../model/wording";
import { figureText } from "../figures";
import { linearRows, type ConstraintRow, type VariableRow } from "./linear";
import { deliveryRows, openings, useRows, type DeliveryRow, type Opening, type UseRow } from "./sites";
import { restrictionText, totalsOf, type Total } from "./totals";
import { verdictOf, type Verdict } from "./verdict";

/**
 * A result as a planner reads it, in that order, for the pane, the sheet and the terminal. It is plain data, and
 * its sentences have English separators. A list that does not apply to the model is empty.
 */
export interface Digest {
  verdict: Verdict;
  /** What the reader must know before acting on the plan. */
  leading: Notice[];
  openings: Opening[];
  totals: Total[];
  /** Those that bind come first. */
  restrictions: { binds: boolean; text: string }[];
  uses: UseRow[];
  deliveries: DeliveryRow[];
  variables: VariableRow[];
  constraints: ConstraintRow[];
  /** The other notices. */
  notes: Notice[];
  /** Whether there is a compromise, and so a method to show. */
  compromise: boolean;
}

/** The codes of the notices that lead a result, in their order. */
const LEADING = [
  "scenario",
  "unmet-demand",
  "above-demand",
  "not-solver-model",
  "solver-broken",
  "no-target",
  "text-rate",
  "solver-overruled",
  "integers-ignored",
  "tables-differ",
  "limit-dropped",
  "charge-is-gain",
  "mixed-units",
  "guessed-key",
  "goods-circle",
  "unused-cost",
  "unused",
  "service-level",
  "nothing-shipped",
  "fractional-shipments",
  "held-plan",
];

/** Notices that the verdict already says. */
const IN_VERDICT = ["not-proved-best"];

/** One objective with no bounds of the user's is the classic problem: there is no compromise to judge. */
export function isCompromise({ objectives }: AnyModel): boolean {
  return objectives.length > 1 || objectives[0].best !== undefined || objectives[0].worst !== undefined;
}

function isFraction(amount: number): boolean {
  return Math.abs(amount - Math.round(amount)) > 1e-6;
}

/** Whoever typed only whole amounts may not expect to ship a part of one. */
function fractionNotices({ sites, lanes }: Model, { amounts }: Shipments): Notice[] {
  const split = amounts.filter(isFraction).length;
  const limits = [sites.supply, sites.demand, sites.capacity, sites.minimum, lanes.capacity, lanes.minimum];
  if (split === 0 || limits.some((limit) => limit?.crisp.some(isFraction))) return [];
  const message = `The plan has fractions of a unit in ${counted(split, "shipment")}. If your goods cannot be split, solve in whole units.`;
  return [{ code: "fractional-shipments", message }];
}

/** Under a service level, the amounts in the result are not those that the cells stand for otherwise. */
function serviceNotices({ sites, lanes, options: { serviceLevel } }: Model): Notice[] {
  if (serviceLevel === undefined) return [];
  const level = `a service level of ${figureText(100 * serviceLevel)}%`;
  const message = [sites.supply, sites.demand, sites.capacity, lanes.capacity].some(
    (amounts) => amounts?.spread,
  )
    ? `This is the plan for ${level}: each fuzzy demand, supply and capacity is taken at the amount that holds with that chance.`
    : `No demand, supply or capacity is fuzzy, so ${level} changes nothing. To say how unsure one is, type it as [20,30,40].`;
  return [{ code: "service-level", message }];
}

export function digestOf(model: AnyModel, solution: Solution): Digest {
  const network = model.kind === "network" ? { model, use: siteUse(model, solution.shipments) } : null;
  const own =
    model.kind === "network" ? [...serviceNotices(model), ...fractionNotices(model, solution.shipments)] : [];
  const notices = [...solution.notices, ...own];
  const values = solution.objectives.map(({ value }) => value);
  return {
    verdict: verdictOf(model.objectives, solution),
    leading: LEADING.flatMap((code) => notices.filter((notice) => notice.code === code)),
    openings: network ? openings(network.model, network.use) : [],
    totals: totalsOf(model, solution, network && network.use),
    restrictions: (solution.restrictions ?? [])
      .map((restriction) => ({ binds: restriction.binds, text: restrictionText(model, restriction, values) }))
      .sort((a, b) => Number(b.binds) - Number(a.binds)),
    uses: network ? useRows(network.model, network.use) : [],
    deliveries: network ? deliveryRows(network.model, network.use) : [],
    ...(model.kind === "linear" ? linearRows(model, solution) : { variables: [], constraints: [] }),
    notes: notices.filter(({ code }) => !LEADING.includes(code) && !IN_VERDICT.includes(code)),
    compromise: isCompromise(model),
  };
}
