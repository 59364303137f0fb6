import type { LaneRole, SiteRole } from "./column-registry";
import type { Draft, DraftObjective } from "./draft";
import type { Findings } from "./findings";
import { JsonColumns, type Row } from "./json-columns";
import { forEachRepeat, orderLanes } from "./lane-order";
import { NameFinder } from "./name-finder";
import { distinctNames, nameKey } from "./names";
import type { NetworkProblem } from "./problem";
import { checkSize, isRecord } from "./settings";
import { quote } from "./wording";

function checkRows(rows: unknown[], list: "sites" | "lanes", findings: Findings): asserts rows is Row[] {
  checkSize(rows.length, list, list);
  const example =
    list === "sites" ? '{ "name": "Leeds", "supply": 40 }' : '{ "from": "Leeds", "to": "York" }';
  const refuse = (row: number): void =>
    findings.refuse(() => ({
      code: "bad-problem",
      message: `This must be an object, such as ${example}.`,
      cell: `${list}[${row}]`,
    }));
  for (let row = 0; row < rows.length; row++) if (!isRecord(rows[row])) refuse(row);
}

function readEnds(
  rows: Row[],
  sites: string[],
  findings: Findings,
): ReturnType<typeof orderLanes> & { modes: string[] } {
  const finder = new NameFinder(sites, "site");
  const [from, to] = [0, 1].map(() => new Int32Array(rows.length));
  const refuseEnd = (row: number, end: string): void =>
    findings.refuse(() => finder.unknown(rows[row][end], `lanes[${row}].${end}`));
  const refuseLoop = (row: number): void => {
    const message = `This lane leads from ${quote(sites[from[row]])} to itself. Change one of its ends, or remove it.`;
    findings.refuse(() => ({ code: "lane-to-itself", message, cell: `lanes[${row}]` }));
  };
  const modes: string[] = [];
  const known = new Map<unknown, number>([null, ""].map((none) => [none, -1]));
  const mode = new Int32Array(rows.length);
  const addMode = (name: unknown, row: number): number => {
    const text = typeof name === "string" || typeof name === "number" ? String(name) : "";
    if (text === "") findings.refuse(() => new NameFinder([], "mode").unknown(name, `lanes[${row}].mode`));
    const id = known.get(nameKey(text)) ?? modes.push(text) - 1;
    known.set(name, id).set(nameKey(text), id);
    return id;
  };
  for (let row = 0; row < rows.length; row++) {
    const lane = rows[row];
    from[row] = row > 0 && lane.from === rows[row - 1].from ? from[row - 1] : finder.find(lane.from);
    to[row] = finder.find(lane.to);
    mode[row] = lane.mode === undefined ? -1 : (known.get(lane.mode) ?? addMode(lane.mode, row));
    if (from[row] < 0) refuseEnd(row, "from");
    if (to[row] < 0) refuseEnd(row, "to");
    else if (from[row] === to[row]) refuseLoop(row);
  }
  const { lanes, laneOf } = orderLanes({ from, to, mode: modes.length > 0 ? mode : null });
  forEachRepeat(laneOf, lanes.from.length, (row, first) => {
    laneOf[row] = -1;
    findings.refuse(() => ({
      code: "duplicate-lane",
      message: `The lane from ${quote(sites[from[row]])} to ${quote(sites[to[row]])} is already given at lanes[${first}]. Keep one, or give each a "mode" of its own.`,
      cell: `lanes[${row}]`,
    }));
  });
  return { lanes, laneOf, modes };
}

export function networkDraft(
  problem: NetworkProblem,
  objectives: DraftObjective[],
  findings: Findings,
): Omit<Draft, "options" | "rules" | "scenarios"> {
  const [siteRows, laneRows]: unknown[][] = [problem.sites, problem.lanes];
  checkRows(siteRows, "sites", findings);
  checkRows(laneRows, "lanes", findings);
  findings.throwIfRefused();
  const products = distinctNames(problem.products ?? [], "product", (k) => `products[${k}]`, findings);
  const sites = distinctNames(
    siteRows.map(({ name }) => name),
    "site",
    (k) => `sites[${k}].name`,
    findings,
  );
  const { lanes, laneOf, modes } = readEnds(laneRows, sites, findings);
  checkSize(siteRows.length * products.length, "sites", "sites");
  checkSize(laneRows.length * products.length, "lanes", "lanes");
  const objectiveNames = objectives.map(({ name }) => name);
  const collect = (list: "sites" | "lanes", rows: Row[]): JsonColumns =>
    new JsonColumns(list, rows, objectiveNames, products, findings);
  return {
    form: "json",
    sites,
    products,
    modes,
    lanes,
    siteColumns: collect("sites", siteRows).columns<SiteRole>(sites.length),
    laneColumns: collect("lanes", laneRows).columns<LaneRole>(lanes.from.length, laneOf),
    objectives,
  };
}
