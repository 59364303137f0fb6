import { listed, quote } from "./wording";

// Every setting is declared here, once. The JSON reader, the model sheet, the formulas' options, the task pane and
// the command line all go by these two lists.

export type Sense = "min" | "max";
export type Method = "neutrosophic" | "intuitionistic" | "fuzzy";

export interface Options {
  method?: Method;
  wholeUnits?: boolean;
  supply?: "atMost" | "exactly";
  demand?: "atLeast" | "exactly" | "atMost" | "mostPossible" | "fairShare";
  /** Whether the chance given for a lane is that of survival, Ψ, or of loss, 1 − Ψ. */
  probability?: "survival" | "loss";
  /** Seconds allowed to a search: for a plan in whole units, or among yes/no decisions. */
  timeLimit?: number;
  /** How many of the sites that have a fixed charge may be open. */
  minOpen?: number;
  maxOpen?: number;
  /** From 0.5 to 1: the chance with which each fuzzy demand, supply and capacity is to hold. */
  serviceLevel?: number;
}

/** How an objective is judged. `best` and `worst` replace the bounds from the payoff table. */
export interface Preferences {
  /** The indeterminacy band, a fraction of the way from best to worst, in (0, 1]. Smaller is stricter. */
  s?: number;
  /** The falsity threshold, a fraction of the way from best to worst, in [0, 1). */
  t?: number;
  best?: number;
  worst?: number;
  /** Its importance beside the others: at least 0, and 1 if left out. */
  weight?: number;
  /** A hard bound: at most this if it is minimised, at least this if it is maximised. */
  limit?: number;
}

export type SettingValue = string | number | boolean;

export interface Choice {
  value: string | boolean;
  label: string;
  hint: string;
  /** What the model sheet writes for it, then other spellings that are understood. Part of the stored format. */
  words: string[];
  /** The format of the model sheet in which it came, where that is later than its setting's. */
  since?: number;
}

export interface Setting<Key extends string = string> {
  /** Its name in JSON and among a formula's options. */
  key: Key;
  /** Also its label on the model sheet, and so part of the stored format. */
  label: string;
  hint: string;
  /** As Commander takes it: `--time-limit <seconds>`. */
  flag: string;
  /** The format of the model sheet in which it came. */
  since: number;
  default?: SettingValue;
  /** What leaving it out means, where it has no default. */
  unset?: string;
  /** The models on which it has a bearing, where that is not all: those of sites and lanes, or with sites to open. */
  needs?: "shipments" | "sitesToOpen";
  type: "choice" | "switch" | "number";
  /** Empty for a number. */
  choices: Choice[];
  /** What it may be, to end a sentence with. */
  allowed: string;
  allows(value: unknown): boolean;
}

type Kind = Pick<Setting, "type" | "choices" | "allowed" | "allows">;

function choice(...choices: Choice[]): Kind {
  const values = choices.map(({ value }) => value);
  const allowed = listed(values.map(String).map(quote), "or");
  return { type: "choice", choices, allowed, allows: (value) => values.includes(value as string) };
}

export function numberSetting(allowed: string, holds: (value: number) => boolean = () => true): Kind {
  const allows = (value: unknown): boolean => Number.isFinite(value) && holds(value as number);
  return { type: "number", choices: [], allowed, allows };
}

export const SWITCH: Kind = {
  ...choice(
    { value: true, label: "Yes", hint: "", words: ["yes", "true", "1"] },
    { value: false, label: "No", hint: "", words: ["no", "false", "0"] },
  ),
  type: "switch",
  allowed: "true or false",
};

const COUNT = numberSetting("a whole number, 0 or more", (count) => Number.isInteger(count) && count >= 0);

function keyed<Key extends string>(settings: Record<Key, Omit<Setting, "key">>): { [K in Key]: Setting<K> } {
  const entries = Object.entries<object>(settings).map(([key, setting]) => [key, { key, ...setting }]);
  return Object.fromEntries(entries);
}

/** The settings of a whole model. */
export const MODEL_SETTINGS = keyed<keyof Options>({
  method: {
    label: "Method",
    hint: "How the objectives are weighed against each other.",
    flag: "--method <method>",
    since: 1,
    default: "neutrosophic",
    ...choice(
      {
        value: "neutrosophic",
        label: "Neutrosophic (NCPA)",
        hint: "Weighs closeness to the best, comfort and concern together (α + β − γ).",
        words: ["neutrosophic", "NCPA"],
      },
      {
        value: "intuitionistic",
        label: "Intuitionistic",
        hint: "Weighs closeness to the best against concern (α − γ).",
        words: ["intuitionistic"],
      },
      {
        value: "fuzzy",
        label: "Fuzzy",
        hint: "Brings the objective that fares worst as close to its best as it can be (α).",
        words: ["fuzzy"],
      },
    ),
  },
  wholeUnits: {
    label: "Whole units",
    hint: "Ship whole units only.",
    flag: "--whole-units",
    since: 1,
    default: false,
    needs: "shipments",
    ...SWITCH,
  },
  supply: {
    label: "Supply rule",
    hint: "Whether a source must ship all that it has.",
    flag: "--supply <rule>",
    since: 1,
    default: "atMost",
    needs: "shipments",
    ...choice(
      {
        value: "atMost",
        label: "At most",
        hint: "A source may keep some of its supply.",
        words: ["at most"],
      },
      {
        value: "exactly",
        label: "Exactly",
        hint: "Every source ships all of its supply.",
        words: ["exactly"],
      },
    ),
  },
  demand: {
    label: "Demand rule",
    hint: "Whether a destination may get more, or less, than its demand.",
    flag: "--demand <rule>",
    since: 1,
    default: "atLeast",
    needs: "shipments",
    ...choice(
      {
        value: "atLeast",
        label: "At least",
        hint: "Every destination gets its demand, and may get more.",
        words: ["at least"],
      },
      {
        value: "exactly",
        label: "Exactly",
        hint: "Every destination gets its demand, and no more.",
        words: ["exactly"],
      },
      {
        value: "atMost",
        label: "At most",
        hint: "A destination may get less than its demand, but no more.",
        words: ["at most"],
      },
      {
        value: "mostPossible",
        label: "As much as possible",
        hint: "As much is delivered as can be. The objectives decide who goes short.",
        words: ["as much as possible", "most possible"],
        since: 2,
      },
      {
        value: "fairShare",
        label: "Fair shares",
        hint: "Every destination gets as large a share of its demand as can be.",
        words: ["fair shares", "fair share"],
        since: 2,
      },
    ),
  },
  probability: {
    label: "Chances are of",
    hint: "What the chance that is given for a lane means.",
    flag: "--probability <meaning>",
    since: 1,
    default: "survival",
    needs: "shipments",
    ...choice(
      {
        value: "survival",
        label: "Survival",
        hint: "The chance given for a lane is that a shipment arrives intact (Ψ).",
        words: ["survival"],
      },
      {
        value: "loss",
        label: "Loss",
        hint: "The chance given for a lane is that a shipment is lost (1 − Ψ).",
        words: ["loss"],
      },
    ),
  },
  timeLimit: {
    label: "Time limit",
    hint: "Seconds for a search in whole units or among yes/no decisions. When they are up you get the best plan so far.",
    flag: "--time-limit <seconds>",
    since: 1,
    default: 10,
    ...numberSetting("a number of seconds above 0", (seconds) => seconds > 0),
  },
  minOpen: {
    label: "Fewest open sites",
    hint: "At least so many of the sites that have a fixed charge are open.",
    flag: "--min-open <count>",
    since: 2,
    unset: "Any number",
    needs: "sitesToOpen",
    ...COUNT,
  },
  maxOpen: {
    label: "Most open sites",
    hint: "At most so many of the sites that have a fixed charge are open.",
    flag: "--max-open <count>",
    since: 2,
    unset: "Any number",
    needs: "sitesToOpen",
    ...COUNT,
  },
  serviceLevel: {
    label: "Service level",
    hint: "Plans so that each fuzzy demand, supply and capacity holds with this chance, such as 0.9.",
    flag: "--service-level <chance>",
    since: 2,
    unset: "Expected values",
    needs: "shipments",
    ...numberSetting("a chance from 0.5 to 1", (chance) => chance >= 0.5 && chance <= 1),
  },
});

/** The settings that each objective has. */
export const CRITERION_SETTINGS = keyed<"sense" | keyof Preferences>({
  sense: {
    label: "Aim",
    hint: "Whether less of the objective is better, or more.",
    flag: "--sense <min|max>",
    since: 1,
    default: "min",
    ...choice(
      { value: "min", label: "Minimise", hint: "Less is better.", words: ["minimise", "minimize", "min"] },
      { value: "max", label: "Maximise", hint: "More is better.", words: ["maximise", "maximize", "max"] },
    ),
  },
  weight: {
    label: "Importance",
    hint: "How much it matters beside the other objectives: 2 is twice as much as 1, and 0 not at all.",
    flag: "--weight <number>",
    since: 2,
    default: 1,
    ...numberSetting("a number, 0 or more", (weight) => weight >= 0),
  },
  limit: {
    label: "Limit",
    hint: "A hard bound on its total: at most this if it is minimised, at least this if it is maximised.",
    flag: "--limit <value>",
    since: 2,
    unset: "None",
    ...numberSetting("a number"),
  },
  s: {
    label: "Tolerance (s)",
    hint: "How far from best to worst the objective may go before comfort runs out. Smaller is stricter.",
    flag: "--s <fraction>",
    since: 1,
    default: 0.9,
    ...numberSetting("a fraction above 0 and at most 1", (s) => s > 0 && s <= 1),
  },
  t: {
    label: "Concern threshold (t)",
    hint: "How far from best to worst the objective may go before concern begins. Smaller is stricter.",
    flag: "--t <fraction>",
    since: 1,
    default: 0.3,
    ...numberSetting("a fraction from 0 to below 1", (t) => t >= 0 && t < 1),
  },
  best: {
    label: "Best",
    hint: "The value that fully satisfies. Left blank, it comes from solving for each objective alone.",
    flag: "--best <value>",
    since: 1,
    unset: "Automatic",
    ...numberSetting("a number"),
  },
  worst: {
    label: "Worst",
    hint: "No plan beyond this value is accepted. Left blank, it comes from solving for each objective alone.",
    flag: "--worst <value>",
    since: 1,
    unset: "Automatic",
    ...numberSetting("a number"),
  },
});

/** The choice that a value stands for. */
export function choiceOf({ choices }: Pick<Setting, "choices">, value: unknown): Choice | undefined {
  return choices.find((other) => other.value === value);
}

/** Case, spaces, brackets and hyphens do not tell words apart. */
export function plainWord(cell: unknown): string {
  return typeof cell === "object" ? "" : `${cell}`.toLowerCase().replace(/[\s():_]|\b-/g, "");
}

/** What a cell or a flag's text sets, in any spelling: "at most", "at-most", "0.9", "90%". Undefined if not allowed. */
export function readSetting(setting: Kind, typed: unknown): SettingValue | undefined {
  if (setting.type !== "number") {
    const word = plainWord(typed);
    return setting.choices.find(({ value, words }) => [value, ...words].map(plainWord).includes(word))?.value;
  }
  const text = typeof typed === "string" ? typed.trim() : "";
  const [, digits, percent] =
    /^([-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(%?)$/i.exec(text) ?? [];
  const value = digits ? Number(digits) / (percent ? 100 : 1) : typed;
  return setting.allows(value) ? (value as number) : undefined;
}

/** The options that have no default. */
export type Unset = "minOpen" | "maxOpen" | "serviceLevel";

/** The others, at their defaults. */
export const DEFAULT_OPTIONS = Object.fromEntries(
  Object.values(MODEL_SETTINGS).flatMap(({ key, default: value }) =>
    value === undefined ? [] : [[key, value]],
  ),
) as Required<Omit<Options, Unset>>;

export const DEFAULT_S = CRITERION_SETTINGS.s.default as number;
export const DEFAULT_T = CRITERION_SETTINGS.t.default as number;
