import * as v from "valibot";
import type { Findings } from "./findings";
import { MAX_LANES, MAX_OBJECTIVES } from "./limits";
import type { Settled } from "./model";
import { nameKey } from "./names";
import { InputError } from "./notice";
import { DEFAULT_OPTIONS, type Options, type Preferences, type Sense } from "./problem";
import { formatCount, listed, quote } from "./wording";

/** An object that refuses unknown keys, so that a misspelt setting is never ignored. */
export function strictRecord<Entries extends v.ObjectEntries>(entries: Entries): v.GenericSchema {
  const known = `is not a known key. Use ${listed(Object.keys(entries), "or")}`;
  const isRecord = (input: unknown): boolean =>
    typeof input === "object" && input !== null && !Array.isArray(input);
  return v.pipe(
    v.custom<Record<string, unknown>>(isRecord, must("an object")),
    v.objectWithRest(entries, v.undefined(known), "is missing"),
  );
}

/** The words for a value that is not what it must be. */
export function must(be: string): (issue: v.BaseIssue<unknown>) => string {
  return ({ input, received }) => {
    const list = Array.isArray(input) && (input.length > 0 ? "a list" : "an empty list");
    return `must be ${be}, not ${typeof input === "string" ? quote(input) : list || received}`;
  };
}

function choice(...choices: string[]): v.GenericSchema {
  return v.nullish(v.picklist(choices, must(listed(choices.map(quote), "or"))));
}

function number(be: string, holds: (value: number) => boolean): v.GenericSchema {
  return v.nullish(v.custom((input) => typeof input === "number" && holds(input), must(be)));
}

export const OBJECTIVE_SETTINGS = {
  sense: choice("min", "max"),
  s: number("a fraction above 0 and at most 1", (s) => s > 0 && s <= 1),
  t: number("a fraction from 0 to below 1", (t) => t >= 0 && t < 1),
  best: number("a number", Number.isFinite),
  worst: number("a number", Number.isFinite),
};

export const OPTIONS = strictRecord({
  method: choice("neutrosophic", "intuitionistic", "fuzzy"),
  wholeUnits: v.nullish(v.boolean(must("true or false"))),
  supply: choice("atMost", "exactly"),
  demand: choice("atLeast", "exactly", "atMost"),
  probability: choice("survival", "loss"),
  timeLimit: number("a number of seconds above 0", (seconds) => seconds > 0 && seconds < Infinity),
});

export function withDefaults(options: Options): Settled {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
}

type Settings = Preferences & { name: string; sense?: Sense };

/** Checks the settings of a workbook's model as those of a JSON problem are checked. */
export function checkSettings(objectives: Settings[], options: Options, findings: Findings): void {
  const check = (schema: v.GenericSchema, settings: unknown, owner: string): void => {
    for (const { path, message } of v.safeParse(schema, settings).issues ?? []) {
      const subject = `The setting ${quote(String(path?.[0].key))}${owner}`;
      findings.refuse(() => ({ code: "bad-setting", message: `${subject} ${message}.` }));
    }
  };
  for (const objective of objectives)
    check(v.object(OBJECTIVE_SETTINGS), objective, ` of ${quote(objective.name)}`);
  check(OPTIONS, options, "");
}

/** Checks what no one setting shows: that names differ, and that each best is better than its worst. */
export function checkObjectives(
  objectives: Settings[],
  locate: (objective: number, key: string) => string | undefined,
  findings: Findings,
): void {
  const keys = objectives.map(({ name }) => nameKey(name));
  objectives.forEach(({ name, sense, best, worst }, p) => {
    if (keys.indexOf(keys[p]) < p) {
      const message = `Two objectives are named ${quote(name)}. Give each a name of its own.`;
      findings.refuse(() => ({ code: "duplicate-name", message, cell: locate(p, "name") }));
    }
    if (typeof best !== "number" || typeof worst !== "number") return;
    if (sense === "max" ? best > worst : best < worst) return;
    const [aim, side] = sense === "max" ? ["maximised", "above"] : ["minimised", "below"];
    const message = `${quote(name)} is ${aim}, so its best (${best}) must be ${side} its worst (${worst}). Change or clear one.`;
    findings.refuse(() => ({ code: "best-not-better", message, cell: locate(p, "best") }));
  });
}

/** Refuses at once, before anything of that size is built. */
export function checkSize(count: number, what: "lanes" | "objectives", cell?: string): void {
  const limit = what === "lanes" ? MAX_LANES : MAX_OBJECTIVES;
  if (count <= limit) return;
  const cure = what === "lanes" ? "Split the problem, or list only its open lanes." : "Leave some out.";
  const message = `There are ${formatCount(count)} ${what}; the limit is ${formatCount(limit)}. ${cure}`;
  throw new InputError([{ code: `too-many-${what}`, message, cell }]);
}
