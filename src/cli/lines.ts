import { harmless } from "./text-harmless";

/** Lines that may hold a user's text, ready for a terminal. */
export function harmlessLines(lines: string[]): string {
  return lines.map((line) => `${harmless(line)}\n`).join("");
}
