import { run } from "./batch";
import { pause } from "./control";
import type { SavedModel } from "./models";
import { onceShown, watchVisibility } from "./visibility";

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
  return run(async (context) => {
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
  for (const registration of registrations) registration.remove();
  return registrations[0].context.sync();
}

// A page has one set of handlers for all its listeners: removing one of two sets can silence the other.
const listeners = new Set<(event: SheetEvent) => void>();
let registered: Registration[] | undefined;
let lastAdjustment = Promise.resolve();

async function adjustHandlers(): Promise<void> {
  // The pane may well open while a cell is being edited, when Excel refuses everything.
  while (listeners.size > 0 && !registered) {
    registered = await register(async (event) => listeners.forEach((hear) => hear(event))).catch(
      () => undefined,
    );
    if (!registered) await pause({}, RETRY_MILLISECONDS);
  }
  if (registered) watchVisibility();
  if (listeners.size > 0 || !registered) return;
  // Handlers that cannot be removed have no one to tell.
  await unregister(registered).catch(() => undefined);
  registered = undefined;
}

/** Tells the listener of changes, anyone's, until the function that it gives is called. Nothing here writes. */
export function watchWorkbook(listener: (change: WorkbookChange) => void): () => void {
  let pending: { sheetIds: Set<string>; remote: boolean; since: number } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const tell = (): void => {
    const change = pending;
    pending = undefined;
    if (change) listener({ sheetIds: [...change.sheetIds], remote: change.remote });
  };

  const hear = ({ worksheetId, source }: SheetEvent): void => {
    const change = (pending ??= { sheetIds: new Set(), remote: false, since: Date.now() });
    change.sheetIds.add(worksheetId);
    change.remote ||= source === "Remote";
    clearTimeout(timer);
    timer = setTimeout(
      () => onceShown(tell),
      Math.min(QUIET_MILLISECONDS, change.since + LONGEST_WAIT_MILLISECONDS - Date.now()),
    );
  };

  listeners.add(hear);
  lastAdjustment = lastAdjustment.then(adjustHandlers);
  return () => {
    clearTimeout(timer);
    pending = undefined;
    listeners.delete(hear);
    lastAdjustment = lastAdjustment.then(adjustHandlers);
  };
}
