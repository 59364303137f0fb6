import { METHOD_LABELS } from "../analysis/words";
import type { Method, Options, Sense } from "../model/problem";
import type { Summary } from "../model/result";

// The words for the product's terms, shared by the sheets, the task pane and the terminal.

/** A short name, and a sentence that explains it. */
export interface Term {
  label: string;
  hint: string;
}

/** A term that the literature knows by a symbol. */
export interface SymbolTerm extends Term {
  symbol: string;
}

/** Plain words first, the symbol second: "Closeness to best (T)". */
export function withSymbol({ label, symbol }: SymbolTerm): string {
  return `${label} (${symbol})`;
}

export const METHODS: Record<Method, Term> = {
  neutrosophic: {
    label: METHOD_LABELS.neutrosophic,
    hint: "Weighs closeness to the best, comfort and concern together (α + β − γ).",
  },
  intuitionistic: {
    label: METHOD_LABELS.intuitionistic,
    hint: "Weighs closeness to the best against concern (α − γ).",
  },
  fuzzy: {
    label: METHOD_LABELS.fuzzy,
    hint: "Brings the objective that fares worst as close to its best as it can be (α).",
  },
};

export const SENSES: Record<Sense, string> = { min: "Minimise", max: "Maximise" };

export const SUPPLY_RULES: Record<Required<Options>["supply"], Term> = {
  atMost: { label: "At most", hint: "A source may keep some of its supply." },
  exactly: { label: "Exactly", hint: "Every source ships all of its supply." },
};

export const DEMAND_RULES: Record<Required<Options>["demand"], Term> = {
  atLeast: { label: "At least", hint: "Every destination gets its demand, and may get more." },
  exactly: { label: "Exactly", hint: "Every destination gets its demand, and no more." },
  atMost: { label: "At most", hint: "A destination may get less than its demand, but no more." },
  mostPossible: {
    label: "As much as possible",
    hint: "As much is delivered as can be. The objectives decide who goes short.",
  },
  fairShare: {
    label: "Fair shares",
    hint: "Every destination gets as large a share of its demand as can be.",
  },
};

export const PROBABILITIES: Record<Required<Options>["probability"], Term> = {
  survival: { label: "Survival", hint: "The chance given for a lane is that a shipment arrives intact (Ψ)." },
  loss: { label: "Loss", hint: "The chance given for a lane is that a shipment is lost (1 − Ψ)." },
};

export const OPTION_LABELS = {
  method: "Method",
  wholeUnits: "Whole units",
  supply: "Supply rule",
  demand: "Demand rule",
  probability: "Chances are of",
  timeLimit: "Time limit (seconds)",
};

/** How one objective fares. */
export const MEMBERSHIPS: Record<"truth" | "indeterminacy" | "falsity", SymbolTerm> = {
  truth: { label: "Closeness to best", symbol: "T", hint: "Truth: 1 at the best value, 0 at the worst." },
  indeterminacy: {
    label: "Comfort",
    symbol: "I",
    hint: "Indeterminacy: 1 at the best value, 0 once the tolerance s is used up.",
  },
  falsity: {
    label: "Concern",
    symbol: "F",
    hint: "Falsity: 0 as far as the threshold t, 1 at the worst value.",
  },
};

/** How the plan fares as a whole. */
export const DEGREES: Record<"alpha" | "beta" | "gamma", SymbolTerm> = {
  alpha: {
    label: "Lowest closeness",
    symbol: "α",
    hint: "No objective is less close to its best. Higher is better.",
  },
  beta: {
    label: "Lowest comfort",
    symbol: "β",
    hint: "No objective has less of its tolerance left. Higher is better.",
  },
  gamma: {
    label: "Highest concern",
    symbol: "γ",
    hint: "No objective is further past its threshold. Lower is better.",
  },
};

export const PREFERENCES: Record<"s" | "t", SymbolTerm> = {
  s: {
    label: "Tolerance",
    symbol: "s",
    hint: "How far from best to worst the objective may go before comfort runs out. Smaller is stricter.",
  },
  t: {
    label: "Concern threshold",
    symbol: "t",
    hint: "How far from best to worst the objective may go before concern begins. Smaller is stricter.",
  },
};

export const STATUSES: Record<Summary["status"], Term> = {
  optimal: { label: "Optimal", hint: "It is proved that no plan scores better." },
  feasible: { label: "Feasible", hint: "The plan keeps every rule, but is not proved to be the best." },
};

const PER = /\bper\b|\//i;

/** The head of an objective's crisp coefficients. */
export function perUnit(objective: string): string {
  return PER.test(objective) ? objective : `${objective} per unit`;
}

/** The head of an amount times its coefficient. */
export function inAll(objective: string): string {
  return PER.test(objective) ? `${objective} × amount` : objective;
}

/** The top left cell of a tableau. */
export const CORNER = "From \\ To";
