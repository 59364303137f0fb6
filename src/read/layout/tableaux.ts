import { nameKey } from "../../model/names";
import type { Area } from "../../cells/book";
import { turnedBy, type Amounts, type Block, type Pair } from "./block";
import type { Cells } from "./cells";
import { findFrames, frameBox, type Frame } from "./frames";
import type { Line } from "./lines";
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
import { titlesOf } from "./titles";
import { endNamed } from "./words";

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
      const { at, heading, role, empty } = line;
      const sums = sumsIn(axis, other, line);
      // Textbooks head supplies and demands "Total", though they add up nothing.
      const isOnlyCalledSo =
        !sums && /^totals?:?$/i.test(heading) && isMostlyFilled(views[other], line, parts[axis].body);
      if (role === "total" && !isOnlyCalledSo) return [];
      const table = {
        values: views[other].strip(at, ...span(parts[axis].body)),
        ...(names[axis] && { names: names[axis] }),
      };
      return [{ cells, table, heading, role: role === "total" ? null : role, empty, sums }];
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
  return {
    area: cells.area(frameBox(frame)),
    isList: false,
    keys: each((axis) =>
      names[axis] ? new Set(parts[axis].body.map(({ heading }) => nameKey(heading))) : null,
    ),
    size: each((axis) => parts[axis].body.length),
    turned: turnedBy(each((axis) => amounts[axis].find(({ role }) => role))) ?? turnedByNames(frame, parts),
    amounts,
    measures: [{ cells, titles, table, summed }],
  };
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
