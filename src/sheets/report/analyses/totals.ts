import type { FuzzyTotals } from "../../../analysis/types";
import type { SheetBuilder } from "../sheet-builder";
import { seriesColor } from "../theme";
import { chartGrid, objectiveTable, violationTable } from "./parts";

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
  const draw = chartGrid(sheet, objectives.length);
  draw(
    objectives.map(({ name }, p) => ({
      type: "columnClustered",
      title: name,
      description: `The plan's ${name} with every lane at its low, its likely and its high figure.`,
      valueFormat: "General",
      series: [
        {
          name,
          values: table.row(p, 1, 3),
          categories: { ...table.header, left: 1, width: 3 },
          color: seriesColor(p),
        },
      ],
    })),
  );
  if (risks.length === 0) return;
  sheet.heading("Supplies and demands at their pessimistic ends");
  violationTable(sheet, risks);
}
