import type { Bounds } from "../../methods/bounds";
import type { Engine } from "../../methods/engine";
import type { AnyModel } from "../../model/linear-model";
import type { Method } from "../../model/problem";
import { listed } from "../../model/wording";
import { SAME, trySolve, valuesOf, withObjectives, withOptions, type Search } from "../search";
import type { ComparedMethod } from "../types";

/** The settings that are tried, in turn, on the first few objectives. */
const TRIALS = { s: [0.6, 0.4, 0.2], t: [0.1, 0] };
const TRIED_OBJECTIVES = 3;

/** Says which methods give the same values, why, and which setting would part them. */
export function explainComparison(
  engine: Engine<AnyModel>,
  search: Search,
  bounds: Bounds[],
  methods: ComparedMethod[],
): string[] {
  const traded = bounds.filter(({ held }) => !held);
  if (methods.every(({ sameAs }, k) => k === 0 || sameAs === methods[0].label)) {
    return [
      bounds.length === 1
        ? "With one objective there is nothing to trade off, so every method gives its best plan. Only a second objective would part them."
        : "One plan is best in every objective at once, so every method gives it, and no setting would part them.",
    ];
  }
  const groups = methods.slice(0, 3).map(({ label, sameAs }) => sameAs ?? label);
  const alike = methods
    .slice(0, 3)
    .filter((_, k) => groups.indexOf(groups[k]) !== groups.lastIndexOf(groups[k]));
  const shared = traded.every(({ s, t }) => s === traded[0].s && t === traded[0].t);
  const others = methods
    .slice(3)
    .flatMap(({ label, sameAs }) =>
      sameAs
        ? `${label} has the same values as ${sameAs}: the same corner of the trade-off front is best for both.`
        : [],
    );
  const weighted = methods[3].sameAs
    ? []
    : [
        `${methods[3].label} lets a gain in one objective make up for a loss in another; the first three methods look after the one that fares worst.`,
      ];
  if (alike.length === 0) {
    const cause = shared
      ? "Their searches stopped at different plans; given time, they would agree, since all objectives share one s and one t."
      : "The objectives differ in s, which only the neutrosophic method heeds, or in t, which the fuzzy method ignores.";
    return ["The three compromise methods give three different plans.", cause, ...others, ...weighted];
  }
  const has = (method: Method): boolean => alike.some((entry) => entry.method === method);
  const parting = (key: "s" | "t", method: Method): string =>
    partingSetting(engine, search, bounds, key, method);
  return [
    `${listed(alike.map(({ label }) => label))} give the same objective values.`,
    sameBecause(traded, shared, has("neutrosophic")),
    ...(has("neutrosophic") ? [parting("s", "neutrosophic")] : []),
    ...(has("intuitionistic") && has("fuzzy") ? [parting("t", "intuitionistic")] : []),
    ...others,
    ...weighted,
  ];
}

function sameBecause(traded: Bounds[], shared: boolean, withNeutrosophic: boolean): string {
  const consequence =
    "so each of these methods only brings the objective that fares worst as close to its best as it can be.";
  if (shared) return `All objectives share one s and one t, ${consequence}`;
  if (!withNeutrosophic && traded.every(({ t }) => t === traded[0].t)) {
    return `All objectives share one t, and only the neutrosophic method heeds s, ${consequence}`;
  }
  return "The objectives' s and t differ, but here by too little to pay for a move along the trade-off front.";
}

/** Tries stricter settings until one makes the method leave the fuzzy plan, which heeds neither s nor t. */
function partingSetting(
  engine: Engine<AnyModel>,
  search: Search,
  bounds: Bounds[],
  key: "s" | "t",
  method: Method,
): string {
  const { model } = engine;
  const advice = `A smaller ${key} for one objective than for the others is what can part the ${method} plan from the rest`;
  // A trial that needs a search may take the time limit, and prove nothing if it ran out.
  if (search.discrete) return `${advice}.`;
  const valuesUnder = (settings: AnyModel): number[] | null => {
    const outcome = trySolve(engine, withOptions(settings, { method }));
    return outcome instanceof Error ? null : valuesOf(outcome);
  };
  const before = valuesUnder(model);
  const tried = [...bounds.keys()].filter((p) => !bounds[p].held).slice(0, TRIED_OBJECTIVES);
  for (const value of TRIALS[key]) {
    for (const p of tried.filter((q) => value < bounds[q][key])) {
      const stricter = withObjectives(model, (_, q) => (q === p ? { [key]: value } : {}));
      const after = valuesUnder(stricter);
      if (before && after && search.distance(before, after) > 100 * SAME) {
        return `To part the ${method} plan from the rest, be stricter on one objective: ${key} = ${value} for ${model.objectives[p].name} does it.`;
      }
    }
  }
  return `${advice}, but here none that was tried moves it.`;
}
