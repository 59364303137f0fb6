import { nameKey } from "../../model/names";
import { areaAddress } from "../../cells/address";
import { columnsOf, isPositional, type FoundNetwork } from "../found-network";
import { isValue, TAKEN, TEXT, type Cells, type View } from "./cells";
import type { Group } from "./groups";
import { allDiffer } from "./lines";
import { siteMeaning } from "./meanings";
import { addSites } from "./add-sites";
import type { Draft, Surroundings } from "./propose";
import { Remarks } from "./remarks";
import { sitesWith } from "./legs";

// Two kinds of model leave out what the others need: one has no lanes, and one no amounts.

const DISTANCE = "Distance (km)";
const FARTHEST_NAMES = 8;

/** The names beside a line of latitudes whose heading is here. */
function placesAt(view: View, line: number, header: number): string[] {
  let last = header;
  while (isValue(view.kind(line, last + 1) % TAKEN)) last++;
  const namesOn = (other: number): string[] =>
    Array.from({ length: last - header }, (_, k) => view.name(other, header + 1 + k));
  let first = line;
  while (line - first < FARTHEST_NAMES && view.name(first - 1, header + 1) !== "") first--;
  for (let other = first; other < line + FARTHEST_NAMES; other++) {
    const names = view.kind(other, header + 1) % TAKEN === TEXT ? namesOn(other) : [""];
    if (!names.includes("") && allDiffer(names)) return names;
  }
  return [];
}

/** Sites that have coordinates, supplies and demands, and no table of lanes. */
export function coordinatesDraft(sheets: Cells[], { find }: Surroundings): Draft | undefined {
  const sides: Set<string>[] = [];
  for (const cells of sheets) {
    cells.forEachOutside([], (row, column, kind) => {
      const heading = kind % TAKEN === TEXT ? (cells.sheet.rows[row][column] as string) : "";
      if (!/lat|breit/i.test(heading) || siteMeaning(heading) !== "latitude") return;
      sides.push(
        new Set([...placesAt(cells.columns, column, row), ...placesAt(cells.rows, row, column)].map(nameKey)),
      );
    });
  }
  const columns = find(sides, []);
  if (columns.length === 0) return undefined;
  const [supplied, demanding] = (["supply", "demand"] as const).map((role) => {
    const amounts = columns.filter(({ heading }) =>
      [null, "supply", "capacity", "demand"].includes(siteMeaning(heading)),
    );
    return sitesWith(role, amounts);
  });
  const ends = {
    ends: [new Set(supplied.keys()), new Set(demanding.keys())] as [Set<string>, Set<string>],
    apart: true,
  };
  const remarks = new Remarks();
  const network: FoundNetwork = {
    kind: "network",
    name: columns[0].table.values.sheet,
    tables: [],
    objectives: [{ name: DISTANCE, sense: "min" }],
    options: {},
    distances: DISTANCE,
    ...([...supplied.keys()].some((key) => demanding.has(key)) && { apart: true }),
  };
  addSites(network, columns, { ...ends, apart: !!network.apart }, [], [], remarks);
  const message =
    "No table of lanes was found, so every source can reach every destination, at its distance over the earth's surface.";
  remarks.notices.push({ code: "distances", message });
  const known = columns.flatMap(({ table }) => [table.values, table.names!]);
  return { network, remarks, known, sites: new Set(sides.flatMap((side) => [...side])) };
}

/** A square table with no amounts anywhere gives each of its rows one of its columns. */
export function asAssignment(draft: Draft, [{ anchor }, ...more]: Group[]): Draft | undefined {
  const { network, remarks } = draft;
  const hasAmounts = columnsOf(network).some(
    ({ block, column }) => block.of === "sites" && column.role !== "unused",
  );
  const [down, across] = anchor.size;
  if (more.length > 0 || hasAmounts || anchor.ofSites || down !== across || down < 2) return undefined;
  if (
    isPositional(network) ||
    !network.twoSided ||
    anchor.amounts.flat().some(({ role, sums }) => role && !sums)
  )
    return undefined;
  const message =
    "No supplies or demands are given, so this is taken as an assignment: each row gets one column, and each column one row.";
  remarks.notices.unshift({ code: "one-each", message, cell: areaAddress(anchor.measures[0].table.values) });
  return { ...draft, network: { ...network, assumed: "oneEach" } };
}
