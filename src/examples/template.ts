import { MAX_OBJECTIVES } from "../model/limits";
import { InputError } from "../model/notice";
import { formatCount } from "../model/wording";
import { SheetBuilder } from "../report/sheet-builder";
import { STYLES } from "../report/theme";
import type { LayOut } from "./lay-out";
import { tableaux, type NamedProblem } from "./tableaux";

/** A template is for typing or pasting into. Larger problems come as the user's own tables. */
export const TEMPLATE_LIMITS = {
  sources: 1000,
  destinations: 1000,
  objectives: MAX_OBJECTIVES,
  cells: 1_000_000,
};

/** Wide enough for a triple with its Ψ. */
const CELL_WIDTH = 17;

function checkSize(sources: number, destinations: number, objectives: number): void {
  const counts = { sources, destinations, objectives };
  const messages = (["sources", "destinations", "objectives"] as const)
    .filter(
      (what) => !Number.isInteger(counts[what]) || counts[what] < 1 || counts[what] > TEMPLATE_LIMITS[what],
    )
    .map((what) => `Give a whole number of ${what}, from 1 to ${TEMPLATE_LIMITS[what]}.`);
  if (messages.length === 0 && sources * destinations * objectives > TEMPLATE_LIMITS.cells) {
    const most = formatCount(TEMPLATE_LIMITS.cells);
    messages.push(`A template has at most ${most} cells. Choose a smaller one, or use tables of your own.`);
  }
  if (messages.length > 0)
    throw new InputError(messages.map((message) => ({ code: "template-size", message })));
}

function blankProblem(sources: number, destinations: number, objectives: number): NamedProblem {
  const names = (noun: string, length: number): string[] =>
    Array.from({ length }, (_, k) => `${noun} ${k + 1}`);
  const blanks = (length: number): null[] => new Array<null>(length).fill(null);
  const values = new Array<null[]>(sources).fill(blanks(destinations));
  return {
    sources: names("Source", sources),
    destinations: names("Destination", destinations),
    supply: blanks(sources),
    demand: blanks(destinations),
    objectives: names("Objective", objectives).map((name) => ({ name, sense: "min", values })),
  };
}

export function layOutTemplate(sources: number, destinations: number, objectives: number): LayOut {
  checkSize(sources, destinations, objectives);
  return (sheetName) => {
    const sheet = new SheetBuilder("Shipping data");
    sheet.title("Shipping data");
    sheet.prose(
      "Type your own names over those of the first table. Then fill in the shaded cells: the figure for one unit on each lane, each supply and each demand. A lane left blank is closed.",
    );
    sheet.prose(
      "Type 12.5 for a sure number, [4,6] for a range, or [25,29,33] for low, likely and high. A lane may add the chance that a shipment survives it: [25,29,33;0.9].",
      "muted",
    );
    const problem = blankProblem(sources, destinations, objectives);
    const setup = { name: "Shipping data", ...tableaux(sheet, sheetName, problem, STYLES.input) };
    for (let column = 1; column <= destinations + 1; column++) sheet.widen(column, CELL_WIDTH);
    return { report: sheet.finish(), setup };
  };
}
