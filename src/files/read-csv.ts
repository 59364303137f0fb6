import { parse } from "node:path";
import Papa from "papaparse";
import type { Notice } from "../model/notice";
import type { Book, CellValue } from "../cells/book";
import { withTabs } from "./aligned-text";
import { checkSplitNumbers, refuseUnsettledPoints } from "./csv-doubts";
import { ALIGNED, findSeparator } from "./csv-separator";
import { fileError } from "./file-error";
import { cellCounter, MAX_ROWS } from "./limits";

const DECLARED_SEPARATOR = /^"?sep=([^\n"])"?[^\p{L}\p{N}\n]*\n/iu;
const ERROR_VALUE = /^#(N\/A|NV|N\/D|[\p{Lu}¡¿/0]{3,12}[!?])$/u;
const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,14})$/;

/** A CSV file as a workbook of one sheet, named after the file as Excel names it. */
export function parseCsv(path: string, raw: string, separator?: string): { book: Book; notices: Notice[] } {
  // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
  const whole = raw.replace(/\r\r?\n|\r/g, "\n").replace(/\x1a$/, "");
  const declared = DECLARED_SEPARATOR.exec(whole);
  const body = whole.slice(declared?.[0].length);
  const found = separator ?? declared?.[1] ?? findSeparator(body);
  if (found === ALIGNED) checkSize(path, body, " ");
  const [text, delimiter] = found === ALIGNED ? [withTabs(body), "\t"] : [body, found];
  checkSize(path, text, delimiter);

  const rows: CellValue[][] = [];
  const cellOf = sharedCells();
  Papa.parse<string[]>(dropSpaceBeforeQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    // Text without quotes is split into all its lines at once, unless it comes in pieces.
    ...(!text.includes('"') && { chunkSize: 2 ** 20 }),
    step({ data, errors }) {
      if (errors.length > 0) throw quoteError(path, rows.length + 1);
      rows.push(rejoinBrackets(data, delimiter).map(cellOf));
    },
  });
  const sheet = { name: parse(path).name, rows };
  if (delimiter === ";") refuseUnsettledPoints(sheet);
  return {
    book: { sheets: [sheet], names: [] },
    notices: delimiter === "," ? checkSplitNumbers(sheet) : [],
  };
}

/** Counts before parsing, so that a file of nothing but separators is refused before it fills the memory. */
function checkSize(path: string, text: string, delimiter: string): void {
  const separator = delimiter.charCodeAt(0);
  let [rows, cells] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 10) rows++;
    else if (code === separator) cells++;
  }
  cellCounter(path)(rows + cells);
  if (rows > MAX_ROWS) {
    throw fileError(
      path,
      "too-many-rows",
      `The file has more than ${MAX_ROWS.toLocaleString("en-US")} rows.`,
    );
  }
}

function quoteError(path: string, row: number): Error {
  const cure = 'Close the quote, and write a quote inside a quoted cell as two ("").';
  return fileError(path, "bad-csv", `A quote in row ${row} does not end where its cell ends. ${cure}`);
}

/** People type `a, "b, c"`, where the standard allows no space before the quote. */
function dropSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(/"[^"]*"| +/g, (match, at: number) => {
    const startsCell = at === 0 || text[at - 1] === delimiter || text[at - 1] === "\n";
    return match[0] === " " && startsCell && text[at + match.length] === '"' ? "" : match;
  });
}

const OPENING = /^\s*[([<][-−\d\s.,;]+$/;
const INSIDE = /^[-−\d\s.,;]+$/;
const CLOSING = /^[-−\d\s.,;%]+[)\]>]\s*(;[\d\s.,%]+)?$/;

/** Mends a fuzzy number such as `(25,29,33)` that was typed without quotes and so fell into several fields. */
function rejoinBrackets(fields: string[], delimiter: string): string[] {
  const cells: string[] = [];
  for (let first = 0; first < fields.length; first++) {
    let last = first + 1;
    const opens = OPENING.test(fields[first]) && !fields[first].includes(delimiter);
    while (opens && last < first + 4 && INSIDE.test(fields[last] ?? "")) last++;
    if (opens && CLOSING.test(fields[last] ?? "")) {
      cells.push(fields.slice(first, last + 1).join(delimiter));
      first = last;
    } else cells.push(fields[first]);
  }
  return cells;
}

const MOST_SHARED = 100_000;

/** A long list repeats few names and rates. One string for each, and not for each cell, halves the memory. */
function sharedCells(): (field: string) => CellValue {
  const known = new Map<string, CellValue>();
  return (field) => {
    let cell = known.get(field);
    if (cell === undefined) {
      cell = toCell(field);
      if (known.size < MOST_SHARED) known.set(field, cell);
    }
    return cell;
  };
}

/** Only plain whole numbers become numbers: `007` may be a name, and its table decides what `1.234` is. */
function toCell(field: string): CellValue {
  const text = field.trim();
  if (text === "") return null;
  if (WHOLE_NUMBER.test(text)) return Number(text);
  if (text[0] === "#" && ERROR_VALUE.test(text)) return { error: text };
  // Exports write ="007" to keep Excel from making a number of it.
  return text[0] === "=" ? text.replace(/^="([^"]*)"$/, "$1") : text;
}
