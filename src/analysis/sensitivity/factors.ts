import type { Bounds } from "../../methods/bounds";
import { weighSurvival } from "../../model/build-objective";
import { productCount, type Change, type Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { siteUse } from "../../model/site-use";
import { counted, listed } from "../../model/wording";
import { changedModel } from "../changes";
import { withObjectives } from "../search";
import type { Parameter } from "../types";
import { siteVolumes } from "../violations";

interface Varied {
  model: Model;
  clipped: string | null;
}

/** Something to change, and the model with it multiplied by a factor. */
export interface Factor {
  parameter: Parameter;
  objective: string | null;
  site: string | null;
  label: string;
  times(factor: number): Varied;
}

type Preference = "range" | "s" | "t";
type Amount = "supply" | "demand" | "capacity";

const PREFERENCE_LABELS: Record<Preference, string> = {
  range: "Truth range",
  s: "Tolerance s",
  t: "Threshold t",
};
const AMOUNT_LABELS: Record<Amount, { all: string; one: string }> = {
  demand: { all: "Every demand", one: "Demand at" },
  supply: { all: "Every supply", one: "Supply at" },
  capacity: { all: "Every site's capacity", one: "Capacity of" },
};
const HEEDED: Record<Model["options"]["method"], Preference[]> = {
  neutrosophic: ["range", "s", "t"],
  intuitionistic: ["range", "t"],
  fuzzy: ["range"],
};
/** t must stay below 1. */
const GREATEST = { s: 1, t: 0.99 };
/** So many customers, plants and depots are varied singly. */
const SINGLE_SITES = 5;
const NONE = new Int32Array();

/** The fullest tenth of the lanes in use, but at least three; fullest first. */
export function busiestLanes({ lanes, amounts }: Shipments): number[] {
  const order = Array.from(lanes.keys()).sort((a, b) => amounts[b] - amounts[a]);
  return order.slice(0, Math.max(3, Math.ceil(lanes.length / 10))).map((k) => lanes[k]);
}

/** The data first, and only what the model has; then the method's settings. */
export function factorsOf(model: Model, bounds: Bounds[], shipments: Shipments): Factor[] {
  const traded = [...bounds.keys()].filter((p) => !bounds[p].held);
  const groups = traded.length > 1 ? [traded, ...traded.map((p) => [p])] : traded.map((p) => [p]);
  const busiest = Int32Array.from(busiestLanes(shipments));
  const volumes = siteVolumes(model, siteUse(model, shipments));
  return [
    ...(["demand", "supply", "capacity"] as const).flatMap((what) => amountFactors(model, what, volumes)),
    ...(busiest.length > 0 ? model.objectives.map((_, p) => laneRates(model, p, busiest)) : []),
    ...model.objectives.flatMap((own, p) => (own.survival ? survival(model, p, own.survival) : [])),
    ...HEEDED[model.options.method].flatMap((key) =>
      groups.map((group) => preference(model, bounds, key, group)),
    ),
  ];
}

/** All the sites that have the amount, and then singly the largest customers, or the busiest plants or depots. */
function amountFactors(model: Model, what: Amount, volumes: number[]): Factor[] {
  const column = model.sites[what]?.crisp ?? new Float64Array();
  const width = what === "capacity" ? 1 : productCount(model);
  const owners = model.sites.names.flatMap((name, site) => {
    const slots = Array.from({ length: width }, (_, p) => site * width + p).filter(
      (slot) => column[slot] > 0 && column[slot] < Infinity,
    );
    const size = what === "demand" ? slots.reduce((sum, slot) => sum + column[slot], 0) : volumes[site];
    return slots.length > 0 ? { name, slots, size } : [];
  });
  if (owners.length === 0) return [];
  const all = owners.flatMap(({ slots }) => slots);
  const singles =
    owners.length > 1 ? owners.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size) : [];
  return [
    amounts(model, what, null, all),
    ...singles.slice(0, SINGLE_SITES).map(({ name, slots }) => amounts(model, what, name, slots)),
  ];
}

function amounts(model: Model, what: Amount, site: string | null, slots: number[]): Factor {
  const times = (factor: number): Varied => {
    const varied = changedModel(model, [{ what, sites: Int32Array.from(slots), lanes: NONE, times: factor }]);
    // No whole plan ships exactly a fraction, and that is not what the run is meant to show.
    if (what === "capacity" || !model.options.wholeUnits || model.options[what] !== "exactly") {
      return { model: varied, clipped: null };
    }
    const exact = varied.sites[what].crisp;
    const crisp = exact.map(Math.round);
    const rounded = crisp.some((amount, slot) => Math.abs(amount - exact[slot]) > 1e-9);
    return {
      model: { ...varied, sites: { ...varied.sites, [what]: { crisp, spread: null } } },
      clipped: rounded ? `Each ${what} was rounded to whole units.` : null,
    };
  };
  const { all, one } = AMOUNT_LABELS[what];
  return { parameter: what, objective: null, site, label: site === null ? all : `${one} ${site}`, times };
}

function laneRates(model: Model, objective: number, lanes: Int32Array): Factor {
  const { name } = model.objectives[objective];
  const change: Change = { what: { objective }, sites: NONE, lanes };
  const times = (factor: number): Varied => ({
    model: changedModel(model, [{ ...change, times: factor }]),
    clipped: null,
  });
  return { parameter: "lanes", objective: name, site: null, label: `Busiest lanes: ${name}`, times };
}

function survival(model: Model, p: number, chances: Float64Array): Factor {
  const { name, sense, rates } = model.objectives[p];
  const times = (factor: number): Varied => {
    const cut = chances.reduce((count, chance) => count + Number(chance * factor > 1), 0);
    const survival = chances.map((chance) => Math.min(chance * factor, 1));
    const coefficients = weighSurvival(sense, rates.crisp, survival);
    return {
      model: withObjectives(model, (_, q) => (q === p ? { survival, coefficients } : {})),
      clipped: cut > 0 ? `Ψ was clipped to 1 on ${counted(cut, "lane")}.` : null,
    };
  };
  return { parameter: "survival", objective: name, site: null, label: `Survival Ψ: ${name}`, times };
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
    site: null,
    label: `${PREFERENCE_LABELS[parameter]}: ${objective ?? "all objectives"}`,
    times,
  };
}
