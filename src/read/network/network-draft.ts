import type { Draft, DraftColumn, DraftObjective } from "../../model/draft";
import type { Findings } from "../../model/findings";
import { pickIndices, unlessIdentity } from "../../model/lane-order";
import { NameFinder } from "../../model/name-finder";
import { quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Book } from "../../cells/book";
import type { NetworkSetup } from "../setup";
import { checkOverlaps, ColumnReader, usedColumns, type Block, type Matched } from "./columns";
import { Names } from "./keys";
import { LaneJoin, readLaneBlock, type LaneCells } from "./lane-blocks";
import { readSiteBlock } from "./site-blocks";
import { SiteList } from "./site-list";

function noteUnused({ tables }: NetworkSetup, findings: Findings): void {
  for (const { role, heading, values, weighty } of tables.flatMap(
    ({ columns }) => columns as Block["columns"][number][],
  )) {
    // A range that was deleted has no height.
    if (role !== "unused" || values.height === 0) continue;
    const subject = heading ? quote(heading) : "This range";
    const message = weighty
      ? `${subject} looks like a cost or a limit, but is not used: the plan takes no account of it.`
      : `${subject} is not used.`;
    findings.note({ code: weighty ? "unused-cost" : "unused", message, cell: areaAddress(values) });
  }
}

/** What a network's setup lacks, as sentences. */
export function networkLacks({ tables, distances, assumed }: NetworkSetup): string[] {
  const has = (of: Block["of"], ...roles: string[]): boolean =>
    tables.some(
      (table) =>
        table.of === of &&
        usedColumns<string>(table).some(({ role }) => roles.length === 0 || roles.includes(role)),
    );
  return [
    !has("lanes") &&
      distances === undefined &&
      "No lanes are given. Pick a list of lanes, or a table of costs.",
    !has("sites", "supply", "net") &&
      !assumed &&
      'No supplies are given. Pick their cells, or head them "Supply".',
    !has("sites", "demand", "net") &&
      assumed !== "oneEach" &&
      'No demands are given. Pick their cells, or head them "Demand".',
  ].filter((lack) => lack !== false);
}

/** Sites are numbered as a tableau names them, else as their own tables do, else as the lanes do. */
function readingOrder(block: Block): number {
  if (block.of === "sites") return 1;
  return [block.from, block.to].some((key) => typeof key === "object" && key.width > 1) ? 0 : 2;
}

/** Matches a network's tables to each other by the names in them. */
export function networkDraft(
  book: Book,
  setup: NetworkSetup,
  objectives: DraftObjective[],
  findings: Findings,
): Omit<Draft, "options" | "rules" | "scenarios"> {
  noteUnused(setup, findings);
  const blocks = setup.tables
    .filter((block) => usedColumns<string>(block).length > 0)
    .sort((a, b) => readingOrder(a) - readingOrder(b));
  const objectiveNames = objectives.map(({ name }) => name);
  const reading = {
    book,
    setup,
    findings,
    sites: new SiteList(setup),
    columns: new ColumnReader(book, blocks, objectiveNames, findings),
  };
  const modes = new Names();
  const siteColumns: ReturnType<typeof readSiteBlock> = [];
  const laneTables: LaneCells[] = [];
  for (const block of blocks) {
    if (block.of === "sites") siteColumns.push(...readSiteBlock(block, reading));
    else laneTables.push(...readLaneBlock(block, modes, reading));
  }

  const { names: sites, cells, siteOf } = reading.sites.settle(laneTables.length > 0, findings);
  if (sites.length === 0) {
    findings.refuse(() => ({
      code: "missing-name",
      message: "The tables name no site. Pick them again, with their names.",
    }));
    findings.throwIfRefused();
  }
  for (const column of siteColumns) column.targets = pickIndices(siteOf, column.targets);
  const products = reading.columns.productNames;
  const width = Math.max(1, products.length);
  checkOverlaps(siteColumns, [sites.length, width], (site) => quote(sites[site]), findings);

  const join =
    laneTables.length > 0
      ? new LaneJoin(laneTables, siteOf, { sites, modes: modes.names, products }, findings)
      : null;
  const laneCount = join?.lanes.from.length ?? 0;
  const finder = new NameFinder(objectiveNames, "objective");
  const distances = setup.distances === undefined ? undefined : finder.find(setup.distances);
  if (distances === -1) findings.refuse(() => finder.unknown(setup.distances, undefined));
  if (join) {
    checkOverlaps(join.columns, [laneCount, width], (lane) => join.nameOf(lane), findings);
    objectiveNames.forEach((name, p) => p !== distances && join.fillGaps(p, name));
  }
  const drafted = <Role>(columns: Matched<Role>[], count: number): DraftColumn<Role>[] =>
    columns.map((column) => ({ ...column, targets: unlessIdentity(column.targets, count) }));
  return {
    form: "workbook",
    sites,
    locateSite: (site) => cells[site],
    products,
    modes: modes.names,
    lanes: join?.lanes ?? null,
    siteColumns: drafted(siteColumns, sites.length),
    laneColumns: drafted(join?.columns ?? [], laneCount),
    assumed: setup.assumed,
    distances,
    objectives,
  };
}
