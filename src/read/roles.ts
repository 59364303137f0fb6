import { COLUMNS, type ColumnKind } from "../model/column-registry";
import { nameKey } from "../model/names";
import { InputError } from "../model/notice";
import type { Sense } from "../model/problem";
import { listed, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import { overlaps, sameArea } from "./areas";
import {
  asNetwork,
  columnsOf,
  isNamed,
  isPositional,
  networkSetup,
  omit,
  TABLEAU_ROLES,
  type FoundBlock,
  type FoundColumn,
  type FoundNetwork,
} from "./found-network";
import { isWeighty } from "./layout/meanings";
import { proposedSense, saysPrice } from "./layout/words";
import { proposalOf, type Proposal, type Question } from "./proposal";
import type { AnySetup } from "./setup";

/** What a column may be taken for. */
export interface RoleChoice {
  /** "minimise", "maximise", "unused", "ignored", a role such as "capacity", or a role and its objective: "fixed:Cost". */
  id: string;
  label: string;
}

/** A range of a proposal, with its role and those that it could have instead. */
export interface ListedColumn {
  range: string;
  heading: string;
  of: "lanes" | "sites";
  /** The `id` of one of its choices. */
  role: string;
  choices: RoleChoice[];
}

const OBJECTIVE: Record<Sense, RoleChoice> = {
  min: { id: "minimise", label: "An objective to minimise" },
  max: { id: "maximise", label: "An objective to maximise" },
};
const LEFT_OUT = [
  { id: "unused", label: "Not used" },
  { id: "ignored", label: "Not used, and not worth a mention" },
];

/** A copy of a proposal's network that may be edited, with the settings that its setup has by now. */
export function networkOf({ setup, network }: Proposal): FoundNetwork | undefined {
  if (setup.kind === "solver") return undefined;
  const current = setup.kind ? setup : asNetwork(setup);
  const names = (of: FoundNetwork): string => of.objectives.map(({ name }) => name).join("\n");
  if (!network || names(network) !== names(current)) return structuredClone(current);
  const { tables, apart, twoSided, scarce } = network;
  return structuredClone({
    ...omit(current as FoundNetwork, "apart"),
    tables,
    twoSided,
    scarce,
    ...(apart && { apart }),
  });
}

function kindsOf({ of }: FoundBlock): Record<string, ColumnKind> {
  return COLUMNS[of];
}

/** The first column of an objective's values stands for the objective. */
function isLeading(network: FoundNetwork, column: FoundColumn): boolean {
  const isOfIt = (other: FoundColumn): boolean =>
    other.role === "values" && other.objective === column.objective;
  const own = columnsOf(network).filter((other) => isOfIt(other.column));
  return (
    column ===
    (
      own.find((each) => each.block.of === "lanes" && !each.column.negated) ??
      own.find((each) => !each.column.negated) ??
      own[0]
    )?.column
  );
}

/** Whether a column was made a way of shipping by itself, under its own heading. */
function isOwnMode(block: FoundBlock): boolean {
  return block.of === "lanes" && block.columns.length === 1 && block.mode === modeOf(block.columns[0]);
}

function modeOf({ heading }: FoundColumn): string {
  return heading || "Other";
}

function roleOf(network: FoundNetwork, block: FoundBlock, column: FoundColumn): string {
  const objective = network.objectives.find(({ name }) => name === column.objective);
  if (!objective) return column.explained ? "ignored" : column.role;
  if (isLeading(network, column)) return OBJECTIVE[objective.sense].id;
  return `${isOwnMode(block) ? "mode" : column.role}:${objective.name}`;
}

function choicesFor(network: FoundNetwork, block: FoundBlock, column: FoundColumn): RoleChoice[] {
  // Stray numbers belong to no lane or site.
  if (block.of === "sites" && !isNamed(block) && !block.end) return LEFT_OUT;
  const isLimited = isPositional(network) || !isNamed(block);
  const others = network.objectives.filter(
    ({ name }) => name !== column.objective || !isLeading(network, column),
  );
  const roles = Object.entries(kindsOf(block))
    .filter(([role]) => !isLimited || (TABLEAU_ROLES[block.of].includes(role) && role !== "values"))
    .flatMap(([role, { label, byObjective }]) => {
      if (!byObjective) return { id: role, label };
      return others.map(({ name }) => ({ id: `${role}:${name}`, label: `${label} (${name})` }));
    });
  const modes = others.map(({ name }) => ({ id: `mode:${name}`, label: `Another way to ship (${name})` }));
  return [
    ...(block.of === "lanes" || !isLimited ? Object.values(OBJECTIVE) : []),
    ...roles,
    ...(block.of === "lanes" && (!block.mode || isOwnMode(block)) && !isLimited ? modes : []),
    ...LEFT_OUT,
  ];
}

function listedColumns(network: FoundNetwork): ListedColumn[] {
  const byRange = new Map<string, ListedColumn>();
  for (const { block, column } of columnsOf(network)) {
    const range = areaAddress(column.values);
    if (byRange.has(range)) continue;
    const heading = column.heading ?? kindsOf(block)[column.role]?.label ?? "";
    const choices = choicesFor(network, block, column);
    byRange.set(range, { range, heading, of: block.of, role: roleOf(network, block, column), choices });
  }
  return [...byRange.values()];
}

export function listColumns(proposal: Proposal): ListedColumn[] {
  const network = networkOf(proposal);
  return network ? listedColumns(network) : [];
}

/** A name for a new objective that no other has. */
export function freeName(wish: string, objectives: { name: string }[]): string {
  let name = wish;
  for (let copy = 2; objectives.some((other) => nameKey(other.name) === nameKey(name)); copy++)
    name = `${wish} ${copy}`;
  return name;
}

/** Costs count against a maximised objective, and prices against a minimised one. */
export function setSign(column: FoundColumn, block: FoundBlock, sense: Sense): void {
  const heading = column.heading ?? "";
  const isPrice = block.of === "sites" && block.end === "to" && saysPrice(heading);
  const isGain = column.role === "values" && (isPrice || proposedSense(heading) === "max");
  if (column.role !== "survival" && isGain !== (sense === "max")) column.negated = true;
  else delete column.negated;
}

function makeObjective(network: FoundNetwork, column: FoundColumn, sense: Sense): void {
  let objective = network.objectives.find(({ name }) => name === column.objective);
  if (!objective || !isLeading(network, column)) {
    const name = freeName(column.heading || `Objective ${network.objectives.length + 1}`, network.objectives);
    network.objectives.push((objective = { name, sense }));
  }
  Object.assign(column, { role: "values", objective: objective.name });
  delete column.negated;
  objective.sense = sense;
  for (const other of columnsOf(network)) {
    const isCharge = other.block.of === "sites" || other.column.role !== "values";
    if (other.column !== column && other.column.objective === objective.name && isCharge)
      setSign(other.column, other.block, sense);
  }
}

function setAside(column: FoundColumn): void {
  column.role = "unused";
  for (const field of ["objective", "negated", "why"] as const) delete column[field];
  if (isWeighty(column.heading ?? "")) column.weighty = true;
}

function giveRole(network: FoundNetwork, block: FoundBlock, column: FoundColumn, id: string): void {
  const [role] = id.split(":");
  const objective = network.objectives.find(({ name }) => id === `${role}:${name}`);
  setAside(column);
  if (role === "ignored") column.explained = true;
  if (role === "unused" || role === "ignored") return;
  delete column.weighty;
  column.role = (role === "mode" ? "values" : role) as FoundColumn["role"];
  if (objective) {
    column.objective = objective.name;
    setSign(column, block, objective.sense);
  }
  if (role === "mode" && block.of === "lanes") {
    block.columns = block.columns.filter((other) => other !== column);
    network.tables.push({ ...block, mode: modeOf(column), columns: [column] } as FoundBlock);
  }
  if (kindsOf(block)[role]?.byObjective || role === "mode") return;
  // The column that had this role for the same sites or lanes gives it up.
  for (const other of columnsOf(network)) {
    const isSameSide = other.block.of === "sites" && block.of === "sites" && other.block.end === block.end;
    const isRival = other.block === block || (isSameSide && network.twoSided);
    if (
      isRival &&
      other.column !== column &&
      other.column.role === role &&
      other.column.product === column.product
    )
      setAside(other.column);
  }
}

/** Drops the objectives that no column feeds, and the chances that were for them. */
function dropIdleObjectives(network: FoundNetwork): void {
  const columns = columnsOf(network).map(({ column }) => column);
  network.objectives = network.objectives.filter(
    ({ name }) =>
      name === network.distances ||
      columns.some(({ role, objective }) => objective === name && role !== "survival"),
  );
  for (const column of columns)
    if (column.objective && !network.objectives.some(({ name }) => name === column.objective))
      setAside(column);
}

function changeRole(network: FoundNetwork, range: string, wish: string): void {
  const listing = listedColumns(network).find((each) => each.range === range);
  const choice =
    listing?.choices.find(({ id }) => id === wish) ??
    listing?.choices.find(({ id }) => id.startsWith(`${wish}:`));
  if (!listing || !choice) {
    const ids = listing?.choices.map(({ id }) => quote(id));
    const message = ids
      ? `This range cannot be taken as ${quote(wish)}. Choose ${listed(ids, "or")}.`
      : "No column of the model stands here.";
    throw new InputError([{ code: "bad-role", message, cell: range }]);
  }
  const { block, column } = columnsOf(network).find((each) => areaAddress(each.column.values) === range)!;
  if (choice.id === listing.role) return;
  // One table of chances stands once for each of its objectives.
  for (const each of network.tables as { columns: FoundColumn[] }[])
    each.columns = each.columns.filter((other) => other === column || !sameArea(other.values, column.values));
  for (const field of ["explained", "why", "weighty"] as const) delete column[field];
  if (block.of === "lanes" && listing.role.startsWith("mode:")) delete block.mode;
  const sense = (["min", "max"] as const).find((each) => OBJECTIVE[each].id === choice.id);
  if (sense) makeObjective(network, column, sense);
  else giveRole(network, block, column, choice.id);
  dropIdleObjectives(network);
}

/** The proposal after an edit to its network. Guesses about the `changed` ranges no longer stand. */
function edited(proposal: Proposal, network: FoundNetwork, changed: string[] = []): Proposal {
  const roles = new Map(listedColumns(network).map(({ range, role }) => [range, role]));
  const follow = (question: Question): Question => {
    const chosen = question.answers.findIndex(
      (answer) =>
        answer.roles && Object.entries(answer.roles).every(([range, id]) => roles.get(range) === id),
    );
    return chosen < 0 ? question : { ...question, chosen };
  };
  const notices = proposal.notices.filter(({ cell }) => !cell || !changed.includes(cell));
  return { ...proposal, ...proposalOf(network, notices, proposal.questions.map(follow)) };
}

/** The proposal with another role for the column at `range`. A bare role is for the first objective. */
export function withRole(proposal: Proposal, range: string, role: string): Proposal {
  const network = networkOf(proposal);
  if (!network) return proposal;
  changeRole(network, range, role);
  return edited(proposal, network, [range]);
}

/** Once namesakes are two sites, a table of both gives its demands to the destinations and the rest to the sources. */
function byEnd(block: FoundBlock): FoundBlock[] {
  if (block.of === "lanes" || block.end || !isNamed(block)) return [block];
  const isOfDestinations = ({ role }: FoundColumn): boolean =>
    ["demand", "shortage", "singleSource"].includes(role);
  const isOfBoth = ({ role }: FoundColumn): boolean => role === "latitude" || role === "longitude";
  const own = block.columns.filter((column) => !isOfBoth(column));
  const parts: FoundBlock[] = [
    { ...block, end: "from", columns: own.filter((column) => !isOfDestinations(column)) },
    { ...block, end: "to", columns: own.filter(isOfDestinations) },
    { ...block, columns: block.columns.filter(isOfBoth) },
  ];
  return parts.filter(({ columns }) => columns.length > 0);
}

/** The proposal with a question settled by one of its answers. The question stays, so that it can be changed. */
export function withAnswer(proposal: Proposal, id: string, chosen: number): Proposal {
  const question = proposal.questions.find((each) => each.id === id);
  const network = networkOf(proposal);
  if (!question || !network || chosen === question.chosen) return proposal;
  const { roles = {}, options, apart } = question.answers[chosen];
  for (const [range, role] of Object.entries(roles)) changeRole(network, range, role);
  Object.assign(network.options, options);
  if (apart !== undefined) Object.assign(network, { apart, twoSided: false });
  if (apart) network.tables = network.tables.flatMap(byEnd);
  const next = edited(proposal, network, [
    ...Object.keys(roles),
    ...(apart === undefined ? [] : [question.cell!]),
  ]);
  return { ...next, questions: next.questions.map((each) => (each.id === id ? { ...each, chosen } : each)) };
}

export function withProposedAnswers(proposal: Proposal): Proposal {
  return proposal.questions.reduce(
    (changed, { id, proposed }) => withAnswer(changed, id, proposed),
    proposal,
  );
}

/** The setup to keep in the workbook. A tableau's cannot hold what was left unused, so a network's does. */
export function setupToSave(proposal: Proposal): AnySetup {
  const network = proposal.unused.length > 0 ? networkOf(proposal) : undefined;
  return network && !isPositional(network) ? networkSetup(network) : proposal.setup;
}

/** Tables that were picked by hand, with the objectives that they bring. */
export type Picked = Pick<FoundNetwork, "tables" | "objectives">;

/** The proposal with more tables. They take the place of any columns that stood on the same cells. */
export function withBlocks(proposal: Proposal, { tables, objectives }: Picked): Proposal {
  const network = networkOf(proposal);
  if (!network) return proposal;
  const picked = columnsOf({ tables });
  for (const block of network.tables as { columns: FoundColumn[] }[])
    block.columns = block.columns.filter(
      ({ values }) => !picked.some(({ column }) => overlaps(column.values, values)),
    );
  const kept = network.tables.filter(({ columns }) => columns.length > 0);
  // More lanes for an objective that has some are a further leg, which must meet the others by name.
  if (
    kept.some(({ of }) => of === "lanes") &&
    tables.some(({ of }) => of === "lanes") &&
    objectives.length === 0
  )
    delete network.apart;
  Object.assign(network, { tables: [...kept, ...structuredClone(tables)], twoSided: false });
  network.objectives.push(...objectives);
  if (picked.some(({ column }) => column.role === "supply")) delete network.assumed;
  dropIdleObjectives(network);
  return edited(proposal, network);
}

/** The proposal without one of its setup's tables. */
export function withoutBlock(proposal: Proposal, index: number): Proposal {
  const network = networkOf({ ...proposal, network: undefined });
  if (!network) return proposal;
  network.tables.splice(index, 1);
  dropIdleObjectives(network);
  return edited(proposal, network);
}
