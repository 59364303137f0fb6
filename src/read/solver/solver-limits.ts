import type { Area, Book } from "../../cells/book";
import { overlaps, sameArea, sheetOf } from "../areas";
import type { Pair } from "../layout/block";
import { referencesIn, type SolverConstraint, type SolverNames } from "./solver-names";

/** Sums of the plan, held against amounts. */
export interface Limit {
  sums: Area;
  relation: "<=" | "=" | ">=";
  amounts: Area;
}

/** What Solver's constraints say of a plan. */
export interface Limits {
  limits: Limit[];
  /** The limits on the plan's rows and on its columns, if it has both. */
  sides?: Pair<Limit>;
  capacity?: Area;
  wholeUnits: boolean;
  /** Where the constraints of any other kind stand. */
  others: Area[];
}

const REVERSED = { "<=": ">=", "=": "=", ">=": "<=" } as const;

function firstFormula(book: Book, area: Area): string | undefined {
  return sheetOf(book, area).formulas?.[area.top]?.[area.left];
}

/** The ranges that an area's first formula names. */
function precedents(book: Book, area: Area): Area[] {
  return referencesIn(book, sheetOf(book, area), firstFormula(book, area) ?? "");
}

/** Solver takes a constraint either way round; here the sums always come first. */
function asLimit(book: Book, plan: Area, { left, relation, right }: SolverConstraint): Limit | null {
  if (!left || typeof right === "string" || !(relation === "<=" || relation === "=" || relation === ">="))
    return null;
  if (left.height * left.width !== right.height * right.width) return null;
  const usesPlan = (area: Area): boolean =>
    overlaps(area, plan) || precedents(book, area).some((other) => overlaps(other, plan));
  return usesPlan(right) && !usesPlan(left)
    ? { sums: right, relation: REVERSED[relation], amounts: left }
    : { sums: left, relation, amounts: right };
}

function joined(a: Area, b: Area): Area | null {
  if (a.sheet !== b.sheet) return null;
  if (a.width === 1 && b.width === 1 && a.left === b.left && a.top + a.height === b.top)
    return { ...a, height: a.height + b.height };
  return a.height === 1 && b.height === 1 && a.top === b.top && a.left + a.width === b.left
    ? { ...a, width: a.width + b.width }
    : null;
}

/** Constraints that were entered one cell at a time, as whole ranges. */
function joinNeighbours(limits: Limit[]): Limit[] {
  const whole: Limit[] = [];
  for (const next of limits.toSorted((a, b) => a.sums.top - b.sums.top || a.sums.left - b.sums.left)) {
    const before = whole.find(
      ({ sums, relation, amounts }) =>
        relation === next.relation && joined(sums, next.sums) && joined(amounts, next.amounts),
    );
    if (before)
      [before.sums, before.amounts] = [
        joined(before.sums, next.sums)!,
        joined(before.amounts, next.amounts)!,
      ];
    else whole.push({ ...next });
  }
  return whole;
}

/** Whether a limit is on the sums of the plan's rows (0) or columns (1): by its formulas, or else by its place. */
function sumsAxis(book: Book, plan: Area, { sums }: Limit, axis: number): boolean {
  const line = axis === 0 ? { ...plan, height: 1 } : { ...plan, width: 1 };
  if (sums.height * sums.width !== (axis === 0 ? plan.height : plan.width)) return false;
  const formula = firstFormula(book, sums);
  if (formula === undefined) {
    return axis === 0
      ? sums.top === plan.top && sums.width === 1
      : sums.left === plan.left && sums.height === 1;
  }
  const added = precedents(book, sums);
  if (/^=\+?SUM\([^,()]+\)$/i.test(formula)) return added.length === 1 && sameArea(added[0], line);
  return (
    /^=[+$\w]+$/.test(formula) &&
    added.length === line.height * line.width &&
    added.every((cell) => overlaps(cell, line))
  );
}

export function readConstraints(book: Book, { changing: plan, constraints }: SolverNames): Limits {
  const found: Limits = { limits: [], wholeUnits: false, others: [] };
  for (const constraint of constraints) {
    const { left, relation, right } = constraint;
    const onPlan = sameArea(left ?? undefined, plan);
    const limit = asLimit(book, plan, constraint);
    if (onPlan && relation === ">=" && right === "0") continue;
    if (onPlan && (relation === "int" || relation === "bin")) found.wholeUnits = true;
    if (limit && sameArea(limit.sums, plan) && limit.relation === "<=") found.capacity = limit.amounts;
    else if (limit && !overlaps(limit.sums, plan)) found.limits.push(limit);
    else if (!(onPlan && relation === "int")) found.others.push(left ?? plan);
  }
  const limits = joinNeighbours(found.limits);
  const [rows, columns] = [0, 1].map((axis) => limits.find((limit) => sumsAxis(book, plan, limit, axis)));
  return { ...found, limits, ...(rows && columns && rows !== columns && { sides: [rows, columns] }) };
}
