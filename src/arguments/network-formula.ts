import { COLUMNS, KEY_HEADINGS, type ColumnKind } from "../model/column-registry";
import { Findings } from "../model/findings";
import { gridCell, isBlank, locateCell } from "../model/grid";
import { didYouMean } from "../model/name-finder";
import { nameKey, nameOf } from "../model/names";
import { InputError, type Notice } from "../model/notice";
import { listed, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { gridOf } from "../read/areas";
import { isMoney } from "../read/display";
import { proposedSense, saysCost } from "../read/layout/words";
import type { Column, LaneBlock, NamedObjective, NetworkSetup, SiteBlock } from "../read/setup";
import { forEachFilled } from "../stored/fingerprint";
import { phrasesOf, readHeading, stemOf, type Heading } from "./headings";
import { optionEntries } from "./option-entries";
import { applyOptions, settingNamed, type Display } from "./options";

type Of = keyof typeof COLUMNS;

/** A column under its heading. */
interface Headed extends Heading {
  text: string;
  cell: string;
  values: Area;
}

/** Words that say only that a column is of money, and the words of a unit. */
const FILLER = /\b(?:costs?|charges?|fees?|penalty|prices?|revenue|unit|per \p{L}+|eur|usd|gbp|t|kg)\b/gu;
const GAIN = /\b(?:prices?|revenue|profit|margin)\b/i;

function kindOf(of: Of, meaning = ""): ColumnKind | undefined {
  return (COLUMNS[of] as Record<string, ColumnKind | undefined>)[meaning];
}

class NetworkReader {
  readonly findings = new Findings();

  constructor(private readonly book: Book) {}

  headed(of: Of, area: Area): Headed[] {
    const grid = gridOf(this.book, area);
    if (grid.height < 2 || grid.width < 2) {
      const message = `The ${of} must be a table with its row of headings, as in NCPA.NETWORK(sites, lanes).`;
      throw new InputError([{ code: "bad-argument", message, cell: areaAddress(area) }]);
    }
    return Array.from({ length: grid.width }, (_, k) => k).flatMap((k) => {
      const [text, cell] = [nameOf(gridCell(grid, k)), locateCell(grid, k)];
      const values = {
        sheet: area.sheet,
        top: grid.top + 1,
        left: grid.left + k,
        height: grid.height - 1,
        width: 1,
      };
      let isEmpty = true;
      if (text === "") forEachFilled(this.book, values, (content) => (isEmpty &&= isBlank(content)));
      if (!isEmpty)
        this.refuse(cell, "This column has no heading. Give it one, or leave it out of the range.");
      return text === "" || /^(?:notes?|comments?)$/i.test(text)
        ? []
        : { ...readHeading(of, text), text, cell, values };
    });
  }

  /** Those that the options name; else every column of the lanes whose heading speaks of a cost, a time or the like. */
  objectives(lanes: Headed[], named: string[]): NamedObjective[] {
    const likely = lanes.filter(
      ({ meaning, rest, level = "likely" }) =>
        !meaning && level === "likely" && saysCost(rest) && !rest.includes("%"),
    );
    const names =
      named.length > 0 ? named : [...new Map(likely.map(({ rest }) => [nameKey(rest), rest])).values()];
    return (names.length > 0 ? names : ["Cost"]).map((name) => ({ name, sense: proposedSense(name) }));
  }

  block(of: Of, headed: Headed[], area: Area, objectives: NamedObjective[]): LaneBlock | SiteBlock {
    const keys: Record<string, Area> = {};
    const columns = new Map<string, Column<string> & { first: Headed }>();
    for (const each of headed) {
      const column =
        each.meaning && each.meaning in KEY_HEADINGS ? undefined : this.column(of, each, objectives);
      if (column === null) continue;
      const id = column
        ? `${column.role} ${column.objective} ${of === "sites" && column.role === "values" && stemOf(each.text)}`
        : each.meaning!;
      if (column && !columns.has(id)) columns.set(id, { ...column, values: undefined!, first: each });
      const owner: Record<string, unknown> = column ? (columns.get(id) as never) : keys;
      const field = !column ? id : each.level === "low" || each.level === "high" ? each.level : "values";
      if (owner[field])
        this.refuse(
          each.cell,
          `${quote(each.text)} says the same as an earlier heading. Keep one. For several products, add a column headed "Product".`,
        );
      owner[field] = each.values;
    }
    for (const key of of === "lanes" ? (["from", "to"] as const) : (["names"] as const)) {
      const heading = key === "names" ? "Site" : key === "from" ? "From" : "To";
      if (!keys[key])
        this.refuse(
          areaAddress(area),
          `The ${of} need a column headed ${quote(heading)}. The sites come first: NCPA.NETWORK(sites, lanes).`,
        );
    }
    const { product, ...names } = keys;
    const finished = [...columns.values()].map(({ first, ...column }) => {
      if (!column.values)
        this.refuse(first.cell, `${quote(first.text)} has no column of likely values beside it. Add one.`);
      return { ...column, ...(product && kindOf(of, column.role)?.byProduct && { product }) };
    });
    return { of, ...names, columns: finished } as LaneBlock | SiteBlock;
  }

  /** Null once its heading has been refused. */
  private column(of: Of, headed: Headed, objectives: NamedObjective[]): Column<string> | null {
    const { meaning, rest, text, values, cell } = headed;
    if (meaning && !kindOf(of, meaning)?.byObjective) return { role: meaning, heading: text, values };
    const role = meaning ?? "values";
    const isAlike = (same: (text: string) => string) => (objective: NamedObjective) =>
      same(objective.name) === same(rest);
    const named =
      objectives.find(isAlike(nameKey)) ??
      objectives.find(isAlike(stemOf)) ??
      objectives.find(
        ({ name }) =>
          meaning &&
          ` ${rest} `
            .replace(` ${stemOf(name)} `, " ")
            .replace(FILLER, "")
            .trim() === "" &&
          ` ${rest} `.includes(` ${stemOf(name)} `),
      );
    const isPlain =
      (meaning !== undefined || of === "sites") && stemOf(rest).replace(FILLER, "").trim() === "";
    if (role === "survival" && !named && isPlain) return { role, heading: text, values };
    const objective =
      named ?? (isPlain ? (objectives.find(({ name }) => isMoney(name)) ?? objectives[0]) : undefined);
    if (!objective) {
      const known = [...phrasesOf(of).map(([phrase]) => phrase), ...objectives.map(({ name }) => name)];
      const cure =
        of === "lanes"
          ? `If it is an objective, name all the objectives in the options, as in "objectives=${[...objectives.map(({ name }) => name), text].join(",")}".`
          : `Use ${listed(
              Object.values(COLUMNS.sites).map(({ label }) => quote(label)),
              "or",
              Infinity,
            )}, or an objective's name.`;
      this.refuse(
        cell,
        `${quote(text)} is no known heading.${didYouMean(text, known)} ${cure} Otherwise leave it out of the range.`,
      );
      return null;
    }
    // A column that bears just the objective's name is in its terms. Any other is a cost, unless it says otherwise.
    const isGain = role === "values" && GAIN.test(text);
    const negated = role !== "survival" && !(named && !meaning) && isGain !== (objective.sense === "max");
    return { role, heading: text, values, objective: objective.name, ...(negated && { negated }) };
  }

  private refuse(cell: string, message: string): void {
    this.findings.refuse(() => ({ code: "bad-heading", message, cell }));
  }
}

/** What NCPA.NETWORK was asked. An argument that was left out has no area. */
export function readNetworkFormula(
  book: Book,
  [sites, lanes, given]: (Area | null)[],
): { setup: NetworkSetup; display: Display; notices: Notice[] } {
  if (!sites || !lanes) {
    const message =
      "Give a table of sites and a table of lanes, each with its headings, as in NCPA.NETWORK(sites, lanes).";
    throw new InputError([{ code: "missing-argument", message }]);
  }
  const entries = given ? optionEntries(book, given) : [];
  const naming = entries.find(({ name }) => settingNamed(name.value)?.key === "name");
  const reader = new NetworkReader(book);
  const [siteColumns, laneColumns] = [reader.headed("sites", sites), reader.headed("lanes", lanes)];
  const objectives = reader.objectives(
    laneColumns,
    naming?.values.map(({ value }) => nameOf(value)).filter(Boolean) ?? [],
  );
  const guessed = entries.some(({ name }) => settingNamed(name.value)?.key === "sense") ? [] : objectives;
  const { options, display } = applyOptions(
    entries.filter((entry) => entry !== naming),
    objectives,
    reader.findings,
  );
  const tables = [
    reader.block("sites", siteColumns, sites, objectives),
    reader.block("lanes", laneColumns, lanes, objectives),
  ];
  for (const { name } of objectives) {
    if (tables.some(({ columns }) => columns.some(({ objective }) => objective === name))) continue;
    const message = `No column gives values for ${quote(name)}. Head one so.`;
    reader.findings.refuse(() => ({
      code: "bad-heading",
      message,
      cell: naming?.name.cell ?? areaAddress(lanes),
    }));
  }
  reader.findings.throwIfRefused();
  const notices = guessed
    .filter(({ sense }) => sense === "max")
    .map(({ name }) => ({
      code: "maximised",
      message: `${quote(name)} is maximised, going by its heading. Give the option "sense" if it is a cost.`,
    }));
  return { setup: { kind: "network", name: "", tables, objectives, options }, display, notices };
}
