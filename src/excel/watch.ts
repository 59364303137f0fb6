import { pause } from "./control";
import type { SavedModel } from "./models";

/** All that happened since the listener last heard. */
export interface WorkbookChange {
  /** The ids of the sheets that were edited, sorted, calculated, added, renamed or deleted. */
  sheetIds: string[];
  /** Whether a co-author did any of it. */
  remote: boolean;
}

type SheetEvent = { worksheetId: string; source?: string };
type Registration = Pick<OfficeExtension.EventHandlerResult<unknown>, "context" | "remove">;

/** The listener hears once things have been quiet for a moment, or else after the longest wait. */
const QUIET_MILLISECONDS = 300;
const LONGEST_WAIT_MILLISECONDS = 3000;
const RETRY_MILLISECONDS = 2000;

/** Whether a change may have altered a model's settings or data. */
export function touchesModel({ sheetIds }: WorkbookChange, model: SavedModel): boolean {
  return sheetIds.some((id) => model.sheetIds.includes(id));
}

function register(handler: (event: SheetEvent) => Promise<void>): Promise<Registration[]> {
  return Excel.run(async (context) => {
    const sheets = context.workbook.worksheets;
    const registrations: Registration[] = [
      sheets.onChanged.add(handler),
      sheets.onRowSorted.add(handler),
      // A formula's new value is not a change to its cell.
      sheets.onCalculated.add(handler),
      sheets.onAdded.add(handler),
      sheets.onDeleted.add(handler),
    ];
    if (Office.context.requirements.isSetSupported("ExcelApi", "1.17"))
      registrations.push(sheets.onNameChanged.add(handler));
    await context.sync();
    return registrations;
  });
}

/** Handlers can be removed only in the context that added them. */
function unregister(registrations: Registration[]): Promise<void> {
  return Excel.run(registrations[0].context, async (context) => {
    for (const registration of registrations) registration.remove();
    await context.sync();
  });
}

/** Tells the listener of changes, anyone's, until the function that it gives is called. Nothing here writes. */
export function watchWorkbook(listener: (change: WorkbookChange) => void): () => void {
  let stopped = false;
  let pending: { sheetIds: Set<string>; remote: boolean; since: number } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const tell = (): void => {
    const change = pending;
    pending = undefined;
    if (change && !stopped) listener({ sheetIds: [...change.sheetIds], remote: change.remote });
  };
  const note = async ({ worksheetId, source }: SheetEvent): Promise<void> => {
    pending ??= { sheetIds: new Set(), remote: false, since: Date.now() };
    pending.sheetIds.add(worksheetId);
    pending.remote ||= source === "Remote";
    clearTimeout(timer);
    timer = setTimeout(
      tell,
      Math.min(QUIET_MILLISECONDS, pending.since + LONGEST_WAIT_MILLISECONDS - Date.now()),
    );
  };
  // The pane may well open while a cell is being edited, when Excel refuses everything.
  const start = async (): Promise<Registration[] | undefined> => {
    while (!stopped) {
      const registrations = await register(note).catch(() => undefined);
      if (registrations) return registrations;
      await pause({}, RETRY_MILLISECONDS);
    }
    return undefined;
  };

  const started = start();
  return () => {
    stopped = true;
    clearTimeout(timer);
    // A handler that cannot be removed is silent all the same.
    started.then((registrations) => registrations && unregister(registrations)).catch(() => undefined);
  };
}
