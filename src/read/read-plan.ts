import { Findings } from "../model/findings";
import { matrixGrid } from "../model/from-problem";
import { matrixIndex } from "../model/lane-index";
import { steps } from "../model/lane-order";
import { tableauOf, type Model } from "../model/model";
import { nameKey } from "../model/names";
import { InputError } from "../model/notice";
import { pickNumbers, readTable } from "../model/number-table";
import { Surroundings } from "../model/surroundings";
import type { LaneCells } from "../model/tableau-draft";
import type { PlanEntry } from "../analysis/types";
import type { Area, Book, Sheet } from "../cells/book";
import { CHOSEN_PLAN_SHEET, readOwnSheetMark } from "../cells/own-sheet";
import type { LaneTable } from "./setup";
import { overlaps } from "./areas";
import { turnTable, type Pair } from "./layout/block";
import { fitTo } from "./layout/groups";
import { isEmpty, isPlan } from "./layout/plans";
import { survey } from "./layout/survey";
import { saysCost } from "./layout/words";
import { TableMatcher } from "./match-tables";
import { Sites } from "./site-names";

/** A network that is no grid has neither, and its plan is a list: see flat-plan.ts. */
function sidesOf(model: Model): { sources: string[]; destinations: string[] } {
  return tableauOf(model) ?? { sources: [], destinations: [] };
}

function shipmentsIn({ grid, index }: LaneCells, findings: Findings): PlanEntry[] {
  const numbers = readTable(grid, "shipment", new Surroundings([grid]), findings);
  findings.throwIfRefused();
  const lanes = index.lanes(0);
  const shipments: PlanEntry[] = [];
  pickNumbers(numbers, index.cellsOf(lanes, 0)).crisp.forEach((amount, lane) => {
    if (amount) shipments.push({ source: lanes.from[lane], destination: lanes.to[lane], amount });
  });
  return shipments;
}

/** A user's own plan. Amounts on closed lanes and below 0 are kept, for the check to report. */
export function readPlan(book: Book, table: LaneTable, model: Model): PlanEntry[] {
  const findings = new Findings();
  const sources = new Sites("source", sidesOf(model).sources, "the model");
  const destinations = new Sites("destination", sidesOf(model).destinations, "the model");
  return shipmentsIn(new TableMatcher(book, sources, destinations, findings).lanes(table, false), findings);
}

/** A plan as JSON: one row a source, one column a destination. */
export function planFromMatrix(matrix: unknown, model: Model): PlanEntry[] {
  const { sources, destinations } = sidesOf(model);
  const findings = new Findings();
  const [height, width] = [sources.length, destinations.length];
  const grid = matrixGrid(matrix, height, width, "plan", findings);
  findings.throwIfRefused();
  return shipmentsIn(
    { grid, index: matrixIndex(steps(height, width), steps(width), height * width) },
    findings,
  );
}

function mayHoldPlan(sheet: Sheet): boolean {
  const kind = readOwnSheetMark(sheet)?.kind ?? "result";
  return kind === "result" || (kind === "analysis" && sheet.name.startsWith(CHOSEN_PLAN_SHEET));
}

/** The plan that a workbook holds for a model's sites. `inputs` are the model's own ranges, if they stand there too. */
export function findPlan(book: Book, model: Model, inputs: Area[] = []): PlanEntry[] {
  const { sources, destinations } = sidesOf(model);
  const amounts: Pair<Float64Array> = [
    model.sites.supply.crisp.subarray(0, sources.length),
    model.sites.demand.crisp.subarray(sources.length),
  ];
  const keys: Pair<Set<string>> = [new Set(sources.map(nameKey)), new Set(destinations.map(nameKey))];
  const outline = { keys, size: [sources.length, destinations.length] as Pair<number>, isList: false };
  const { blocks } = survey(book.sheets.filter(mayHoldPlan));
  const candidates = blocks
    .flatMap((block) => fitTo(outline, block) ?? [])
    .flatMap(({ block, crossed }) =>
      block.measures.map((measure) => ({ measure, table: turnTable(measure.table, crossed) })),
    )
    .filter(({ table }) => !inputs.some((area) => overlaps(area, table.values)));
  const filled = candidates.filter(({ measure }) => !isEmpty(measure));
  const found =
    filled.find(({ measure }) => isPlan(measure, amounts)) ??
    (candidates.length === 1
      ? candidates[0]
      : filled.find(({ measure }) => !saysCost(measure.titles[0] ?? "")));
  if (found) return readPlan(book, found.table, model);
  const message = `No plan was found. Give a table with the ${sources.length} sources down and the ${destinations.length} destinations across, or a list headed From, To and Quantity.`;
  throw new InputError([{ code: "no-plan", message }]);
}
