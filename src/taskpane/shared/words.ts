import type { Numbers } from "./numbers";

/** "1 lane", "1,200 lanes". */
export function counted(count: number, noun: string, numbers: Numbers): string {
  return `${numbers.count(count)} ${noun}${count === 1 ? "" : "s"}`;
}
