import { nameKey } from "../../model/names";
import type { Area } from "../../cells/book";
import {
  amountsRole,
  givenAmounts,
  turnedBy,
  type Amounts,
  type Block,
  type Measure,
  type Pair,
} from "./block";
import type { Cells } from "./cells";
import { findFrames, frameBox, type Frame } from "./frames";
import { allDiffer, type Line } from "./lines";
import {
  hasSumFormula,
  isMostlyFilled,
  isNamed,
  isSumOf,
  partByHeadings,
  partByShape,
  viewsOf,
  type Parts,
} from "./margins";
import { siteMeaning } from "./meanings";
import { headingAt, textsAbove, tidyTitle, titlesOf } from "./titles";
import { endNamed, isTelling, modeNamed, saysCost, saysMode, saysProduct } from "./words";

const SAMPLE_HEADINGS = 20;
const BY_SIGN = { atMost: "supply", exactly: null, atLeast: "demand" } as const;

function span(lines: Line[]): Pair<number> {
  return [lines[0].at, lines[lines.length - 1].at];
}

function hasBody(parts: Parts): boolean {
  return parts.every(({ body }) => body.length > 0);
}

/** Whether the corner, as in "To \ From", or the sites' own names put the destinations down the side. */
function turnedByNames({ cells, headings }: Frame, parts: Parts): boolean | undefined {
  const corner = cells.rows.name(headings[1], headings[0]).split(/[\\/|]/);
  const [down, across] =
    corner.length === 2 ? corner.map(endNamed) : parts.map(({ body }) => endNamed(body[0].heading));
  return down === null || across === null || down === across ? undefined : down === 1;
}

/** Lines that have two headings each: the outer one may stand only over the first of those that share it. */
interface Layers {
  /** For each line, its site's name, where that stands, and what the line measures. */
  lines: { at: number; site: string; named: Pair<number>; title: string }[];
  /** The heading of the titles. */
  kind: string;
}

function isMeasure(title: string): boolean {
  return isTelling(title) || !!modeNamed(title);
}

function layersOf(frame: Frame, { body }: Parts[number], axis: number): Layers | undefined {
  const inner = body.map(({ heading }) => heading);
  const distinct = new Set(inner.map(nameKey));
  if (distinct.size < 2 || distinct.has("") || 3 * distinct.size > 2 * inner.length) return undefined;
  const [view, labels] = [viewsOf(frame)[axis], frame.headings[axis]];
  let named = -1;
  const outer = body.map(({ at }) => {
    if (view.name(at, labels - 1) !== "") named = at;
    return { name: named < 0 ? "" : view.name(named, labels - 1), named };
  });
  if (outer[0].name === "" || !allDiffer(outer.map(({ name }, k) => `${name}\n${inner[k]}`)))
    return undefined;

  const sitesInside =
    outer.every(({ name }) => isMeasure(name) || saysProduct(name)) && !inner.some(isMeasure);
  const lines = body.map(({ at }, k): Layers["lines"][number] =>
    sitesInside
      ? { at, site: inner[k], named: [at, labels], title: outer[k].name }
      : { at, site: outer[k].name, named: [outer[k].named, labels - 1], title: inner[k] },
  );
  return { lines, kind: view.name(frame.headings[1 - axis], labels - Number(sitesInside)) };
}

/** A tableau in which each site has several rows or columns, one for each measure. Each is a piece of its measure. */
function layered(block: Block, frame: Frame, { lines, kind }: Layers, axis: number): Block {
  const [whole] = block.measures;
  const view = viewsOf(frame)[axis];
  const { top, left, height, width } = whole.table.values;
  const [first, last] = axis === 0 ? [left, left + width - 1] : [top, top + height - 1];
  const nameOf = ({ named: [at, labels] }: Layers["lines"][number]): Area => view.strip(at, labels, labels);
  const titles = [...new Set(lines.map(({ title }) => title))];
  const marginAt = ({ table: { values } }: Amounts): number => (axis === 0 ? values.left : values.top);
  // Only a product has amounts of its own.
  const hasOwnAmounts = block.amounts[axis].some(
    (margin) => margin.role && lines.every(({ at }) => view.name(at, marginAt(margin)) !== ""),
  );
  const isByProduct =
    saysProduct(kind) ||
    titles.every(saysProduct) ||
    (hasOwnAmounts && !saysMode(kind) && !titles.some(isMeasure));
  const measures = titles.map((title): Measure => {
    const [table, ...more] = lines
      .filter((line) => line.title === title)
      .map((line) => ({
        ...whole.table,
        values: view.strip(line.at, first, last),
        [axis === 0 ? "sources" : "destinations"]: nameOf(line),
      }));
    const key = saysMode(kind) ? { mode: title } : isByProduct ? { product: title } : undefined;
    return { ...whole, ...key, titles: key ? whole.titles : [tidyTitle(title)], table, more };
  });
  const amounts = block.amounts[axis].flatMap((margin) => {
    const at = marginAt(margin);
    return lines
      .filter((line) => view.name(line.at, at) !== "")
      .map((line) => ({
        ...margin,
        table: { values: view.strip(line.at, at, at), names: nameOf(line) },
        ...(isByProduct && { product: line.title }),
      }));
  });
  const keys = new Set(lines.map(({ site }) => nameKey(site)));
  const put = <Item>(pair: Pair<Item>, item: Item): Pair<Item> =>
    axis === 0 ? [item, pair[1]] : [pair[0], item];
  return {
    ...block,
    keys: put(block.keys, keys),
    size: put(block.size, keys.size),
    amounts: put(block.amounts, amounts),
    measures,
    sectioned: true,
  };
}

/** Whether a table's headings are those of the sites' data, or its title says that it holds their amounts. */
function isOfSites(frame: Frame, parts: Parts, block: Block): boolean {
  const { cells, headings } = frame;
  const samples = parts.map(({ body }) => body.slice(0, SAMPLE_HEADINGS));
  const isData = samples.some(
    (lines) => 2 * lines.filter(({ heading }) => siteMeaning(heading)).length >= lines.length,
  );
  const corner = cells.rows.name(headings[1], headings[0]);
  const texts = [corner, ...textsAbove(cells, frameBox(frame)).slice(0, 1), cells.sheet.name];
  const telling = texts.find((text) => amountsRole(text) || saysCost(text));
  const margins = [0, 1].map((axis) => givenAmounts(block, axis));
  if (margins.every((margin) => (isData ? margin?.role : margin))) return false;
  return isData || saysProduct(corner) || (!!telling && !!amountsRole(telling));
}

function blockOf(frame: Frame, parts: Parts, titles: string[]): Block {
  const { cells, headings } = frame;
  const views = viewsOf(frame);
  const each = <Item>(make: (axis: number, other: number) => Item): Pair<Item> => [make(0, 1), make(1, 0)];
  const names = each((axis, other): Area | undefined =>
    isNamed(parts[axis].body) ? views[other].strip(headings[axis], ...span(parts[axis].body)) : undefined,
  );
  const sumsIn = (axis: number, other: number, line: Line): Amounts["sums"] => {
    if (hasSumFormula(views[other], line, parts[axis].body)) return "formulas";
    return isSumOf(views[other], line, parts[other].body, parts[axis].body) ? "values" : undefined;
  };
  // The rows' amounts stand in a column, and the columns' in a row.
  const amounts = each((axis, other) =>
    parts[other].margins.flatMap((line): Amounts[] => {
      const { at, empty, relation } = line;
      const heading = headingAt(views[other], at, headings[other], headings[axis]);
      const role =
        line.role ?? amountsRole(heading) ?? (siteMeaning(heading) ? null : BY_SIGN[relation ?? "exactly"]);
      const sums = sumsIn(axis, other, line);
      // Textbooks head supplies and demands "Total", though they add up nothing.
      const isOnlyCalledSo =
        !sums && /^totals?:?$/i.test(heading) && isMostlyFilled(views[other], line, parts[axis].body);
      if (role === "total" && !isOnlyCalledSo && (sums || !saysCost(heading))) return [];
      const table = {
        values: views[other].strip(at, ...span(parts[axis].body)),
        ...(names[axis] && { names: names[axis] }),
      };
      return [{ cells, table, heading, role: role === "total" ? null : role, empty, sums, relation }];
    }),
  );
  const [[top, bottom], [left, right]] = each((axis) => span(parts[axis].body));
  const values = cells.area({ top, left, height: bottom - top + 1, width: right - left + 1 });
  const table = {
    layout: "tableau" as const,
    values,
    ...(names[0] && { sources: names[0] }),
    ...(names[1] && { destinations: names[1] }),
  };
  const summed = each((axis, other) =>
    parts[other].margins.some((line) => sumsIn(axis, other, line)),
  ).includes(true);
  const isSection = ({ body }: Parts[number], axis: number): boolean =>
    body.some(({ empty }) => empty) && body.some(({ empty }) => !empty) && amounts[axis].length > 0;
  const block: Block = {
    area: cells.area(frameBox(frame)),
    isList: false,
    keys: each((axis) =>
      names[axis] ? new Set(parts[axis].body.map(({ heading }) => nameKey(heading))) : null,
    ),
    size: each((axis) => parts[axis].body.length),
    turned: turnedBy(each((axis) => amounts[axis].find(({ role }) => role))) ?? turnedByNames(frame, parts),
    amounts,
    measures: [{ cells, titles, table, summed }],
    sectioned: parts.some(isSection),
  };
  block.ofSites = isOfSites(frame, parts, block);
  for (const axis of [1, 0]) {
    const layers = layersOf(frame, parts[axis], axis);
    if (layers) return { ...layered(block, frame, layers, axis), ofSites: false };
  }
  return block;
}

/** The tableaux of a sheet, in reading order. */
export function findTableaux(cells: Cells, knownNames: Set<string>): Block[] {
  const parted = findFrames(cells, knownNames)
    .map((frame) => ({ frame, parts: partByHeadings(frame) }))
    .filter(({ parts }) => hasBody(parts));
  const matrices = parted.filter(({ parts }) => parts.every(({ body }) => body.length > 1));
  return parted.map(({ frame, parts }) => {
    // Over columns that have no names, the odd heading is a title.
    const loose = isNamed(parts[1].body) ? [] : parts[1].body.map(({ heading }) => heading).filter(Boolean);
    const titles = titlesOf(cells, frameBox(frame), matrices.length <= 1, loose);
    const block = blockOf(frame, parts, titles);
    const guessed = partByShape(frame, parts);
    const differs = guessed.some(({ body }, axis) => body.length < parts[axis].body.length);
    return differs ? { ...blockOf(frame, guessed, titles), unguessed: block } : block;
  });
}
