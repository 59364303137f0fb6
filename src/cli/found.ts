import { areaAddress, parseArea } from "../cells/address";
import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import type { Sense } from "../model/problem";
import { counted, listed, quote } from "../model/wording";
import { overlaps } from "../read/areas";
import { isSheetModel } from "../read/solver/sheet-model";
import type { Proposal } from "../read/proposal";
import { listColumns } from "../read/roles";
import type { LaneTable, Setup, SiteTable } from "../read/setup";
import { roleOf } from "../report/digest/sites";
import { SENSES } from "../report/wording";

/** The ranges that a model was read from. */
export interface Found {
  model: string;
  /** Whether the model was saved in the workbook, rather than detected. */
  saved: boolean;
  /** The sheet whose Solver model this is. */
  solver?: string;
  supply?: string;
  demand?: string;
  capacity?: string;
  objectives: {
    name: string;
    sense: Sense;
    values?: string;
    low?: string;
    high?: string;
    survival?: string;
  }[];
  /** `role` is what it is taken for, and `roles` what --role may make of it. */
  columns: { range: string; heading: string; role: string; label: string; roles: string[] }[];
  unused: { range: string; heading: string }[];
  /** `answer` counts from 1, as --answer does. */
  questions: { id: string; text: string; answers: string[]; answer: number }[];
}

type Ranges = Pick<Found, "solver" | "supply" | "demand" | "capacity" | "objectives">;

function rangeOf(table: LaneTable | SiteTable | undefined): string | undefined {
  return table && areaAddress(table.values);
}

function tableauRanges({ supply, demand, capacity, objectives }: Setup): Ranges {
  return {
    supply: rangeOf(supply[0]),
    demand: rangeOf(demand[0]),
    capacity: rangeOf(capacity),
    objectives: objectives.map(({ name, sense, values, low, high, survival }) => ({
      name,
      sense,
      values: rangeOf(values),
      low: rangeOf(low),
      high: rangeOf(high),
      survival: rangeOf(survival),
    })),
  };
}

/** A network may have several ranges for one role; these are the first of each, and `columns` has all. */
function rangesOf({ setup }: Proposal, model?: AnyModel): Ranges {
  if (!setup.kind) return tableauRanges(setup);
  const objectives: { name: string; sense: Sense; cell?: unknown }[] = model?.objectives ?? setup.objectives;
  if (setup.kind === "solver") {
    return {
      solver: setup.sheet,
      objectives: objectives.map(({ name, sense, cell }) => ({
        name,
        sense,
        values: typeof cell === "string" ? cell : undefined,
      })),
    };
  }
  const columns = setup.tables.flatMap(({ of, columns }) => columns.map((column) => ({ ...column, of })));
  const first = (of: string, role: string, objective?: string): string | undefined =>
    rangeOf(
      columns.find(
        (column) =>
          column.of === of && column.role === role && (!objective || column.objective === objective),
      ),
    );
  return {
    supply: first("sites", "supply"),
    demand: first("sites", "demand"),
    capacity: first("lanes", "capacity"),
    objectives: objectives.map(({ name, sense }) => ({
      name,
      sense,
      values: first("lanes", "values", name),
    })),
  };
}

/** What --answer calls each question: its id if that is a word, and otherwise its number among those that are not. */
export function questionKeys({ questions }: Proposal): string[] {
  let count = 0;
  return questions.map(({ id }) => (/^[a-z-]+$/i.test(id) ? id : String(++count)));
}

export function foundIn(proposal: Proposal, saved: boolean, model?: AnyModel): Found {
  const columns = listColumns(proposal).map(({ range, heading, role, choices }) => ({
    range,
    heading,
    role,
    label: choices.find(({ id }) => id === role)?.label ?? role,
    roles: choices.map(({ id }) => id),
  }));
  const keys = questionKeys(proposal);
  const unused = [...proposal.unused, ...columns.filter(({ role }) => role === "unused")];
  return {
    model: proposal.setup.name,
    saved,
    ...rangesOf(proposal, model),
    columns,
    unused: [...new Map(unused.map(({ range, heading }) => [range, { range, heading }])).values()],
    questions: proposal.questions.map(({ text, answers, chosen }, k) => ({
      id: keys[k],
      text,
      answers: answers.map(({ label }) => label),
      answer: chosen + 1,
    })),
  };
}

/** A Solver model that is a tableau has ranges like any other: those of the tables that its formulas read. */
export function withSolverRanges(found: Found, model: AnyModel, tables: Proposal[] = []): Found {
  if (!isSheetModel(model) || model.kind === "linear" || !model.tableau) return found;
  const read = (range: string | undefined): string | undefined => {
    const area = range && parseArea(range);
    return area && model.solver.data.some((used) => overlaps(used, area)) ? range : undefined;
  };
  const same = tables
    .map((one) => rangesOf(one))
    .find(({ objectives }) => objectives.some(({ values }) => read(values)));
  if (!same) return found;
  const [target, ...added] = found.objectives;
  const values = same.objectives.map(({ values }) => read(values)).filter(Boolean);
  const objectives =
    added.length === 0 && values.length === 1 ? [{ ...target, values: values[0] }] : found.objectives;
  return {
    ...found,
    supply: read(same.supply),
    demand: read(same.demand),
    capacity: read(same.capacity),
    objectives,
  };
}

function networkSize(model: Model): string {
  const { sites, lanes, products, modes } = model;
  const roles = sites.names.map((_, site) => roleOf(model, site));
  const having = (role: string): number => roles.filter((other) => other === role).length;
  const counts = {
    source: having("source"),
    depot: having("depot"),
    destination: having("destination"),
    product: products.length,
    mode: modes.length,
    "open lane": lanes.from.length,
  };
  return listed(Object.entries(counts).flatMap(([noun, many]) => (many > 0 ? counted(many, noun) : [])));
}

function headline({ model: name, saved, solver }: Found, model: AnyModel): string {
  const size =
    model.kind === "network"
      ? networkSize(model)
      : `${counted(model.variables.length, "changing cell")} and ${counted(model.constraints.length, "constraint")}`;
  if (saved) return `The saved model ${quote(name)} has ${size}.`;
  return solver === undefined
    ? `Found ${size}.`
    : `The Solver model on the sheet ${quote(solver)} has ${size}.`;
}

export function describeQuestions({ questions }: Found): string[] {
  return questions.flatMap(({ id, text, answers, answer }) => [
    `Question: ${text}`,
    ...answers.map((label, k) => `  ${k + 1 === answer ? "Taken" : `--answer ${id}=${k + 1}`}: ${label}`),
  ]);
}

/** What was read, and as what. The unused is left to the notices that lead the result. */
export function describeFound(found: Found, model: AnyModel): string[] {
  const objectives = found.objectives.map(({ name, sense, values, ...more }) => {
    const others = Object.entries(more).flatMap(([role, range]) => (range ? `; ${role} ${range}` : []));
    return `  ${SENSES[sense]} ${name}${values ? `: ${values}` : ""}${others.join("")}`;
  });
  const margins = { Supply: found.supply, Demand: found.demand, "Lane capacities": found.capacity };
  const said = new Set([...Object.values(margins), ...found.objectives.flatMap(Object.values)]);
  const others = found.columns.filter(({ range, role }) => role !== "unused" && !said.has(range));
  return [
    headline(found, model),
    ...objectives,
    ...Object.entries(margins).flatMap(([label, range]) => (range ? `  ${label}: ${range}` : [])),
    ...others.map(({ label, heading, range }) => `  ${label}: ${range}${heading && ` (${heading})`}`),
    ...describeQuestions(found),
  ];
}
