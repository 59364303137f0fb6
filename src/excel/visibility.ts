import { pause } from "./control";

// The page outlives its pane, and a formula starts it with the pane closed. Nobody is then there to read for.

const RETRY_MILLISECONDS = 2000;
/** Only a pane that is open gets these, so they make up for a message of Office's that never came. */
const SIGNS_OF_LIFE = ["focus", "pointermove", "keydown"];

let hidden = false;
let watching: Promise<void> | undefined;
const waiting = new Set<() => void>();

function setHidden(value: boolean): void {
  hidden = value;
  if (hidden) return;
  for (const go of waiting) go();
  waiting.clear();
}

async function listen(): Promise<void> {
  for (const type of SIGNS_OF_LIFE) globalThis.addEventListener?.(type, () => setHidden(false));
  const hear = ({ visibilityMode }: Office.VisibilityModeChangedMessage): void =>
    setHidden(visibilityMode === Office.VisibilityMode.hidden);
  // Excel refuses while a cell is being edited.
  while (!(await Office.addin.onVisibilityModeChanged(hear).catch(() => false)))
    await pause({}, RETRY_MILLISECONDS);
}

export function watchVisibility(): void {
  watching ??= listen();
}

/** Calls `go` now if the pane is open, and else once when it is. */
export function onceShown(go: () => void): void {
  if (hidden) waiting.add(go);
  else go();
}

/** Takes what `Office.onReady` gave, which alone tells that the page began with its pane closed. */
export function paneShown(ready: object): Promise<void> {
  hidden = (ready as { addin?: { visibilityMode?: string } | null }).addin?.visibilityMode === "Hidden";
  if (hidden) watchVisibility();
  return new Promise(onceShown);
}
