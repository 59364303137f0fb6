import type { Control } from "../worker/client";

/** The control for one stage of a task, whose progress fills the stretch from `from` to `to` of the whole. */
export function stage(control: Control, from: number, to: number): Control {
  const { onProgress } = control;
  return {
    ...control,
    onProgress: (progress) => onProgress?.({ ...progress, done: from + progress.done * (to - from) }),
  };
}

/** Lets the page draw and answer clicks, and stops here if one of them was Cancel. */
export async function pause({ signal }: Control, milliseconds = 0): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal?.throwIfAborted();
}
