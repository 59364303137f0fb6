import type { Sense } from "../model/problem";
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

export const SENSES: Record<Sense, string> = { min: "Minimise", max: "Maximise" };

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
