import { COLUMNS, KEY_HEADINGS } from "../model/column-registry";
import { Findings } from "../model/findings";
import { gridCell, isBlank, locateCell } from "../model/grid";
import { didYouMean } from "../model/name-finder";
import { nameKey, nameOf } from "../model/names";
import { InputError, type Notice } from "../model/notice";
import { listed, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { gridOf } from "../read/areas";
import { proposedSense, saysCost } from "../read/layout/words";
import type { Column, LaneBlock, NamedObjective, NetworkSetup, SiteBlock } from "../read/setup";
import { forEachFilled } from "../stored/fingerprint";
import { kindOf, meaningOf, phrasesOf, readHeading, stemOf, type Heading, type Meaning } from "./headings";
import { optionEntries } from "./option-entries";
import { applyOptions, settingNamed, type Display } from "./options";

type Of = keyof typeof COLUMNS;

/** A column under its heading. */
interface Headed extends Heading {
  text: string;
  cell: string;
  values: Area;
}

const NEEDED = { sites: { names: "Site" }, lanes: { from: "From", to: "To" } };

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
    const isKey = ({ meaning = "" }: Headed): boolean => meaning in KEY_HEADINGS;
    const keys: Record<string, Area> = {};
    for (const each of headed.filter(isKey)) this.take(keys, each.meaning!, each);
    for (const [key, heading] of Object.entries(NEEDED[of])) {
      if (keys[key]) continue;
      this.refuse(
        areaAddress(area),
        `The ${of} need a column headed ${quote(heading)}. The sites come first: NCPA.NETWORK(sites, lanes).`,
      );
    }
    const { product, ...names } = keys;
    const columns = this.columns(
      of,
      headed.filter((each) => !isKey(each)),
      objectives,
    );
    const withProduct = columns.map((column) =>
      product && kindOf(of, column.role)?.byProduct ? { ...column, product } : column,
    );
    return { of, ...names, columns: withProduct } as LaneBlock | SiteBlock;
  }

  /** Low, likely and high values of one meaning make one column. */
  private columns(of: Of, headed: Headed[], objectives: NamedObjective[]): Column<string>[] {
    const found = new Map<string, { meaning: Meaning; first: Headed; ranges: Record<string, Area> }>();
    for (const each of headed) {
      const meaning = meaningOf(of, each, objectives);
      if (!meaning) this.refuseUnknown(of, each, objectives);
      else {
        // A site may have several values in one objective, such as a cost and a price.
        const part = of === "sites" && meaning.role === "values" ? stemOf(each.plain) : "";
        const id = `${meaning.role} ${meaning.objective} ${part}`;
        if (!found.has(id)) found.set(id, { meaning, first: each, ranges: {} });
        this.take(
          found.get(id)!.ranges,
          each.level === "low" || each.level === "high" ? each.level : "values",
          each,
        );
      }
    }
    return [...found.values()].map(({ meaning, first, ranges }) => {
      if (!ranges.values)
        this.refuse(first.cell, `${quote(first.text)} has no column of likely values beside it. Add one.`);
      return { ...meaning, heading: first.text, values: first.values, ...ranges };
    });
  }

  private take(ranges: Record<string, Area>, field: string, { text, cell, values }: Headed): void {
    const cure = 'Keep one. For several products, add a column headed "Product".';
    if (ranges[field]) this.refuse(cell, `${quote(text)} says the same as an earlier heading. ${cure}`);
    ranges[field] = values;
  }

  private refuseUnknown(of: Of, { text, cell }: Headed, objectives: NamedObjective[]): void {
    const names = objectives.map(({ name }) => name);
    const labels = Object.values(COLUMNS.sites).map(({ label }) => quote(label));
    const cure =
      of === "lanes"
        ? `If it is an objective, name all the objectives in the options, as in "objectives=${[...names, text].join(",")}".`
        : `Use ${listed(labels, "or", Infinity)}, or an objective's name.`;
    const nearest = didYouMean(text, [...phrasesOf(of).map(([phrase]) => phrase), ...names]);
    this.refuse(
      cell,
      `${quote(text)} is no known heading.${nearest} ${cure} Otherwise leave it out of the range.`,
    );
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
