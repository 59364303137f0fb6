import type { PlanCheck } from "../../analysis/types";
import type { Model } from "../../model/model";
import { planSection } from "../plan-section";
import type { SheetBuilder } from "../sheet-builder";
import { objectiveBars, objectiveTable, violationTable } from "./parts";

/** A plan that is wrong throughout says so in its first rows; the JSON has every one. */
const MOST_VIOLATIONS = 2000;

export function layOutCheck(sheet: SheetBuilder, model: Model, check: PlanCheck): void {
  const { violations, better } = check;
  if (violations.length > 0) {
    sheet.heading("Broken rules");
    if (violations.length > MOST_VIOLATIONS) sheet.prose(`The first ${MOST_VIOLATIONS} are listed.`, "muted");
    violationTable(sheet, violations.slice(0, MOST_VIOLATIONS));
  }
  layOutValues(sheet, check);
  if (!better) return;
  sheet.heading("A plan that is no worse in anything");
  planSection(sheet, model, better.shipments);
}

function layOutValues(sheet: SheetBuilder, { objectives, values, better, compromise }: PlanCheck): void {
  const plans = [
    { head: "Your plan", values },
    ...(better ? [{ head: "Better plan", values: better.values }] : []),
    ...(compromise ? [{ head: "Compromise", values: compromise }] : []),
  ];
  const columns = [
    ...plans,
    ...(better ? [{ head: "Gained by the better plan", values: better.savings }] : []),
  ];
  sheet.heading("Objective values");
  const table = objectiveTable(
    sheet,
    {
      columns: ["Objective", ...columns.map(({ head }) => head)],
      rows: objectives.map((name, p) => [name, ...columns.map((column) => column.values[p])]),
    },
    columns.length,
  );
  if (plans.length > 1) objectiveBars(sheet, table, plans.length, "of your plan beside that of the others");
}
