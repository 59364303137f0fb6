import type { Box } from "../../cells/book";
import { TAKEN, TEXT, type Cells, type View } from "./cells";
import { siteMeaning } from "./meanings";
import { isFiller, isTelling, marginRole, saysCapacity } from "./words";

const LONGEST_TITLE = 80;
const ROWS_ABOVE = 4;

/** Without its number and its closing colon: "Table 2. Labour cost:" is "Labour cost". */
export function tidyTitle(text: string): string {
  return text
    .replace(/^(?:table|tab\.|tabelle|tableau|tabla) ?\d+[a-z]? ?[.:–—-]? ?/i, "")
    .replace(/ ?:$/, "");
}

function isNote(text: string): boolean {
  return (
    text.length > LONGEST_TITLE ||
    /^(?:\*|n\.?b\b|notes?\b|source ?:)/i.test(text) ||
    (/[a-z]\.$/.test(text) && text.split(" ").length > 4)
  );
}

/** The heading of a line of values. It may take two cells, as "Fixed" over "cost" and "Capacity" over "(t)" do. */
export function headingAt(view: View, line: number, at: number, names: number): string {
  const heading = view.name(line, at);
  const isAlone = view.kind(line, at - 1) % TAKEN === TEXT && view.name(names, at - 1) === "";
  const upper = isAlone ? view.name(line, at - 1) : "";
  const isPart = siteMeaning(heading) === null || /^(?:costs?|charges?)\b/i.test(heading);
  const completes =
    isPart && upper.split(" ").length <= 2 && siteMeaning(`${upper} ${heading}`) !== siteMeaning(heading);
  return upper && completes ? `${upper} ${heading}`.trim() : heading;
}

/** The texts above a box, nearest first, as far as the table before it. */
export function textsAbove({ rows }: Cells, { top, left, width }: Box): string[] {
  const texts: string[] = [];
  for (let row = top - 1; row >= Math.max(0, top - ROWS_ABOVE); row--) {
    const columns = [...Array.from({ length: width }, (_, k) => left + k), left - 1];
    const filled = columns.filter((column) => rows.kind(row, column) > 0);
    if (filled.some((column) => column >= left && rows.kind(row, column) % TAKEN !== TEXT)) break;
    const free = filled.filter((column) => rows.kind(row, column) === TEXT);
    if (free.length < filled.filter((column) => column >= left).length) break;
    texts.push(...free.slice(0, 2).map((column) => rows.name(row, column)));
  }
  return texts;
}

/** What may name the table in a box, best first: its corner cell, the texts above it, and a sheet that is its alone. */
export function titlesOf(cells: Cells, box: Box, aloneOnSheet: boolean, inside: string[] = []): string[] {
  const usable = (texts: string[]): string[] =>
    texts
      .filter((text) => !isNote(text))
      .map(tidyTitle)
      .filter((text) => !isFiller(text) && (!marginRole(text) || saysCapacity(text) || isTelling(text)));
  const corner = usable(
    cells.rows.kind(box.top, box.left) % TAKEN === TEXT ? [cells.rows.name(box.top, box.left)] : [],
  );
  const above = usable([...inside, ...textsAbove(cells, box)]);
  const sheet = usable(aloneOnSheet ? [cells.sheet.name] : []);
  // The nearest text is the title, unless it is only a line of units; those further up speak of the whole sheet.
  const nearest = /^(?:\(|in\b|per\b)/i.test(above[0] ?? "") ? above.slice(1, 2) : above.slice(0, 1);
  const telling = [...corner, ...nearest, ...sheet].filter(isTelling);
  return [...new Set([...telling, ...nearest, ...corner, ...sheet, ...above.slice(0, 1)])];
}
