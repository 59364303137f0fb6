import { buildModel } from "../model/build-model";
import { Findings } from "../model/findings";
import type { Model } from "../model/model";
import { nameKey, objectiveName } from "../model/names";
import { checkObjectives, checkSettings, checkSize } from "../model/settings";
import type { Area, Book } from "../cells/book";
import { findSheet, missingSheet } from "./areas";
import { displayOf } from "./display";
import { networkDraft, networkLacks } from "./network/network-draft";
import { setupAreas, type NetworkSetup, type Setup } from "./setup";
import { matchTableau, tableauLacks } from "./tableau-setup";
import { readWishes } from "./wish-tables";

/** Refuses a setup that is unfinished or points at no sheet, before any cell is read. */
function checkOutline(book: Book, setup: Setup | NetworkSetup, findings: Findings): void {
  checkSize(setup.objectives.length, "objectives");
  const lacks = setup.kind ? networkLacks(setup) : tableauLacks(setup);
  if (setup.objectives.length === 0)
    lacks.unshift("There is no objective yet. Pick a table of costs or profits.");
  for (const message of lacks) findings.refuse(() => ({ code: "unfinished", message }));
  for (const { sheet } of setupAreas(setup))
    if (!findSheet(book, sheet)) findings.refuse(() => missingSheet(sheet));
  findings.throwIfRefused();
}

/** The first range of an objective's lane values. */
function valuesOf(setup: Setup | NetworkSetup, p: number): Area | undefined {
  if (!setup.kind) return setup.objectives[p].values.values;
  const { name } = setup.objectives[p];
  const columns = setup.tables.flatMap((table) => (table.of === "lanes" ? table.columns : []));
  return columns.find(
    ({ role, objective = name }) => role === "values" && nameKey(objective) === nameKey(name),
  )?.values;
}

/** Reads the cells that a setup points at. Throws an InputError with every fault. */
export function readModel(book: Book, setup: Setup | NetworkSetup): Model {
  const findings = new Findings();
  checkOutline(book, setup, findings);
  const objectives = setup.objectives.map((objective, p) => {
    const name = objectiveName(objective.name, p);
    return { ...objective, name, display: displayOf(book, name, valuesOf(setup, p)) };
  });
  checkSettings(objectives, setup.options, findings);
  checkObjectives(objectives, () => undefined, findings);
  const tables = setup.kind
    ? networkDraft(book, setup, objectives, findings)
    : matchTableau(book, setup, objectives, findings);
  return buildModel({ ...tables, options: setup.options, ...readWishes(book, setup, findings) }, findings);
}
