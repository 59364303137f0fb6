import { hasDecisions } from "../model/decisions";
import type { AnyModel } from "../model/linear-model";
import { hasCharge } from "../model/site-use";

/** What decides which analyses apply to a model. It is plain data, so the pane has it too. */
export interface Traits {
  kind: AnyModel["kind"];
  /** Whether any amount must be a whole number. */
  whole: boolean;
  yesNo: boolean;
  /** Whether any site has a fixed charge. */
  charges: boolean;
}

export function traitsOf(model: AnyModel): Traits {
  const { kind, options } = model;
  if (kind === "linear") {
    return { kind, whole: model.variables.some(({ integer }) => integer), yesNo: false, charges: false };
  }
  const charges = model.sites.names.some((_, site) => hasCharge(model, site));
  return { kind, whole: options.wholeUnits, yesNo: hasDecisions(model), charges };
}

export interface Entry {
  title: string;
  question: string;
  /** What its command does. */
  help: string;
  /** Why it does not apply to a model read from Solver's settings; absent where it does. */
  notForLinear?: string;
  /** Why it does not apply where no site has a fixed charge. */
  notWithoutCharges?: string;
}

const NO_SITES = "A Solver model has no sites and lanes.";
const NO_RANGES = "A Solver model's cells hold one number each, with no low and high.";

/** Each analysis by the question that it answers, and the kinds of model that it does not apply to. */
const ENTRIES = {
  scenarios: {
    title: "What if",
    question: "What if demand grows, a site closes or a rate rises?",
    help: "solve the model's scenarios, and set them side by side",
    notForLinear: NO_SITES,
  },
  risk: {
    title: "Risk",
    question: "How sure are the totals, and will the plan hold?",
    help: "show the spread of each total, and the chance that the plan holds",
    notForLinear: NO_RANGES,
  },
  depots: {
    title: "How many depots?",
    question: "What is the best plan for each count of open sites?",
    help: "find the best plan for each count of open sites",
    notForLinear: NO_SITES,
    notWithoutCharges:
      "No site has a fixed cost, so none is to be opened or closed. Give the sites a column of fixed costs; 0 will do.",
  },
  outages: {
    title: "Outages",
    question: "Which plant or depot could I least do without?",
    help: "close each plant and depot in use in turn, the worst first",
    notForLinear: NO_SITES,
  },
  sensitivity: {
    title: "Sensitivity",
    question: "Which figures move the result most?",
    help: "solve again with data and settings changed by ±10% and ±20%",
    notForLinear: `${NO_SITES} Prices say what each of its constraints is worth.`,
  },
  front: {
    title: "Trade-offs",
    question: "What does a gain in one objective cost in another?",
    help: "list the trade-offs between the objectives",
  },
  prices: {
    title: "Prices",
    question: "What is one more unit worth, and where?",
    help: "show what one more unit of supply, demand or capacity is worth",
  },
  totals: {
    title: "Low and high totals",
    question: "How good or bad could this plan turn out?",
    help: "show the plan's low, likely and high totals, and the limits it would break",
    notForLinear: NO_RANGES,
  },
  check: {
    title: "Check my plan",
    question: "Does my own plan keep the rules, and can it be beaten?",
    help: "check a plan of your own",
    notForLinear: "The result of a Solver model already says how it compares with the plan in your cells.",
  },
  compare: {
    title: "Compare methods",
    question: "Would another method give another plan?",
    help: "set the methods, equal weights and each objective's own best plan side by side",
  },
  memberships: {
    title: "Strictness curves",
    question: "What if I am stricter on one objective?",
    help: "show how each objective is judged: its truth, indeterminacy and falsity",
  },
  export: {
    title: "Export the model",
    question: "Can I solve it elsewhere, from an LP file?",
    help: "write the whole model as a CPLEX LP file",
  },
} satisfies Record<string, Entry>;

export type Topic = keyof typeof ENTRIES;
export const ANALYSES: Record<Topic, Entry> = ENTRIES;
export const TOPICS = Object.keys(ANALYSES) as Topic[];

/** Why the analysis does not apply to such a model; undefined where it does. */
export function whyNot(topic: Topic, { kind, charges }: Traits): string | undefined {
  const { notForLinear, notWithoutCharges } = ANALYSES[topic];
  if (kind === "linear") return notForLinear;
  return charges ? undefined : notWithoutCharges;
}

/** Risk's draws, and the seed that they start from. */
export const DRAWS = { default: 10_000, least: 2, most: 10_000_000 };
export const SEED = { default: 1, least: 0, most: 2 ** 32 - 1 };
