import { showCell } from "../model/cell-faults";
import { KEY_HEADINGS } from "../model/column-registry";
import type { Draft, Placed } from "../model/draft";
import type { Findings } from "../model/findings";
import { gridCell, isBlank, listGrid, locateCell } from "../model/grid";
import { didYouMean } from "../model/name-finder";
import { nameKey, nameOf } from "../model/names";
import type { ProblemChange, ProblemRule } from "../model/problem";
import { readTable } from "../model/number-table";
import { plainWord } from "../model/setting-registry";
import { Surroundings } from "../model/surroundings";
import { listed, quote } from "../model/wording";
import { cellAddress, parseArea } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { gridOf } from "./areas";
import type { OnSheet, Wishes } from "./setup";

/** A column of a table of rules or of changes. Its first heading is the one that we write. */
export interface Field<Key extends string = string> {
  key: Key;
  headings: string[];
  holds: "name" | "number" | "cell";
}

export type ChangeRow = ProblemChange & { scenario: string };

const FILTERS = [
  { key: "from", headings: ["From", ...KEY_HEADINGS.from], holds: "name" },
  { key: "to", headings: ["To", ...KEY_HEADINGS.to], holds: "name" },
  { key: "mode", headings: ["Mode", ...KEY_HEADINGS.mode], holds: "name" },
  { key: "product", headings: ["Product", ...KEY_HEADINGS.product], holds: "name" },
] satisfies Field[] as Field<"from" | "to" | "mode" | "product">[];

/** In the order in which the model sheet has them, from column B on. */
export const RULE_FIELDS: Field<keyof ProblemRule>[] = [
  { key: "name", headings: ["Name", "Rule"], holds: "name" },
  ...FILTERS,
  { key: "atLeast", headings: ["At least", "Min", "Minimum"], holds: "number" },
  { key: "atMost", headings: ["At most", "Max", "Maximum"], holds: "number" },
];

export const CHANGE_FIELDS: Field<keyof ChangeRow>[] = [
  { key: "scenario", headings: ["Scenario", "Name"], holds: "name" },
  { key: "what", headings: ["What", "Change"], holds: "name" },
  { key: "site", headings: ["Site"], holds: "name" },
  ...FILTERS,
  { key: "times", headings: ["Times", "Factor"], holds: "number" },
  { key: "set", headings: ["Set", "Set to"], holds: "cell" },
];

function fieldHeaded(fields: Field[], heading: unknown): Field | undefined {
  return fields.find(({ headings }) => headings.map(plainWord).includes(plainWord(heading)));
}

const isRemark = (heading: unknown): boolean => /^(?:notes?|comments?|remarks?)$/.test(plainWord(heading));

function heads(fields: Field[], headings: unknown[]): boolean {
  return headings.every((heading) => isBlank(heading) || isRemark(heading) || fieldHeaded(fields, heading));
}

/** A table of lanes may have a minimum and a maximum too, so one of rules must say "rule", "at least" or "at most". */
export function isRulesHeader(headings: unknown[]): boolean {
  const words = headings.map(plainWord);
  const isBounded = headings.some((heading) => fieldHeaded(RULE_FIELDS, heading)?.holds === "number");
  return (
    heads(RULE_FIELDS, headings) && isBounded && words.some((word) => /^(?:rule|atleast|atmost)$/.test(word))
  );
}

export function isScenariosHeader(headings: unknown[]): boolean {
  const keys = headings.map((heading) => fieldHeaded(CHANGE_FIELDS, heading)?.key);
  return heads(CHANGE_FIELDS, headings) && keys.includes("scenario") && keys.includes("what");
}

/** What a row says, without its blank cells. `at` gives a field's cell and its address. */
export function readRow<Row>(
  fields: Field<keyof Row & string>[],
  at: (field: Field) => [content: unknown, cell: string] | undefined,
  findings: Findings,
): Row {
  const entries = fields.flatMap((field) => {
    const [content, cell = ""] = at(field) ?? [];
    if (isBlank(content)) return [];
    const refuse = (cure: string): [] => {
      findings.refuse(() => ({
        code: "bad-cell",
        message: `${showCell(content)} cannot stand under ${quote(field.headings[0])}. ${cure}`,
        cell,
      }));
      return [];
    };
    if (field.holds === "name")
      return nameOf(content) ? [[field.key, nameOf(content)]] : refuse("Type a name.");
    if (typeof content === "object" || typeof content === "boolean") return refuse("Type a number.");
    if (field.holds === "cell") return [[field.key, content]];
    const grid = listGrid([content], () => cell);
    const [number] = readTable(grid, "plain", new Surroundings([grid]), findings).crisp;
    return Number.isNaN(number) ? [] : [[field.key, number]];
  });
  return Object.fromEntries(entries);
}

/** Changes by their scenario. A row without a name goes on with the one above. */
export function byScenario<Change extends object>(
  rows: (Change & { scenario?: string })[],
): { name: string; changes: Change[] }[] {
  const scenarios = new Map<string, { name: string; changes: Change[] }>();
  let name = "";
  for (const { scenario, ...change } of rows) {
    name = scenario ?? name;
    if (!scenarios.has(nameKey(name))) scenarios.set(nameKey(name), { name, changes: [] });
    // A row with a name alone is a scenario that changes nothing yet.
    if (CHANGE_FIELDS.some(({ key }) => key in change))
      scenarios.get(nameKey(name))!.changes.push(change as Change);
  }
  return [...scenarios.values()];
}

function readHeaded<Row extends object>(
  book: Book,
  area: Area | undefined,
  fields: Field<keyof Row & string>[],
  findings: Findings,
): Placed<Row>[] {
  if (!area) return [];
  const grid = gridOf(book, area);
  const columns = new Map<string, number>();
  for (let column = 0; column < grid.width; column++) {
    const heading = gridCell(grid, column);
    const field = fieldHeaded(fields, heading);
    if (field && !columns.has(field.key)) columns.set(field.key, column);
    else if (!isBlank(heading) && !isRemark(heading)) {
      const known = fields.map(({ headings }) => headings[0]);
      const message = field
        ? `${showCell(heading)} heads two columns. Keep one.`
        : `${showCell(heading)} is no heading of this table.${didYouMean(nameOf(heading), known)} Use ${listed(known.map(quote), "or", known.length)}.`;
      findings.refuse(() => ({ code: "unknown-heading", message, cell: locateCell(grid, column) }));
    }
  }
  return Array.from({ length: grid.height - 1 }, (_, k) => (k + 1) * grid.width).flatMap((first) => {
    const locate = (key = ""): string => locateCell(grid, first + (columns.get(key) ?? 0));
    const row = readRow<Row>(
      fields,
      ({ key }) => (columns.has(key) ? [gridCell(grid, first + columns.get(key)!), locate(key)] : undefined),
      findings,
    );
    return Object.keys(row).length > 0 ? { ...row, locate } : [];
  });
}

/** A row of the model sheet knows its first cell, and has its fields in order after that. */
function onSheet<Row extends object>({ cell, ...row }: OnSheet<Row>, fields: Field[]): Placed<Row> {
  const first = parseArea(cell ?? "");
  const locate = (field?: string): string | undefined =>
    first
      ? cellAddress(first.sheet, first.top, first.left + 1 + fields.findIndex(({ key }) => key === field))
      : undefined;
  return { ...(row as Row), locate };
}

/** The rules and scenarios of the model sheet, then those of the user's own tables. */
export function readWishes(
  book: Book,
  wishes: Wishes,
  findings: Findings,
): Pick<Draft, "rules" | "scenarios"> {
  const kept = (wishes.scenarios ?? []).map(({ name, changes }) => ({
    name,
    changes: changes.map((change) => onSheet(change, CHANGE_FIELDS)),
  }));
  const tabled = byScenario<Placed<ProblemChange>>(
    readHeaded<ChangeRow>(book, wishes.scenarioTable, CHANGE_FIELDS, findings),
  );
  return {
    rules: [
      ...(wishes.rules ?? []).map((rule) => onSheet(rule, RULE_FIELDS)),
      ...readHeaded<ProblemRule>(book, wishes.ruleTable, RULE_FIELDS, findings),
    ],
    scenarios: [...kept, ...tabled].map((scenario) => ({
      ...scenario,
      locate: () => scenario.changes[0]?.locate?.("scenario"),
    })),
  };
}
