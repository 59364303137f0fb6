import { areaAddress } from "../address";
import type { Book } from "../book";
import { readOwnSheetMark } from "../own-sheet";
import { setupAreas, type Setup } from "../setup";
import { overlaps } from "./areas";
import { isMatrix, type Block } from "./layout/block";
import { groupBlocks } from "./layout/groups";
import { propose, type Proposal } from "./layout/propose";
import { survey } from "./layout/survey";
import { applySolverModel, solverModels } from "./solver/solver-model";

export type { Proposal };

const MOST_PROPOSALS = 50;
const MOST_NAMED_TABLES = 5;

function isComplete({ supply, demand, objectives }: Setup): boolean {
  return supply.length > 0 && demand.length > 0 && objectives.length > 0;
}

function isDoubtful({ setup, notices }: Proposal): boolean {
  const { layout, values } = setup.objectives[0].values;
  const isOneLine = layout !== "list" && Math.min(values.height, values.width) === 1;
  return isOneLine || notices.some(({ code }) => code === "guessed-amounts");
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

/** Names each proposal apart, and tells it of the tables that it does not account for. */
function finish(proposals: Proposal[], blocks: Block[]): Proposal[] {
  return proposals.map(({ setup, notices }, k) => {
    const used = setupAreas(setup);
    const unused = blocks.filter(
      (block) =>
        isMatrix(block) &&
        !used.some((area) => overlaps(area, block.area)) &&
        !block.measures.some(({ table }) => notices.some(({ cell }) => cell === areaAddress(table.values))),
    );
    const others = unused.slice(0, MOST_NAMED_TABLES).map(({ measures }, place) => {
      const more =
        place === MOST_NAMED_TABLES - 1 && unused.length > MOST_NAMED_TABLES
          ? ` So were ${unused.length - MOST_NAMED_TABLES} more.`
          : "";
      const message = `This table has other sites, or other supplies and demands, and was left out.${more}`;
      return { code: "other-table", message, cell: areaAddress(measures[0].table.values) };
    });
    const namesakes = proposals.slice(0, k).filter((earlier) => earlier.setup.name === setup.name).length;
    const name = namesakes > 0 ? `${setup.name} ${namesakes + 1}` : setup.name;
    return { setup: { ...setup, name }, notices: [...notices, ...others] };
  });
}

/** The problems that a workbook seems to hold, best first. An unfinished one is offered only if none is whole. */
export function detectSetups(book: Book): Proposal[] {
  const sheets = book.sheets.filter((sheet) => !readOwnSheetMark(sheet));
  const { blocks, search } = survey(sheets);
  const models = solverModels({ ...book, sheets });
  const knownPlans = models.map(({ plan }) => plan);
  const groups = groupBlocks(blocks).slice(0, MOST_PROPOSALS);
  const found = groups.map((group) => propose(group, search, knownPlans));
  const offered = found.filter(
    ({ setup }, k) => isComplete(setup) || (isMatrix(groups[k].anchor) && setup.objectives.length > 0),
  );
  const proposals = models.reduce((all, model) => applySolverModel(book, model, all), offered);
  const complete = proposals.filter(({ setup }) => isComplete(setup));
  return finish(withoutEchoes(complete.length > 0 ? complete : proposals.slice(0, 1)), blocks);
}
