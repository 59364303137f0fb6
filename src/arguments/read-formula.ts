import { Findings } from "../model/findings";
import { InputError, type Notice } from "../model/notice";
import type { Area, Book } from "../cells/book";
import type { Setup } from "../read/setup";
import { optionEntries } from "./option-entries";
import { applyOptions, type Display } from "./options";
import { readTables } from "./tables";

/** What NCPA.SOLVE and its kin were asked. An argument that was left out has no area. */
export function readFormula(
  book: Book,
  [supply, demand, options, ...rest]: (Area | null)[],
): { setup: Setup; display: Display; notices: Notice[] } {
  const entries = options ? optionEntries(book, options) : [];
  const tables = rest.filter((area) => area !== null);
  if (!supply || !demand || tables.length === 0) {
    const message =
      "Give the supplies, the demands and a table of costs, as in NCPA.SOLVE(supply, demand, , table). The third argument is for options.";
    throw new InputError([{ code: "missing-argument", message }]);
  }
  const { setup, notices } = readTables(book, supply, demand, tables);
  const findings = new Findings();
  const senses = setup.objectives.map(({ sense }) => sense);
  const applied = applyOptions(entries, setup.objectives, findings);
  findings.throwIfRefused();

  const overruled = setup.objectives.some(({ sense }, p) => sense !== senses[p]);
  const first = setup.objectives.at(0)?.values;
  return {
    setup: { ...setup, options: { ...setup.options, ...applied.options } },
    display: {
      layout: first?.layout,
      named: Boolean(first?.sources ?? first?.destinations),
      ...applied.display,
    },
    notices: notices.filter(({ code }) => code !== "maximised" || !overruled),
  };
}
