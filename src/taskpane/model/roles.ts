import { networkSetup } from "../../read/found-network";
import type { Proposal } from "../../read/proposal";
import { listColumns, networkOf, withRole } from "../../read/roles";
import type { AnySetup, NetworkSetup } from "../../read/setup";
import { withChangesOf } from "./edits";

export function asProposal(setup: AnySetup): Proposal {
  return { setup, notices: [], unused: [], questions: [] };
}

/** A choice is made again on what the cells, or a co-author, have left. By then it may be on offer no more. */
export function withRoleIfOffered(proposal: Proposal, range: string, role: string): Proposal {
  const column = listColumns(proposal).find((each) => each.range === range);
  return column?.choices.some(({ id }) => id === role) ? withRole(proposal, range, role) : proposal;
}

/** A saved network after one of the finder's edits. It stays a network, so that its page does not change shape. */
export function networkAfter(setup: AnySetup, edit: (proposal: Proposal) => Proposal): NetworkSetup {
  const network = networkSetup(networkOf(edit(asProposal(setup)))!);
  const gone = setup.objectives.filter(({ name }) => network.objectives.every((kept) => kept.name !== name));
  return gone.reduce((rest, { name }) => withChangesOf(rest, name), network);
}
