import * as v from "valibot";
import { buildModel } from "./build-model";
import type { DraftObjective, Placed } from "./draft";
import { Findings } from "./findings";
import { networkDraft } from "./from-network";
import { listGrid, type Grid } from "./grid";
import { matrixIndex } from "./lane-index";
import { steps } from "./lane-order";
import type { Model } from "./model";
import { defaultNames, distinctNames, objectiveName, type Side } from "./names";
import type { NetworkProblem, Problem } from "./problem";
import {
  checkObjectives,
  checkSize,
  isRecord,
  must,
  OBJECTIVE_SETTINGS,
  OPTIONS,
  strictRecord,
} from "./settings";
import { tableauDraft, type LaneCells, type SiteCells } from "./tableau-draft";
import { quote } from "./wording";

// The schema stops at each list of data: walking a million cells is left to the table reader.
const ANY_LIST = v.custom<unknown[]>(Array.isArray, must("a list"));
const LIST = v.custom<unknown[]>(
  (input) => Array.isArray(input) && input.length > 0,
  must("a list of at least one"),
);
const TEXT = v.string(must("text"));
const NUMBER = v.nullish(v.custom(Number.isFinite, must("a number")));
const NAME = v.nullish(v.union([v.string(), v.number()], must("a name")));
const NAMES = v.nullish(v.custom(isNames, must("a name or a list of names")));

function isNames(input: unknown): boolean {
  const names = [input].flat();
  return names.length > 0 && names.every((name) => typeof name === "string" || typeof name === "number");
}

function records(list: typeof LIST, entries: v.ObjectEntries): v.GenericSchema {
  return v.pipe(list, v.array(strictRecord(entries)));
}

const WISHES = {
  options: v.nullish(OPTIONS),
  rules: v.nullish(
    records(ANY_LIST, {
      name: v.nullish(TEXT),
      from: NAMES,
      to: NAMES,
      mode: NAMES,
      product: NAMES,
      atLeast: NUMBER,
      atMost: NUMBER,
    }),
  ),
  scenarios: v.nullish(
    records(ANY_LIST, {
      name: TEXT,
      changes: records(ANY_LIST, {
        what: TEXT,
        site: NAME,
        from: NAME,
        to: NAME,
        mode: NAME,
        product: NAME,
        times: NUMBER,
        set: v.optional(v.unknown()),
      }),
    }),
  ),
};

const TABLEAU = strictRecord({
  sources: v.nullish(LIST),
  destinations: v.nullish(LIST),
  supply: LIST,
  demand: LIST,
  capacity: v.nullish(LIST),
  objectives: records(LIST, {
    name: v.nullish(TEXT),
    values: LIST,
    survival: v.nullish(LIST),
    ...OBJECTIVE_SETTINGS,
  }),
  ...WISHES,
});

const NETWORK = strictRecord({
  products: v.nullish(ANY_LIST),
  sites: LIST,
  lanes: ANY_LIST,
  objectives: records(LIST, { name: v.nullish(TEXT), ...OBJECTIVE_SETTINGS }),
  ...WISHES,
});

function checkOutline(problem: unknown, findings: Findings): asserts problem is Problem | NetworkProblem {
  const { objectives, sites, lanes } = isRecord(problem) ? problem : ({} as Record<string, unknown>);
  if (Array.isArray(objectives)) checkSize(objectives.length, "objectives", "objectives");
  const schema = sites === undefined && lanes === undefined ? TABLEAU : NETWORK;
  for (const { path = [], message } of v.safeParse(schema, problem).issues ?? []) {
    const keys = path.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
    const last = path.at(-1)?.key;
    const subject =
      typeof last === "string"
        ? quote(last)
        : last === undefined
          ? "The problem"
          : `Each of the ${path.at(-2)?.key}`;
    const cell = keys.join("").slice(1) || undefined;
    findings.refuse(() => ({ code: "bad-problem", message: `${subject} ${message}.`, cell }));
  }
  findings.throwIfRefused();
}

function checkLength(list: unknown, length: number, path: string, side: Side, findings: Findings): boolean {
  if (Array.isArray(list) && list.length === length) return true;
  findings.refuse(() => ({
    code: "wrong-shape",
    message: `This must be a list of ${length}, one for each ${side}; it is ${Array.isArray(list) ? `a list of ${list.length}` : "not a list"}.`,
    cell: path,
  }));
  return false;
}

function siteNames(names: unknown[] | undefined, count: number, side: Side, findings: Findings): string[] {
  if (!names || !checkLength(names, count, `${side}s`, side, findings)) return defaultNames(side, count);
  return distinctNames(names, side, (k) => `${side}s[${k}]`, findings);
}

/** A JSON matrix as a grid. One of the wrong shape is refused, and stands as an empty grid. */
export function matrixGrid(
  rows: unknown,
  height: number,
  width: number,
  path: string,
  findings: Findings,
): Grid {
  const locate = (row: number, column: number): string => `${path}[${row}][${column}]`;
  const fits =
    checkLength(rows, height, path, "source", findings) &&
    Array.from(rows as unknown[], (row, k) =>
      checkLength(row, width, `${path}[${k}]`, "destination", findings),
    ).every(Boolean);
  return {
    rows: fits ? (rows as unknown[][]) : [],
    top: 0,
    left: 0,
    height: fits ? height : 0,
    width,
    locate,
  };
}

function siteCells(amounts: unknown[], path: string): SiteCells[] {
  return [{ grid: listGrid(amounts, (site) => `${path}[${site}]`), cells: steps(amounts.length) }];
}

function matrixDraft(
  problem: Problem,
  objectives: DraftObjective[],
  findings: Findings,
): ReturnType<typeof tableauDraft> {
  const [height, width] = [problem.supply.length, problem.demand.length];
  checkSize(height * width, "lanes");
  const index = matrixIndex(steps(height, width), steps(width), height * width);
  const laneCells = (rows: unknown, path: string): LaneCells => {
    const grid = matrixGrid(rows, height, width, path, findings);
    return { grid, index: grid.height > 0 ? index : matrixIndex(steps(height).fill(-1), steps(width), 0) };
  };
  return tableauDraft({
    objectives: problem.objectives.map(({ values, survival }, p) => ({
      ...objectives[p],
      values: laneCells(values, `objectives[${p}].values`),
      survival: survival ? laneCells(survival, `objectives[${p}].survival`) : undefined,
    })),
    sources: siteNames(problem.sources, height, "source", findings),
    destinations: siteNames(problem.destinations, width, "destination", findings),
    supply: siteCells(problem.supply, "supply"),
    demand: siteCells(problem.demand, "demand"),
    capacity: problem.capacity ? laneCells(problem.capacity, "capacity") : undefined,
  });
}

function placed<Entry>(entries: Entry[] | undefined, path: string): Placed<Entry>[] {
  return (entries ?? []).map((entry, k) => ({
    ...entry,
    locate: (field?: string) => `${path}[${k}]${field ? `.${field}` : ""}`,
  }));
}

/** Checks a tableau or a network, as parsed from JSON, and makes it crisp. Throws an InputError that gives JSON paths. */
export function modelFromProblem(problem: unknown): Model {
  const findings = new Findings();
  checkOutline(problem, findings);
  const locateSetting = (key: string, p?: number): string =>
    `${p === undefined ? "options" : `objectives[${p}]`}.${key}`;
  const objectives = problem.objectives.map((objective, p) => ({
    ...objective,
    name: objectiveName(objective.name, p),
  }));
  checkObjectives(objectives, (p, key) => locateSetting(key, p), findings);
  const isNetwork = (given: Problem | NetworkProblem): given is NetworkProblem =>
    Array.isArray((given as NetworkProblem).sites);
  const draft = {
    ...(isNetwork(problem)
      ? networkDraft(problem, objectives, findings)
      : matrixDraft(problem, objectives, findings)),
    options: problem.options ?? {},
    locateSetting,
    rules: placed(problem.rules, "rules"),
    scenarios: placed(problem.scenarios, "scenarios").map((scenario, k) => ({
      ...scenario,
      changes: placed(scenario.changes, `scenarios[${k}].changes`),
    })),
  };
  return buildModel(draft, findings);
}
