import * as v from "valibot";
import { nameKey, objectiveName } from "../model/names";
import type { Options, Preferences, Sense } from "../model/problem";
import { OBJECTIVE_SETTINGS, OPTIONS } from "../model/settings";
import { counted, listed, quote } from "../model/wording";
import { usageError } from "./exit";

type Setting = keyof typeof OBJECTIVE_SETTINGS;

/** The settings as typed. An objective's setting may be given several times. */
export type SettingFlags = Partial<Record<Setting | "objective", string[]>> &
  Partial<Record<"method" | "supply" | "demand" | "probability" | "timeLimit", string>> & {
    wholeUnits?: boolean;
  };

type Objective = Preferences & { name?: string; sense?: Sense };

/** What a Problem and a Setup have in common. */
interface Adjustable {
  objectives: Objective[];
  options?: Options;
}

/** A copy in which the flags replace the file's own settings. */
export function withSettings<T extends Adjustable>(original: T, flags: SettingFlags): T {
  const objectives = original.objectives.map((objective, p) => ({
    ...objective,
    name: objectiveName(objective.name, p),
  }));
  const wished = flags.objective?.map((wish) => findObjective(objectives, wish, "objective"));
  const chosen = [...new Set(wished ?? objectives)];
  for (const setting of Object.keys(OBJECTIVE_SETTINGS) as Setting[]) {
    for (const text of flags[setting] ?? []) assign(chosen, setting, text);
  }
  return { ...original, objectives: chosen, options: { ...original.options, ...optionsOf(flags) } };
}

function optionsOf({ method, wholeUnits, supply, demand, probability, timeLimit }: SettingFlags): Options {
  const given = Object.entries({ method, wholeUnits, supply, demand, probability, timeLimit })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, typeof value === "string" ? typed(value) : value]);
  const options = Object.fromEntries(given);
  const [issue] = v.safeParse(OPTIONS, options).issues ?? [];
  if (!issue) return options;
  const flag = String(issue.path?.[0].key).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  throw usageError(`--${flag} ${issue.message}.`);
}

/** A number, or a word as JSON spells it: `at-most` and `atMost` are the same. */
function typed(text: string): number | string {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  return text.toLowerCase().replace(/^at[- ]?(m|l)/, (_, letter: string) => `at${letter.toUpperCase()}`);
}

/** `0.5` is for all objectives, `0.9,,0.5` for each in turn, and `Cost=0.5` for one. */
function assign(objectives: (Objective & { name: string })[], setting: Setting, text: string): void {
  const set = (objective: Objective, entry: string): void => {
    const value = typed(entry.trim());
    const [issue] = v.safeParse(OBJECTIVE_SETTINGS[setting], value).issues ?? [];
    if (issue) throw usageError(`--${setting} ${issue.message}.`);
    Object.assign(objective, { [setting]: value });
  };
  const equals = text.lastIndexOf("=");
  if (equals >= 0)
    return set(findObjective(objectives, text.slice(0, equals), setting), text.slice(equals + 1));
  const entries = text.split(",");
  if (entries.length === 1) return objectives.forEach((objective) => set(objective, text));
  if (entries.length !== objectives.length) {
    const fact = `--${setting} has ${counted(entries.length, "value")} for ${counted(objectives.length, "objective")}.`;
    throw usageError(
      `${fact} Give one for all, one for each, or NAME=VALUE, and write decimals with a point.`,
    );
  }
  entries.forEach((entry, p) => entry.trim() !== "" && set(objectives[p], entry));
}

function findObjective<T extends { name: string }>(objectives: T[], wish: string, flag: string): T {
  return choose(objectives, ({ name }) => name, wish, `--${flag}: There is no objective`);
}

/** Picks by name, ignoring case and stray spaces, or else by position from 1. */
export function choose<T>(choices: T[], nameOf: (choice: T) => string, wish: string, lack: string): T {
  const named = choices.find((choice) => nameKey(nameOf(choice)) === nameKey(wish));
  const found = named ?? (/^\d+$/.test(wish) ? choices[Number(wish) - 1] : undefined);
  if (found !== undefined) return found;
  throw usageError(`${lack} ${quote(wish)}. Choose ${listed(choices.map(nameOf).map(quote), "or")}.`);
}
