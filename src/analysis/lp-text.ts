import type { Column, LinearProgram, Row, Term } from "../solver/linear-program";

/** The first comment of an exported file, by which the command line knows it again. */
export const LP_CREDIT = "Written by NCPA for Excel.";

/** Some readers stop at 255 bytes a line. */
const LINE_WIDTH = 100;
const COMMENT_BYTES = 240;

export interface LpNames {
  columns: string[];
  rows: string[];
  comments: string[];
}

/** The program in CPLEX's LP format, as the maximum of its negated cost. */
export function lpText({ columns, rows }: LinearProgram, names: LpNames): string {
  const sum = (terms: Term[]): string[] =>
    // The format has no empty sum.
    (terms.length > 0 ? terms : [[0, 0]]).map(([column, factor]) => {
      const size = Math.abs(factor) === 1 ? "" : `${Math.abs(factor)} `;
      return `${factor < 0 ? "-" : "+"} ${size}${names.columns[column]}`;
    });
  const score = columns.flatMap(({ cost }, column): Term[] => (cost === 0 ? [] : [[column, -cost]]));
  const whole = names.columns.filter((_, column) => columns[column].whole);
  return [
    ...names.comments.map(comment),
    "Maximize",
    wrapped(["score:", ...sum(score)]),
    "Subject To",
    ...rows.flatMap((row, r) =>
      sidesOf(row).map(([suffix, limit]) =>
        wrapped([`${names.rows[r]}${suffix}:`, ...sum(row.terms), limit]),
      ),
    ),
    "Bounds",
    ...columns.flatMap((column, c) => boundOf(column, names.columns[c])),
    ...(whole.length > 0 ? ["General", wrapped(whole)] : []),
    "End",
    "",
  ].join("\n");
}

/** Not every reader takes a row with two limits, so that makes two rows. */
function sidesOf({ lower, upper }: Row): [suffix: string, limit: string][] {
  if (lower === upper) return [["", `= ${lower}`]];
  if (lower === -Infinity) return upper === Infinity ? [] : [["", `<= ${upper}`]];
  return upper === Infinity
    ? [["", `>= ${lower}`]]
    : [
        ["_least", `>= ${lower}`],
        ["_most", `<= ${upper}`],
      ];
}

function boundOf({ lower, upper }: Column, name: string): string[] {
  if (upper < Infinity) return [` ${lower === -Infinity ? "-inf" : lower} <= ${name} <= ${upper}`];
  if (lower === -Infinity) return [` ${name} free`];
  return lower === 0 ? [] : [` ${name} >= ${lower}`];
}

function wrapped(words: string[]): string {
  const lines = [""];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push("  ");
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}

/** A user's text cannot leave its comment: nothing in it ends the line, or opens a comment of several lines. */
function comment(text: string): string {
  const line = text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ").replaceAll("\\*", "\\ *");
  const { read } = new TextEncoder().encodeInto(line, new Uint8Array(COMMENT_BYTES));
  return `\\ ${line.slice(0, read)}${read < line.length ? "..." : ""}`;
}
