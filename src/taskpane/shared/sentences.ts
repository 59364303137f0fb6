import { useMemo } from "react";
import type { Notice } from "../../model/notice";
import type { Overview } from "../../worker/answers";
import { useNumbers, type Numbers } from "./numbers";

export type Say = (sentence: string) => string;

const FIGURE = String.raw`(\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+)`;
/** What stands in quotation marks or brackets is the user's text, or shows how to type a cell. */
const LITERALS = [String.raw`"[^"]*"`, String.raw`\[[^\]]*\]`];

function wholeName(name: string): string {
  return String.raw`${name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![.,]?\d)`;
}

/**
 * The solver words its findings with English separators, and in German 306.041 would read as thousands.
 * This gives their figures the user's separators, and leaves names such as "Dock 1.5" as typed.
 */
export function sayingFor({ sites, modes, products, objectives }: Overview, { separators }: Numbers): Say {
  const names = [...sites, ...modes, ...products, ...objectives.map(({ name }) => name)];
  const kept = names.filter((name) => /\d[.,]\d/.test(name)).sort((a, b) => b.length - a.length);
  const pattern = new RegExp([...kept.map(wholeName), ...LITERALS, FIGURE].join("|"), "g");
  return (sentence) =>
    sentence.replace(pattern, (text, figure: string | undefined) =>
      figure ? figure.replace(/[.,]/g, (mark) => separators[mark === "." ? "decimal" : "group"]) : text,
    );
}

/** A notice about a cell repeats what was typed there, so only the others are reworded. */
export function sayNotices(notices: Notice[], say: Say): Notice[] {
  return notices.map((notice) => (notice.cell ? notice : { ...notice, message: say(notice.message) }));
}

/** For sentences about this model. */
export function useSay(overview: Overview): Say {
  const numbers = useNumbers();
  return useMemo(() => sayingFor(overview, numbers), [overview, numbers]);
}
