import type { Area } from "../../cells/book";
import type { Evaluator } from "../../cells/evaluator";

/** The cells that the formulas read as data, gathered into rectangles. */
export function dataRanges({ data }: Evaluator): Area[] {
  const areas: Area[] = [];
  for (const [sheet, { rows }] of data) {
    const growing = new Map<string, Area>();
    rows.forEach((cells, top) => {
      for (let left = 0, end = 0; left < cells.length; left = ++end) {
        while (cells[end]) end++;
        if (end === left) continue;
        const above = growing.get(`${left}:${end}`);
        if (above && above.top + above.height === top) above.height++;
        else
          growing.set(
            `${left}:${end}`,
            areas[areas.push({ sheet, top, left, height: 1, width: end - left }) - 1],
          );
      }
    });
  }
  return areas;
}
