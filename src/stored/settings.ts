import { is } from "valibot";
import { DEFAULT_OPTIONS, DEFAULT_S, DEFAULT_T, type Options } from "../model/problem";
import { OBJECTIVE_SETTINGS as RULES, OPTIONS } from "../model/settings";
import { listed, quote } from "../model/wording";
import type { CellValue } from "../cells/book";
import { PREFERENCES } from "../report/wording";
import type { ObjectiveSetup } from "../read/setup";

type Value = string | number | boolean;

/** A row of the model sheet that holds one value. Labels and words are part of the stored format. */
export interface Setting<Key extends string = string> {
  key: Key;
  label: string;
  /** What a blank cell means. */
  blank?: Value;
  /** What the cell may hold, to end a sentence with. */
  allowed: string;
  hint?: string;
  /** Undefined for what is not allowed. */
  read(cell: CellValue): Value | undefined;
  show(value: Value): string | number;
}

type Kind = Pick<Setting, "allowed" | "read" | "show">;

/** Case, spaces, brackets and hyphens do not tell words apart. */
export function plainWord(cell: CellValue): string {
  return typeof cell === "object" ? "" : `${cell}`.toLowerCase().replace(/[\s():_]|\b-/g, "");
}

/** Each value with the word that is written for it, and any others that are understood. */
function choice(...choices: [value: Value, word: string, ...others: string[]][]): Kind {
  return {
    allowed: listed(
      choices.map(([, word]) => quote(word)),
      "or",
    ),
    read: (cell) => choices.find(([, ...all]) => all.map(plainWord).includes(plainWord(cell)))?.[0],
    show: (value) => choices.find(([other]) => other === value)?.[1] ?? String(value),
  };
}

function number(allowed: string, allows: (value: number) => boolean = () => true): Kind {
  return {
    allowed,
    read: (cell) => (typeof cell === "number" && allows(cell) ? cell : undefined),
    show: Number,
  };
}

const NAME: Kind = {
  allowed: "a name",
  read: (cell) => (typeof cell === "object" ? undefined : String(cell)),
  show: String,
};

export const MODEL_NAME: Setting<"name"> = { key: "name", label: "Model", blank: "", ...NAME };

/** Its row begins an objective: the rows below belong to it, as far as the next such row. */
export const OBJECTIVE_NAME: Setting<"name"> = { ...MODEL_NAME, label: "Objective" };

function option(key: keyof typeof DEFAULT_OPTIONS, label: string, kind: Kind): Setting<keyof Options> {
  return { key, label, blank: DEFAULT_OPTIONS[key], ...kind };
}

export const OPTION_SETTINGS = [
  option(
    "method",
    "Method",
    choice(
      ["neutrosophic", "neutrosophic", "NCPA"],
      ["intuitionistic", "intuitionistic"],
      ["fuzzy", "fuzzy"],
    ),
  ),
  option("wholeUnits", "Whole units", choice([true, "yes", "true", "1"], [false, "no", "false", "0"])),
  option("supply", "Supply rule", choice(["atMost", "at most"], ["exactly", "exactly"])),
  option(
    "demand",
    "Demand rule",
    choice(["atLeast", "at least"], ["exactly", "exactly"], ["atMost", "at most"]),
  ),
  option("probability", "Chances are of", choice(["survival", "survival"], ["loss", "loss"])),
  option(
    "timeLimit",
    "Time limit",
    number("a number of seconds above 0", (timeLimit) => is(OPTIONS, { timeLimit })),
  ),
];

const BOUND = number("a number, or blank to take it from the payoff table");

export const OBJECTIVE_SETTINGS: Setting<keyof ObjectiveSetup>[] = [
  {
    key: "sense",
    label: "Aim",
    blank: "min",
    ...choice(["min", "minimise", "minimize", "min"], ["max", "maximise", "maximize", "max"]),
  },
  {
    key: "s",
    label: "Tolerance (s)",
    blank: DEFAULT_S,
    hint: PREFERENCES.s.hint,
    ...number("a number above 0 and at most 1", (s) => is(RULES.s, s)),
  },
  {
    key: "t",
    label: "Concern threshold (t)",
    blank: DEFAULT_T,
    hint: PREFERENCES.t.hint,
    ...number("a number from 0 to below 1", (t) => is(RULES.t, t)),
  },
  { key: "best", label: "Best", ...BOUND },
  { key: "worst", label: "Worst", ...BOUND },
];

export const LAYOUT: Setting<"layout"> = {
  key: "layout",
  label: "Layout",
  blank: "tableau",
  ...choice(["tableau", "tableau"], ["transposed", "transposed"], ["list", "list"]),
};
