import { causeOf } from "../excel/faults";
import { readAreas } from "../excel/read-book";
import type { Area, Sheet } from "../cells/book";

/** The reads that have been asked for but not begun, by sheet. */
const gathering = new Map<string, { areas: Area[]; sheet: Promise<Sheet | undefined> }>();

/** Joins areas that lie one below another, as those of a formula that was filled down do. */
function joined(areas: Area[]): Area[] {
  const runs: Area[] = [];
  for (const area of [...areas].sort((a, b) => a.left - b.left || a.width - b.width || a.top - b.top)) {
    const last = runs.at(-1);
    if (last?.left === area.left && last.width === area.width && area.top <= last.top + last.height) {
      last.height = Math.max(last.height, area.top + area.height - last.top);
    } else {
      runs.push({ ...area });
    }
  }
  return runs;
}

async function readSoon(key: string, areas: Area[], withFormulas: boolean): Promise<Sheet | undefined> {
  // Excel hands over its calls in batches. A timer would be slowed to a second while the pane is closed.
  await Promise.resolve();
  gathering.delete(key);
  try {
    return (await readAreas(joined(areas), { patient: true, withFormulas })).sheets[0];
  } catch (error) {
    if (causeOf(error) === "gone") return undefined;
    throw error;
  }
}

/**
 * A sheet that holds at least this area, or undefined if it is not in this workbook.
 * A thousand formulas that are calculated together make one request between them.
 */
export function readTogether(area: Area, withFormulas = false): Promise<Sheet | undefined> {
  const key = `${withFormulas} ${area.sheet}`;
  let read = gathering.get(key);
  if (!read) {
    const areas: Area[] = [];
    gathering.set(key, (read = { areas, sheet: readSoon(key, areas, withFormulas) }));
  }
  read.areas.push(area);
  return read.sheet;
}
