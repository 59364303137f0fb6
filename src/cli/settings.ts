import type { AnyModel } from "../model/linear-model";
import type { Change } from "../model/model";
import { objectiveName } from "../model/names";
import type { Options } from "../model/problem";
import {
  CRITERION_SETTINGS,
  MODEL_SETTINGS,
  readSetting,
  type Setting,
  type SettingValue,
} from "../model/setting-registry";
import { counted, quote } from "../model/wording";
import { choose, nameAndValue } from "./choose";
import { usageError } from "./exit";
import type { SettingFlags } from "./flags";

type Named = { name: string };

/** What problems and setups of every kind have in common. */
export interface Adjustable {
  objectives: { name?: string }[];
  options?: Options;
}

function flagOf({ flag }: Setting): string {
  return flag.split(" ")[0];
}

function valueOf(setting: Setting, typed: string | boolean): SettingValue {
  // A cell's 05 may be a code, but a flag's is a number.
  const value =
    readSetting(setting, typed) ??
    (/^0\d/.test(`${typed}`) ? readSetting(setting, Number(typed)) : undefined);
  if (value !== undefined) return value;
  const shown = /^[-\d.]+$/.test(`${typed}`) ? typed : quote(`${typed}`);
  throw usageError(`${flagOf(setting)} must be ${setting.allowed}, not ${shown}.`);
}

function findObjective<T extends Named>(objectives: T[], wish: string, flag: string): T {
  return choose(objectives, ({ name }) => name, wish, `${flag}: There is no objective`);
}

/** `0.5` is for all objectives, `0.9,,0.5` for each in turn, and `Cost=0.5` for one. */
function assign(objectives: Named[], setting: Setting, text: string): void {
  const flag = flagOf(setting);
  const set = (objective: Named, entry: string): Named =>
    Object.assign(objective, { [setting.key]: valueOf(setting, entry.trim()) });
  const [name, value] = nameAndValue(text);
  const entries = text.split(",");
  if (name !== null) set(findObjective(objectives, name, flag), value);
  else if (entries.length === 1) objectives.forEach((objective) => set(objective, text));
  else if (entries.length === objectives.length)
    entries.forEach((entry, p) => entry.trim() !== "" && set(objectives[p], entry));
  else {
    const fact = `${flag} has ${counted(entries.length, "value")} for ${counted(objectives.length, "objective")}.`;
    throw usageError(
      `${fact} Give one for all, one for each, or NAME=VALUE, and write decimals with a point.`,
    );
  }
}

export function optionsOf(flags: SettingFlags): Options {
  const given = Object.values(MODEL_SETTINGS).flatMap((setting) => {
    const typed = flags[setting.key];
    return typed === undefined ? [] : [[setting.key, valueOf(setting, typed)]];
  });
  return Object.fromEntries(given);
}

/** A copy in which the flags replace the file's own settings, and the places of the objectives that --objective keeps. */
export function withSettings<T extends Adjustable>(
  original: T,
  flags: SettingFlags,
): { adjusted: T; kept: number[] } {
  const objectives = original.objectives.map((objective, p) => ({
    ...objective,
    name: objectiveName(objective.name, p),
  }));
  const wished = flags.objective?.map((wish) => findObjective(objectives, wish, "--objective"));
  const chosen = [...new Set(wished ?? objectives)];
  for (const setting of Object.values(CRITERION_SETTINGS)) {
    for (const text of flags[setting.key] ?? []) assign(chosen, setting, text);
  }
  return {
    adjusted: { ...original, objectives, options: { ...original.options, ...optionsOf(flags) } },
    kept: chosen.map((objective) => objectives.indexOf(objective)),
  };
}

/** For a tableau, whose objectives each have a table: one that is left out is not read, and closes no lane. */
export function onlyTables<T extends Adjustable>(original: T, kept: number[]): T {
  return { ...original, objectives: kept.map((p) => original.objectives[p]) };
}

/** For any other model, whose columns name their objectives: it is read whole, and then cut down. */
export function onlyObjectives(model: AnyModel, kept: number[]): AnyModel {
  if (model.kind === "linear") return onlyTables(model, kept);
  const moved = (change: Change): Change[] => {
    if (typeof change.what === "string") return [change];
    const objective = kept.indexOf(change.what.objective);
    return objective < 0 ? [] : [{ ...change, what: { objective } }];
  };
  const scenarios = model.scenarios.map((scenario) => ({
    ...scenario,
    changes: scenario.changes.flatMap(moved),
  }));
  return { ...onlyTables(model, kept), scenarios };
}
