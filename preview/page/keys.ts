import type { KeyboardEvent } from "react";
import type { Command } from "../view-types";

const PAGE = 25;

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
};

export function step(rows: number, columns: number): Command {
  return { type: "step", rows, columns, extend: false, jump: false };
}

/** What a key does on the grid, as in Excel, except that Tab leaves it. */
export function commandOf({ key, shiftKey: extend, ctrlKey, metaKey }: KeyboardEvent): Command | undefined {
  const control = ctrlKey || metaKey;
  if (key in STEPS) {
    const [rows, columns] = STEPS[key];
    return { type: "step", rows, columns, extend, jump: control && key.startsWith("Arrow") };
  }
  if (key === "Enter") return step(extend ? -1 : 1, 0);
  if (key === "Delete" || key === "Backspace") return { type: "clear" };
  if (key === "Home" && control) return { type: "point", row: 0, column: 0, extend };
  if (key === "a" && control) return { type: "point", row: null, column: null, extend: false };
  return undefined;
}
