import type { AnyModel } from "../model/linear-model";
import type { Change } from "../model/model";
import { nameKey, objectiveName } from "../model/names";
import type { Notice } from "../model/notice";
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
  objectives: { name?: string; limit?: number }[];
  options?: Options;
  scenarios?: { changes: { what: unknown }[] }[];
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

function keepCure({ name }: Named): string {
  return `To bound it without pursuing it, keep it and give --weight ${quote(`${name}=0`)}.`;
}

/** `0.5` is for all objectives, `0.9,,0.5` for each in turn, and `Cost=0.5` for one. */
function assign(objectives: Named[], setting: Setting, text: string): void {
  const flag = flagOf(setting);
  const set = (objective: Named, entry: string): Named =>
    Object.assign(objective, { [setting.key]: valueOf(setting, entry.trim()) });
  const [name, value] = nameAndValue(text);
  const entries = text.split(",");
  if (name === null && /\d,0\d\d(,|$)/.test(text)) {
    throw usageError(
      `${flag}: Commas part the objectives' values, so ${text} is not one number. Write it as ${text.replace(/,/g, "")}, or as NAME=${text.replace(/,/g, "")} for one objective.`,
    );
  }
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
): { adjusted: T; kept: number[]; notices: Notice[] } {
  const objectives = original.objectives.map((objective, p) => ({
    ...objective,
    name: objectiveName(objective.name, p),
  }));
  const wished = flags.objective?.map((wish) => findObjective(objectives, wish, "--objective"));
  const chosen = [...new Set(wished ?? objectives)];
  for (const setting of Object.values(CRITERION_SETTINGS)) {
    for (const text of flags[setting.key] ?? []) {
      const [name] = nameAndValue(text);
      const left = objectives.find((it) => !chosen.includes(it) && nameKey(it.name) === nameKey(name ?? ""));
      if (left)
        throw usageError(`${flagOf(setting)}: --objective leaves out ${quote(left.name)}. ${keepCure(left)}`);
      assign(chosen, setting, text);
    }
  }
  const notices = objectives
    .filter((objective) => typeof objective.limit === "number" && !chosen.includes(objective))
    .map((left) => ({
      code: "limit-dropped",
      message: `The limit on ${quote(left.name)} is not kept, because --objective leaves it out. ${keepCure(left)}`,
    }));
  return {
    adjusted: { ...original, objectives, options: { ...original.options, ...optionsOf(flags) } },
    kept: chosen.map((objective) => objectives.indexOf(objective)),
    notices,
  };
}

export function withNotices(model: AnyModel, notices: Notice[]): AnyModel {
  return { ...model, notices: [...notices, ...model.notices] };
}

/** For a tableau, whose objectives each have a table: one that is left out is not read, and closes no lane. */
export function onlyTables<T extends Adjustable>(original: T, kept: number[]): T {
  const left = original.objectives.filter((_, p) => !kept.includes(p)).map(({ name = "" }) => nameKey(name));
  const cut = { ...original, objectives: kept.map((p) => original.objectives[p]) };
  // Scenarios of the wrong shape go on as they are, to be refused.
  if (!Array.isArray(original.scenarios)) return cut;
  const stays = (change?: { what: unknown }): boolean => !left.includes(nameKey(String(change?.what)));
  const scenarios = original.scenarios.map((scenario) =>
    Array.isArray(scenario?.changes) ? { ...scenario, changes: scenario.changes.filter(stays) } : scenario,
  );
  return { ...cut, scenarios };
}

/** For any other model, whose columns name their objectives: it is read whole, and then cut down. */
export function onlyObjectives(model: AnyModel, kept: number[]): AnyModel {
  if (model.kind === "linear") return { ...model, objectives: kept.map((p) => model.objectives[p]) };
  const moved = (change: Change): Change[] => {
    if (typeof change.what === "string") return [change];
    const objective = kept.indexOf(change.what.objective);
    return objective < 0 ? [] : [{ ...change, what: { objective } }];
  };
  const scenarios = model.scenarios.map((scenario) => ({
    ...scenario,
    changes: scenario.changes.flatMap(moved),
  }));
  return { ...model, objectives: kept.map((p) => model.objectives[p]), scenarios };
}
