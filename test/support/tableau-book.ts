import type { Problem } from "../../src/model/problem";
import type { Book } from "../../src/cells/book";
import type { Setup } from "../../src/read/setup";

/** A problem as titled tableaux, one below another on the sheet Data, and the setup that points at them. */
export function tableauBook({ supply, demand, objectives, options = {} }: Problem): {
  book: Book;
  setup: Setup;
} {
  const [m, n] = [supply.length, demand.length];
  const area = (top: number, left: number, height: number, width: number) => ({
    sheet: "Data",
    top,
    left,
    height,
    width,
  });
  const names = objectives.map(({ name }, p) => name ?? `Cost ${p + 1}`);
  const rows = objectives.flatMap(({ values }, p) => [
    [names[p]],
    [null, ...demand.map((_, j) => `D${j + 1}`), "Supply"],
    ...values.map((row, i) => [`S${i + 1}`, ...row, supply[i]]),
    ["Demand", ...demand],
    [],
  ]);
  const table = (top: number) => ({
    layout: "tableau" as const,
    values: area(top, 1, m, n),
    sources: area(top, 0, m, 1),
    destinations: area(top - 1, 1, 1, n),
  });
  const setup = {
    name: "Model",
    supply: [{ values: area(2, n + 1, m, 1) }],
    demand: [{ values: area(m + 2, 1, 1, n) }],
    objectives: objectives.map(({ sense = "min", s, t, best, worst }, p) => ({
      name: names[p],
      sense,
      s,
      t,
      best,
      worst,
      values: table(2 + p * (m + 4)),
    })),
    options,
  };
  return { book: { sheets: [{ name: "Data", rows }], names: [] }, setup };
}
