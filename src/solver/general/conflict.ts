import type { LinearModel } from "../../model/linear-model";
import { listed } from "../../model/wording";
import type { Column, LinearProgram, Term } from "../linear-program";
import { linearProgram } from "./from-linear";
import type { Highs } from "./highs";
import { scaleProgram } from "./scaling";
import { cellLabel } from "./unbounded";

/** After this many milliseconds the conflict is named as it stands, with some constraints to spare. */
const PATIENCE = 2000;

/** The rows with a price when the least is paid for breaking rows. By Farkas's lemma they alone conflict. */
function pricedRows(highs: Highs, { columns, rows }: LinearProgram): number[] {
  const excess = rows.flatMap((): Column[] => [0, 1].map(() => ({ cost: 1, lower: 0, upper: Infinity })));
  const elastic = rows.map((row, r) => {
    const own: Term[] = [
      [columns.length + 2 * r, 1],
      [columns.length + 2 * r + 1, -1],
    ];
    return { ...row, terms: [...row.terms, ...own] };
  });
  const answer = highs.solve({ columns: [...columns, ...excess], rows: elastic });
  const duals = answer.status === "optimal" ? answer.duals?.rows : undefined;
  return [...rows.keys()].filter((r) => !duals || Math.abs(duals[r]) > 1e-9);
}

/** Few rows that no solution meets together, by Chinneck's deletion filter; null if all can be met. */
function conflictingRows(highs: Highs, { columns, rows }: LinearProgram, deadline: number): number[] | null {
  const conflict = (some: number[]): boolean =>
    highs.solve({ columns, rows: some.map((r) => rows[r]) }, { deadline }).status === "infeasible";
  const priced = columns.some(({ whole }) => whole) ? [] : [pricedRows(highs, { columns, rows })];
  let kept = [...priced, [...rows.keys()]].find(conflict);
  if (!kept) return null;
  for (let run = Math.ceil(kept.length / 2); run >= 1; run = run > 1 ? Math.ceil(run / 2) : 0) {
    for (let at = 0; at < kept.length && performance.now() < deadline;) {
      const rest: number[] = [...kept.slice(0, at), ...kept.slice(at + run)];
      if (conflict(rest)) kept = rest;
      else at += run;
    }
  }
  return kept;
}

/** Why no values meet a linear model's constraints; null if some do, or if that is not known in time. */
export function explainConflict(highs: Highs, model: LinearModel): string | null {
  const program = scaleProgram(linearProgram(model));
  const rows = program.rows.slice(0, model.constraints.length);
  const fractions = program.columns.map((column) => ({ ...column, whole: false }));
  const patience = (share: number): number =>
    performance.now() + PATIENCE + share * model.options.timeLimit * 1000;
  const always = conflictingRows(highs, { columns: fractions, rows }, patience(0));
  const found = always ?? conflictingRows(highs, { columns: program.columns, rows }, patience(0.2));
  if (!found || found.length === 0) return null;
  const names = listed(found.map((row) => cellLabel(model.constraints[row])));
  const free = fractions.map(() => ({ cost: 0, lower: -Infinity, upper: Infinity }));
  const byItself =
    highs.solve({ columns: free, rows: found.map((row) => rows[row]) }).status === "infeasible";
  const binary = model.variables.some(({ upper }) => upper < Infinity)
    ? ", and the binary ones at most 1"
    : "";
  const signs = byItself ? "" : ` while the changing cells are at least 0${binary}`;
  const bounds = always ? signs : " in whole numbers, though fractions would do";
  return found.length === 1
    ? `No values meet the constraint ${names}${bounds}. Ease it, or check its formulas.`
    : `No values meet these ${found.length} constraints together${bounds}: ${names}. Ease one of them.`;
}
