import type { FuzzyTotals } from "../../analysis/types";
import type { SheetBuilder } from "../sheet-builder";
import { objectiveBars, objectiveTable, violationTable } from "./parts";

export function layOutTotals(sheet: SheetBuilder, { objectives, risks }: FuzzyTotals): void {
  sheet.heading("Totals");
  const table = objectiveTable(
    sheet,
    {
      columns: ["Objective", "Low", "Likely", "High", "As solved"],
      rows: objectives.map(({ name, low, likely, high, value }) => [name, low, likely, high, value]),
    },
    4,
  );
  objectiveBars(sheet, table, 3, "with every figure at its low, its likely and its high value");
  if (risks.length === 0) return;
  sheet.heading("Limits at their pessimistic ends");
  violationTable(sheet, risks);
}
