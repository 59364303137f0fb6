import type { PlanEntry } from "../analysis/types";
import { cellAddress } from "../cells/address";
import { cellAt, type Area, type Book, type CellValue, type Sheet } from "../cells/book";
import { readOwnSheetMark } from "../cells/own-sheet";
import { Findings } from "../model/findings";
import { laneBetween } from "../model/lane-order";
import type { Model } from "../model/model";
import { didYouMean } from "../model/name-finder";
import { nameKey } from "../model/names";
import { readTable } from "../model/number-table";
import { Surroundings } from "../model/surroundings";
import { listed, quote } from "../model/wording";
import { HEADS } from "../report/shipment-table";
import { CORNER } from "../report/wording";
import { gridOf, overlaps } from "./areas";

// A plan as a list of shipments: what `--out` and `--json` write, and the like typed by hand.

const KEYS = ["from", "to", "mode", "product"] as const;
type Key = (typeof KEYS)[number];

const HEADINGS: Record<Key | "amount", string[]> = {
  from: [HEADS.from, "Origin", "Source"],
  to: [HEADS.to, "Destination"],
  mode: [HEADS.mode, "Carrier"],
  product: [HEADS.product, "SKU", "Item"],
  amount: [HEADS.amount, "Quantity", "Qty", "Units", "Flow", "Shipped", "Volume"],
};

interface Line {
  name(key: Key): string;
  amount: number;
  locate(key: Key): string;
}

/** Names to their places. Of two alike, the one that `takes` picks counts. */
function placesOf(names: string[], takes: (k: number) => boolean = () => true): Map<string, number> {
  const places = new Map<string, number>();
  names.forEach((name, k) => (takes(k) || !places.has(nameKey(name))) && places.set(nameKey(name), k));
  return places;
}

function entriesOf(lines: Line[], { sites, lanes, modes, products, tableau }: Model): PlanEntry[] {
  // A source and a destination may share a name.
  const [leaves, reaches] = [new Set(lanes.from), new Set(lanes.to)];
  const split = tableau?.sourceCount;
  const names = {
    from: sites.names.slice(0, split),
    to: sites.names.slice(split),
    mode: modes,
    product: products,
  };
  const places = {
    from: placesOf(names.from, (site) => leaves.has(site)),
    to: placesOf(names.to, (site) => reaches.has(site + (split ?? 0))),
    mode: placesOf(modes),
    product: placesOf(products),
  };
  const findings = new Findings();
  /** A shipment that names no mode goes on the lane that has none, or on the only lane between its sites. */
  const soleMode = (from: number, to: number, line: Line): number | undefined => {
    if (!lanes.mode || laneBetween(lanes, from, to + (split ?? 0)) >= 0) return undefined;
    const open = [...modes.keys()].filter((mode) => laneBetween(lanes, from, to + (split ?? 0), mode) >= 0);
    if (open.length > 1) {
      const message = `This shipment has no "${HEADS.mode}". Use ${listed(
        open.map((mode) => quote(modes[mode])),
        "or",
      )}.`;
      findings.refuse(() => ({ code: "unknown-name", message, cell: line.locate("mode") }));
    }
    return open[0];
  };
  const entries = lines.map((line): PlanEntry => {
    const [source, destination, mode, product] = KEYS.map((key) => {
      const name = line.name(key);
      if (names[key].length === 0 || (key === "mode" && name === "")) return undefined;
      // An apostrophe keeps a spreadsheet from taking the name in a CSV file for a formula.
      const place = places[key].get(nameKey(name)) ?? places[key].get(nameKey(name.replace(/^'/, "")));
      if (place !== undefined || (name === "" && key === "product" && products.length === 1))
        return place ?? 0;
      const fact =
        name === ""
          ? `This shipment has no "${HEADS[key]}".`
          : `The model has no ${quote(name)} for "${HEADS[key]}".`;
      const cure = (): string =>
        didYouMean(name, names[key]) || ` Use ${listed(names[key].map(quote), "or")}.`;
      findings.refuse(() => ({ code: "unknown-name", message: fact + cure(), cell: line.locate(key) }));
      return 0;
    });
    const sole = mode === undefined ? soleMode(source!, destination!, line) : mode;
    return {
      source: source!,
      destination: destination!,
      amount: line.amount,
      ...(sole !== undefined && { mode: sole }),
      ...(product !== undefined && { product }),
    };
  });
  findings.throwIfRefused();
  return entries.filter(({ amount }) => amount);
}

/** The `shipments` of a result in JSON. */
export function planFromShipments(shipments: unknown[], model: Model): PlanEntry[] {
  const findings = new Findings();
  const lines = shipments.map((shipment, k): Line => {
    const fields: Record<string, unknown> = Object(shipment);
    if (!Number.isFinite(fields.amount)) {
      const message = 'A shipment needs a number as its "amount".';
      findings.refuse(() => ({ code: "bad-plan", message, cell: `shipments[${k}].amount` }));
    }
    return {
      name: (key) => String(fields[key] ?? ""),
      amount: Number(fields.amount),
      locate: (key) => `shipments[${k}].${key}`,
    };
  });
  findings.throwIfRefused();
  return entriesOf(lines, model);
}

function textOf(cell: CellValue | undefined): string {
  return typeof cell === "object" && cell ? String(Object.values(cell)[0]) : String(cell ?? "");
}

function linesBelow(book: Book, sheet: Sheet, header: number, inputs: Area[]): Line[] | null {
  const heads = Array.from(sheet.rows[header], (cell) => nameKey(textOf(cell)));
  // Of two columns that would do, the one with the earlier word counts.
  const columnOf = (key: Key | "amount"): number =>
    HEADINGS[key].map((word) => heads.indexOf(nameKey(word))).find((column) => column >= 0) ?? -1;
  const columns = Object.fromEntries(KEYS.map((key) => [key, columnOf(key)]));
  if (columns.from < 0 || columns.to < 0 || columnOf("amount") < 0) return null;
  const name = (row: number, key: Key): string => textOf(cellAt(sheet, row, columns[key]));
  const isShipment = (row: number): boolean =>
    name(row, "to") !== "" || !/^(totals?|sum)?$/i.test(name(row, "from"));
  // A list that heads its sheet has the sheet to itself, and may have gaps.
  let end = header === 0 ? sheet.rows.length : header + 1;
  while (isShipment(end)) end++;
  const area = {
    sheet: sheet.name,
    top: header + 1,
    left: columnOf("amount"),
    height: end - header - 1,
    width: 1,
  };
  if (inputs.some((input) => overlaps(input, area))) return null;
  const [grid, findings] = [gridOf(book, area), new Findings()];
  const { crisp } = readTable(grid, "shipment", new Surroundings([grid]), findings);
  findings.throwIfRefused();
  return Array.from(crisp).flatMap((amount, k) => {
    const row = area.top + k;
    const locate = (key: Key): string =>
      cellAddress(sheet.name, row, columns[key] < 0 ? area.left : columns[key]);
    return isShipment(row) ? { name: (key: Key) => name(row, key), amount, locate } : [];
  });
}

/** A tableau's own reader knows more layouts, and its grid may have been typed over; it cannot tell our columns apart. */
function suits(model: Model, sheet: Sheet, header: number): boolean {
  const kind = readOwnSheetMark(sheet)?.kind;
  if (kind === "model" || kind === "unfinished") return false;
  if (!model.tableau) return true;
  return kind ? !sheet.rows.some((cells) => cells?.[0] === CORNER) : header === 0 && sheet.rows[0].length > 3;
}

/** The first list headed From, To and Amount that is none of the model's `inputs`; null if there is none. */
export function flatPlan(book: Book, model: Model, inputs: Area[] = []): PlanEntry[] | null {
  const froms = HEADINGS.from.map(nameKey);
  for (const sheet of book.sheets) {
    for (const [header, cells] of sheet.rows.entries()) {
      const headed = cells?.some((cell) => typeof cell === "string" && froms.includes(nameKey(cell)));
      const lines = headed && suits(model, sheet, header) && linesBelow(book, sheet, header, inputs);
      if (lines) return entriesOf(lines, model);
    }
  }
  return null;
}
