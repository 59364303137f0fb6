import * as v from "valibot";
import { buildModel } from "./build-model";
import { showCell } from "./cell-faults";
import type { LaneCells, SiteCells } from "./draft";
import { Findings } from "./findings";
import type { Grid } from "./grid";
import { matrixIndex, steps } from "./lane-index";
import type { Model } from "./model";
import { defaultNames, nameKey, objectiveName, type Side } from "./names";
import type { Problem } from "./problem";
import { checkObjectives, checkSize, must, OBJECTIVE_SETTINGS, OPTIONS, strictRecord } from "./settings";
import { quote } from "./wording";

// The schema stops at each list: walking a million cells is left to the table reader.
const LIST = v.custom<unknown[]>(
  (input) => Array.isArray(input) && input.length > 0,
  must("a list of at least one"),
);

const PROBLEM = strictRecord({
  sources: v.nullish(LIST),
  destinations: v.nullish(LIST),
  supply: LIST,
  demand: LIST,
  capacity: v.nullish(LIST),
  objectives: v.pipe(
    LIST,
    v.array(
      strictRecord({
        name: v.nullish(v.string(must("text"))),
        values: LIST,
        survival: v.nullish(LIST),
        ...OBJECTIVE_SETTINGS,
      }),
    ),
  ),
  options: v.nullish(OPTIONS),
});

function checkOutline(problem: unknown, findings: Findings): asserts problem is Problem {
  const objectives = (problem as Partial<Problem> | null | undefined)?.objectives;
  if (Array.isArray(objectives)) checkSize(objectives.length, "objectives", "objectives");
  for (const { path = [], message } of v.safeParse(PROBLEM, problem).issues ?? []) {
    const keys = path.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
    const last = path.at(-1)?.key;
    const subject =
      typeof last === "string" ? quote(last) : last === undefined ? "The problem" : "An objective";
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
  const seen = new Set<string>();
  return Array.from(names, (name, k) => {
    const text = typeof name === "string" || typeof name === "number" ? String(name) : "";
    const key = nameKey(text);
    const cell = `${side}s[${k}]`;
    if (key === "") {
      findings.refuse(() => ({
        code: "missing-name",
        message: `${showCell(name)} is no name. Name the ${side} in text.`,
        cell,
      }));
    } else if (seen.has(key)) {
      const message = `Two ${side}s are named ${quote(text)}. Give each a name of its own.`;
      findings.refuse(() => ({ code: "duplicate-name", message, cell }));
    }
    seen.add(key);
    return text;
  });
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
  const locate = (_: number, column: number): string => `${path}[${column}]`;
  return [
    { grid: { rows: [amounts], top: 0, left: 0, height: 1, width: amounts.length, locate }, cells: null },
  ];
}

/** Checks a Problem, as parsed from JSON, and makes it crisp. Throws an InputError that gives JSON paths. */
export function modelFromProblem(problem: unknown): Model {
  const findings = new Findings();
  checkOutline(problem, findings);
  const [height, width] = [problem.supply.length, problem.demand.length];
  checkSize(height * width, "lanes");

  const index = matrixIndex(steps(height, width), steps(width), height * width);
  const laneCells = (rows: unknown, path: string): LaneCells => {
    const grid = matrixGrid(rows, height, width, path, findings);
    return { grid, index: grid.height > 0 ? index : matrixIndex(steps(height).fill(-1), steps(width), 0) };
  };
  const objectives = problem.objectives.map((objective, p) => ({
    ...objective,
    name: objectiveName(objective.name, p),
    values: laneCells(objective.values, `objectives[${p}].values`),
    survival: objective.survival ? laneCells(objective.survival, `objectives[${p}].survival`) : undefined,
  }));
  checkObjectives(objectives, (p, key) => `objectives[${p}].${key}`, findings);
  const draft = {
    sources: siteNames(problem.sources, height, "source", findings),
    destinations: siteNames(problem.destinations, width, "destination", findings),
    supply: siteCells(problem.supply, "supply"),
    demand: siteCells(problem.demand, "demand"),
    capacity: problem.capacity ? laneCells(problem.capacity, "capacity") : undefined,
    objectives,
    options: problem.options ?? {},
  };
  return buildModel(draft, findings);
}
