import { readAreas } from "../excel/read-book";
import { despiteDeletion, surveySheets } from "../excel/survey";
import type { Area, Book } from "../cells/book";

/** The reads that have been asked for but not begun, with formulas and without. */
const gathering = new Map<boolean, { areas: Area[]; book: Promise<Book> }>();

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

async function readSoon(areas: Area[], withFormulas: boolean): Promise<Book> {
  // Excel hands over its calls in batches. A timer would be slowed to a second while the pane is closed.
  await Promise.resolve();
  gathering.delete(withFormulas);
  const control = { patient: true, withFormulas };
  return despiteDeletion(async () => {
    const survey = await surveySheets(control);
    const here = survey.flatMap(({ name }) => joined(areas.filter(({ sheet }) => sheet === name)));
    return readAreas(here, control, survey);
  });
}

/**
 * A book that holds at least this area, if its sheet is in this workbook.
 * A thousand formulas that are calculated together make one request between them.
 */
export function readTogether(area: Area, withFormulas = false): Promise<Book> {
  let read = gathering.get(withFormulas);
  if (!read) {
    const areas: Area[] = [];
    gathering.set(withFormulas, (read = { areas, book: readSoon(areas, withFormulas) }));
  }
  read.areas.push(area);
  return read.book;
}
