import type { Sense } from "./problem";

/** 1 for an objective to minimise, −1 for one to maximise. */
export function signOf({ sense }: { sense: Sense }): number {
  return sense === "max" ? -1 : 1;
}
