import type { Sense } from "../model/problem";
import { areaAddress } from "../cells/address";
import type { Proposal } from "./proposal";

/** What a column may be taken for. */
export interface RoleChoice {
  /** "minimise", "maximise", "unused", a role such as "capacity", or a role and its objective: "fixed:Cost". */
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

export function listColumns({ setup }: Proposal): ListedColumn[] {
  if (setup.kind) return [];
  return setup.objectives.map(({ name, sense, values }) => ({
    range: areaAddress(values.values),
    heading: name,
    of: "lanes",
    role: OBJECTIVE[sense].id,
    choices: Object.values(OBJECTIVE),
  }));
}

/** The proposal with another role for the column at `range`. */
export function withRole(proposal: Proposal, range: string, role: string): Proposal {
  const { setup } = proposal;
  if (setup.kind) return proposal;
  const sense: Sense = role === OBJECTIVE.max.id ? "max" : "min";
  const objectives = setup.objectives.map((objective) =>
    areaAddress(objective.values.values) === range ? { ...objective, sense } : objective,
  );
  return { ...proposal, setup: { ...setup, objectives } };
}

/** The proposal with a question settled by one of its answers. The question stays, so that it can be changed. */
export function withAnswer(proposal: Proposal, id: string, chosen: number): Proposal {
  const { roles = {}, options } = proposal.questions.find((question) => question.id === id)!.answers[chosen];
  const { setup, ...rest } = Object.entries(roles).reduce(
    (changed, [range, role]) => withRole(changed, range, role),
    proposal,
  );
  return {
    ...rest,
    setup: { ...setup, options: { ...setup.options, ...options } },
    questions: rest.questions.map((question) => (question.id === id ? { ...question, chosen } : question)),
  };
}

export function withProposedAnswers(proposal: Proposal): Proposal {
  return proposal.questions.reduce(
    (changed, { id, proposed }) => withAnswer(changed, id, proposed),
    proposal,
  );
}
