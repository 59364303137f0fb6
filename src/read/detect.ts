import type { Notice } from "../model/notice";
import { listed, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Book } from "../cells/book";
import { readOwnSheetMark } from "../cells/own-sheet";
import { setupAreas, type Setup } from "./setup";
import { overlaps } from "./areas";
import type { Proposal as WideProposal } from "./proposal";
import { isMatrix, type Block } from "./layout/block";
import type { Cells } from "./layout/cells";
import { groupBlocks } from "./layout/groups";
import { propose, type Proposal } from "./layout/propose";
import { survey } from "./layout/survey";
import { applySolverModel, solverModels } from "./solver/solver-model";

export type { Proposal };

function isComplete({ supply, demand, objectives }: Setup): boolean {
  return supply.length > 0 && demand.length > 0 && objectives.length > 0;
}

function isOneLine({ objectives }: Setup): boolean {
  const { layout, values } = objectives[0].values;
  return layout !== "list" && Math.min(values.height, values.width) === 1;
}

function isDoubtful({ setup, notices }: Proposal): boolean {
  return isOneLine(setup) || notices.some(({ code }) => code === "guessed-amounts");
}

/** One line of values without names is more likely a piece of a broken table than a problem. */
function isFragment(setup: Setup): boolean {
  const { sources, destinations } = setup.objectives[0].values;
  return isOneLine(setup) && !(sources && destinations);
}

/** Drops a proposal that is only a better one's table of sites, misread as a tableau. */
function withoutEchoes(proposals: Proposal[]): Proposal[] {
  const kept: Proposal[] = [];
  for (const proposal of proposals) {
    const used = kept.flatMap(({ setup }) => setupAreas(setup));
    // Two problems may well share a table of supplies, if its heading says what it is.
    const own = setupAreas(
      isDoubtful(proposal) ? proposal.setup : { ...proposal.setup, supply: [], demand: [] },
    );
    if (!own.some((area) => used.some((other) => overlaps(area, other)))) kept.push(proposal);
  }
  return kept;
}

/** Notices of the tables that a proposal does not account for. */
function otherTables({ setup, notices }: Proposal, blocks: Block[]): Notice[] {
  const used = setupAreas(setup);
  const mentioned = new Set(notices.map(({ cell }) => cell));
  const unused = blocks
    .filter((block) => isMatrix(block) && !used.some((area) => overlaps(area, block.area)))
    .map(({ measures }) => measures.map(({ table }) => areaAddress(table.values)))
    .filter((addresses) => !addresses.some((address) => mentioned.has(address)))
    .map(([first]) => first);
  if (unused.length === 0) return [];
  const [cell, ...more] = unused;
  const message =
    "This table has other sites, or other supplies and demands, and is no part of this model." +
    (more.length > 0 ? ` The same goes for ${listed(more)}.` : "");
  return [{ code: "other-table", message, cell }];
}

function cutShort({ sheet }: Cells): Notice {
  const message = `The sheet ${quote(sheet.name)} is too tangled to search to its end. Pick any table that is missing here.`;
  return { code: "search-cut-short", message };
}

function namedApart(proposals: Proposal[]): Proposal[] {
  return proposals.map(({ setup, notices }, k) => {
    const namesakes = proposals.slice(0, k).filter((earlier) => earlier.setup.name === setup.name).length;
    return {
      setup: { ...setup, name: namesakes > 0 ? `${setup.name} ${namesakes + 1}` : setup.name },
      notices,
    };
  });
}

/** The problems that a workbook seems to hold, best first. An unfinished one is offered only if none is whole. */
export function detectSetups(book: Book): Proposal[] {
  const sheets = book.sheets.filter((sheet) => !readOwnSheetMark(sheet));
  const { blocks, search, searched } = survey(sheets);
  const models = solverModels({ ...book, sheets });
  const knownPlans = models.map(({ plan }) => plan);
  const groups = groupBlocks(blocks);
  const found = groups.map((group) => propose(group, search, knownPlans));
  const offered = found.filter(
    ({ setup }, k) => isComplete(setup) || (isMatrix(groups[k].anchor) && setup.objectives.length > 0),
  );
  const proposals = models.reduce((all, model) => applySolverModel(book, model, all), offered);
  const complete = proposals.filter(({ setup }) => isComplete(setup) && !isFragment(setup));
  const unfinished = searched.filter(({ exhausted }) => exhausted).map(cutShort);
  return namedApart(withoutEchoes(complete.length > 0 ? complete : proposals.slice(0, 1))).map(
    (proposal) => ({
      setup: proposal.setup,
      notices: [...proposal.notices, ...otherTables(proposal, blocks), ...unfinished],
    }),
  );
}

/** The models that a workbook seems to hold, best first. */
export function proposeModels(book: Book): WideProposal[] {
  return detectSetups(book).map((proposal) => ({ ...proposal, unused: [], questions: [] }));
}
