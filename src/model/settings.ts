import * as v from "valibot";
import type { Findings } from "./findings";
import { MAX_LANES, MAX_OBJECTIVES } from "./limits";
import type { Criterion, Settled } from "./model";
import { nameKey } from "./names";
import { InputError } from "./notice";
import {
  CRITERION_SETTINGS,
  DEFAULT_OPTIONS,
  DEFAULT_S,
  DEFAULT_T,
  MODEL_SETTINGS,
  type Options,
  type Preferences,
  type Sense,
  type Setting,
} from "./setting-registry";
import { formatCount, listed, quote } from "./wording";

export function isRecord(input: unknown): input is Record<string, unknown> {
  return typeof input === "object" && input !== null && !Array.isArray(input);
}

/** An object that refuses unknown keys, so that a misspelt setting is never ignored. */
export function strictRecord<Entries extends v.ObjectEntries>(entries: Entries): v.GenericSchema {
  const known = `is not a known key. Use ${listed(Object.keys(entries), "or", Infinity)}`;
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

function schemas<Key extends string>(settings: Record<Key, Setting>): Record<Key, v.GenericSchema> {
  const entries = Object.values<Setting>(settings).map(({ key, allows, allowed }) => [
    key,
    v.nullish(v.custom(allows, must(allowed))),
  ]);
  return Object.fromEntries(entries);
}

export const OBJECTIVE_SETTINGS = schemas(CRITERION_SETTINGS);
export const OPTIONS = strictRecord(schemas(MODEL_SETTINGS));

/** An objective's name and settings, with the defaults of those that every model has. */
export function criterionOf(objective: Settings & Pick<Criterion, "display">): Criterion {
  const { name, display } = objective;
  const given = Object.values(CRITERION_SETTINGS).flatMap(({ key }) =>
    (objective[key] ?? null) === null ? [] : [[key, objective[key]]],
  );
  return {
    name,
    sense: "min",
    s: DEFAULT_S,
    t: DEFAULT_T,
    ...Object.fromEntries(given),
    ...(display && { display }),
  };
}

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

/** Checks what no one setting shows: that names differ, that some objective matters, and that each best is better than its worst. */
export function checkObjectives(
  objectives: Settings[],
  locate: (objective: number, key: string) => string | undefined,
  findings: Findings,
): void {
  const keys = objectives.map(({ name }) => nameKey(name));
  if (objectives.length > 0 && objectives.every(({ weight }) => weight === 0)) {
    const message =
      "Every objective has an importance of 0, so nothing matters. Give at least one a weight above 0.";
    findings.refuse(() => ({ code: "no-weight", message, cell: locate(0, "weight") }));
  }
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
export function checkSize(count: number, what: "lanes" | "sites" | "objectives", cell?: string): void {
  const limit = what === "objectives" ? MAX_OBJECTIVES : MAX_LANES;
  if (count <= limit) return;
  const cure = what === "lanes" ? "Split the problem, or list only its open lanes." : "Leave some out.";
  const message = `There are ${formatCount(count)} ${what}; the limit is ${formatCount(limit)}. ${cure}`;
  throw new InputError([{ code: `too-many-${what}`, message, cell }]);
}
