import { givenAmounts, inTurn, isMatrix, numbersIn, sharedCount, type Block, type Pair } from "./block";
import { isClose } from "./margins";
import { isEmpty } from "./plans";
import { dimensionOf, isTelling, modeNamed } from "./words";

/** A block of a group, and whether its first names are the second names of the group's anchor. */
interface Member {
  block: Block;
  crossed: boolean;
}

/** Blocks that speak of the same sites. The members, the anchor among them, are in reading order. */
export interface Group {
  anchor: Block;
  members: Member[];
}

const MOST_GROUPS = 50;

type Outline = Pick<Block, "keys" | "size" | "isList" | "turned">;

/** How well one side of a block fits that of another: 1 for the same names or count, 0 for too little. */
function sideFit(a: Outline, axisA: number, b: Outline, axisB: number): number {
  const [first, second] = [a.keys[axisA], b.keys[axisB]];
  if (!first || !second) return !a.isList && !b.isList && a.size[axisA] === b.size[axisB] ? 0.9 : 0;
  const shared = sharedCount(first, second);
  return 2 * shared >= Math.min(first.size, second.size) ? shared / Math.max(first.size, second.size) : 0;
}

/** The reading of a block that fits an anchor best, if any does. */
export function fitTo(anchor: Outline, block: Block): Member | null {
  let [best, bestFit]: [Member | null, number] = [null, 0];
  const likelier = block.turned !== undefined && block.turned !== (anchor.turned ?? false);
  for (const reading of block.unguessed ? [block, block.unguessed] : [block]) {
    for (const crossed of [likelier, !likelier]) {
      const [first, second] = inTurn([0, 1], crossed);
      const fit = sideFit(anchor, 0, reading, first) * sideFit(anchor, 1, reading, second);
      if (fit > bestFit) [best, bestFit] = [{ block: reading, crossed }, fit];
    }
  }
  return best;
}

function givenNumbers(block: Block, axis: number): Float64Array | undefined {
  const given = givenAmounts(block, axis);
  return given && numbersIn(given.cells, given.table.values);
}

/** Whether two tables are titled as different things, rather than as versions of one. */
function measureOtherThings(...blocks: Pair<Block>): boolean {
  const [ours, theirs] = blocks.map(({ measures: [{ titles }], area }) =>
    titles[0] === area.sheet && !isTelling(titles[0]) ? "" : (titles[0] ?? ""),
  );
  if (modeNamed(ours) !== modeNamed(theirs)) return true;
  const dimension = dimensionOf(ours);
  return !!ours && !!theirs && ours !== theirs && (!dimension || dimension !== dimensionOf(theirs));
}

/** Whether a block has supplies and demands of its own that make it another problem, not a slip in this one. */
function standsApart(anchor: Block, { block, crossed }: Member, whole: Set<string>): boolean {
  const axes: Pair<number> = inTurn([0, 1], crossed);
  const agreement = axes.map((axis, anchorAxis) => {
    const [ours, theirs] = [givenNumbers(anchor, anchorAxis), givenNumbers(block, axis)];
    if (!ours || !theirs) return NaN;
    const known = new Set(ours);
    return theirs.filter((amount, k) => known.has(amount) || isClose(amount, ours[k])).length / theirs.length;
  });
  const sheets = [anchor, block].map(({ area }) => area.sheet);
  if (sheets[0] !== sheets[1] && sheets.every((sheet) => whole.has(sheet))) {
    const agree =
      agreement.every((share) => share >= 0.5) && anchor.measures.length + block.measures.length === 2;
    if (!agree || !measureOtherThings(anchor, block)) return true;
  }
  const [ours, theirs] = [anchor, block].map(({ measures }) => measures[0].titles[0]);
  const isScenario = ours !== undefined && ours === theirs && anchor.area.sheet !== block.area.sheet;
  return agreement.every((share) => share < 0.5) || (isScenario && agreement.some((share) => share < 1));
}

/** The blocks that say most about their sites come first. */
function rank(block: Block): number {
  const hasMargins = [0, 1].every((axis) => givenAmounts(block, axis));
  const isHeaded = block.amounts.flat().some(({ role }) => role);
  const standing = hasMargins && isHeaded ? 3 : block.isList ? 2 : hasMargins ? 1 : 0;
  const named = block.keys.filter(Boolean).length;
  const filled = block.measures.some((measure) => !isEmpty(measure));
  return (block.ofSites ? 0 : 64) + (isMatrix(block) ? 32 : 0) + 8 * standing + 2 * named + (filled ? 1 : 0);
}

/** `whole` are the sheets that hold a model each. */
export function groupBlocks(blocks: Block[], whole: Set<string>): Group[] {
  const ranks = new Map(blocks.map((block) => [block, rank(block)]));
  const taken = new Set<Block>();
  const groups: Group[] = [];
  for (const anchor of [...blocks].sort((a, b) => ranks.get(b)! - ranks.get(a)!)) {
    if (taken.has(anchor) || groups.length === MOST_GROUPS) continue;
    const members = blocks.flatMap((block): Member[] => {
      if (taken.has(block)) return [];
      const member = block === anchor ? { block, crossed: false } : fitTo(anchor, block);
      if (!member || (block !== anchor && standsApart(anchor, member, whole))) return [];
      taken.add(block);
      return [member];
    });
    groups.push({ anchor, members });
  }
  return groups;
}
