import type { Bounds } from "../../methods/bounds";
import { weighSurvival } from "../../model/build-objective";
import type { Model, Objective } from "../../model/model";
import type { Shipments } from "../../model/result";
import { counted, listed } from "../../model/wording";
import { withObjectives } from "../search";
import type { Parameter } from "../types";

interface Varied {
  model: Model;
  clipped: string | null;
}

/** Something to change, and the model with it multiplied by a factor. */
export interface Factor {
  parameter: Parameter;
  objective: string | null;
  label: string;
  times(factor: number): Varied;
}

type Preference = "range" | "s" | "t";

const PREFERENCE_LABELS: Record<Preference, string> = {
  range: "Truth range",
  s: "Tolerance s",
  t: "Threshold t",
};
const HEEDED: Record<Model["options"]["method"], Preference[]> = {
  neutrosophic: ["range", "s", "t"],
  intuitionistic: ["range", "t"],
  fuzzy: ["range"],
};
/** t must stay below 1. */
const GREATEST = { s: 1, t: 0.99 };

/** The fullest tenth of the lanes in use, but at least three; fullest first. */
export function busiestLanes({ lanes, amounts }: Shipments): number[] {
  const order = Array.from(lanes.keys()).sort((a, b) => amounts[b] - amounts[a]);
  return order.slice(0, Math.max(3, Math.ceil(lanes.length / 10))).map((k) => lanes[k]);
}

export function factorsOf(model: Model, bounds: Bounds[], busiest: number[]): Factor[] {
  const traded = [...bounds.keys()].filter((p) => !bounds[p].held);
  const groups = traded.length > 1 ? [traded, ...traded.map((p) => [p])] : traded.map((p) => [p]);
  return [
    ...HEEDED[model.options.method].flatMap((key) =>
      groups.map((group) => preference(model, bounds, key, group)),
    ),
    amounts(model, "supply"),
    amounts(model, "demand"),
    ...model.objectives.map((_, p) => survival(model, p)),
    ...(busiest.length > 0 ? model.objectives.map((_, p) => laneRates(model, p, busiest)) : []),
  ];
}

function preference(model: Model, bounds: Bounds[], parameter: Preference, group: number[]): Factor {
  const objective = group.length === 1 ? model.objectives[group[0]].name : null;
  const times = (factor: number): Varied => {
    const cut: string[] = [];
    const varied = withObjectives(model, (own, p) => {
      if (!group.includes(p)) return {};
      if (parameter === "range")
        return { worst: bounds[p].best + factor * (bounds[p].worst - bounds[p].best) };
      const greatest = Math.max(GREATEST[parameter], own[parameter]);
      if (own[parameter] * factor > greatest) cut.push(own.name);
      return { [parameter]: Math.min(own[parameter] * factor, greatest) };
    });
    return {
      model: varied,
      clipped:
        cut.length > 0
          ? `${parameter} was clipped to ${parameter === "s" ? "1" : "stay below 1"} for ${listed(cut)}.`
          : null,
    };
  };
  return {
    parameter,
    objective,
    label: `${PREFERENCE_LABELS[parameter]}: ${objective ?? "all objectives"}`,
    times,
  };
}

function amounts(model: Model, side: "supply" | "demand"): Factor {
  const times = (factor: number): Varied => {
    const exact = model.sites[side].crisp.map((amount) => amount * factor);
    // No whole plan ships exactly a fraction, and that is not what the run is meant to show.
    const crisp =
      model.options.wholeUnits && model.options[side] === "exactly" ? exact.map(Math.round) : exact;
    const rounded = crisp.some((amount, site) => Math.abs(amount - exact[site]) > 1e-9);
    return {
      model: {
        ...model,
        sites: { ...model.sites, [side]: { crisp, spread: null } },
        [side]: { crisp: crisp.filter((amount) => amount >= 0), spread: null },
      },
      clipped: rounded ? `Each ${side} was rounded to whole units.` : null,
    };
  };
  return {
    parameter: side,
    objective: null,
    label: side === "supply" ? "Every supply" : "Every demand",
    times,
  };
}

function withLaneFigures(
  model: Model,
  p: number,
  rates: Float64Array,
  survival: Objective["survival"],
): Model {
  return withObjectives(model, ({ sense }, q) =>
    q === p
      ? {
          rates: { crisp: rates, spread: null },
          survival,
          coefficients: weighSurvival(sense, rates, survival),
        }
      : {},
  );
}

function survival(model: Model, p: number): Factor {
  const { name, rates, survival: own } = model.objectives[p];
  const times = (factor: number): Varied => {
    const chances = (own ?? new Float64Array(rates.crisp.length).fill(1)).map((chance) => chance * factor);
    const cut = chances.reduce((count, chance) => count + Number(chance > 1), 0);
    return {
      model: withLaneFigures(
        model,
        p,
        rates.crisp,
        chances.map((chance) => Math.min(chance, 1)),
      ),
      clipped: cut > 0 ? `Ψ was clipped to 1 on ${counted(cut, "lane")}.` : null,
    };
  };
  return { parameter: "survival", objective: name, label: `Survival Ψ: ${name}`, times };
}

function laneRates(model: Model, p: number, busiest: number[]): Factor {
  const own = model.objectives[p];
  const times = (factor: number): Varied => {
    const rates = own.rates.crisp.slice();
    for (const lane of busiest) rates[lane] *= factor;
    return { model: withLaneFigures(model, p, rates, own.survival), clipped: null };
  };
  return { parameter: "lanes", objective: own.name, label: `Busiest lanes: ${own.name}`, times };
}
