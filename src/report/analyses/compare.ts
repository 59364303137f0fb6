import type { Comparison } from "../../analysis/types";
import { laneNameOf } from "../../analysis/words";
import type { AnyModel } from "../../model/linear-model";
import type { Solution } from "../../model/result";
import { dashForZero, DEGREE_FORMAT, numberFormatFor } from "../number-format";
import type { ReportCell } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { seriesColor } from "../theme";
import { DEGREES, MEMBERSHIPS, withSymbol } from "../wording";
import { degreeColumn, laneColumns } from "./parts";

type Solved = Solution & { label: string };

export function layOutComparison(
  sheet: SheetBuilder,
  model: AnyModel,
  { methods, objectives }: Comparison,
): void {
  sheet.heading("Objective values");
  sheet.table({
    columns: ["Method", ...objectives, ...Object.values(DEGREES).map(degreeColumn), "Same as"],
    rows: methods.map(({ label, sameAs, outcome }) =>
      outcome.status === "infeasible"
        ? [label, "No plan"]
        : [
            label,
            ...outcome.objectives.map(({ value }) => value),
            outcome.alpha,
            outcome.beta,
            outcome.gamma,
            sameAs,
          ],
    ),
  });
  const solved = methods.flatMap(({ label, outcome }) =>
    outcome.status === "infeasible" ? [] : { ...outcome, label },
  );
  layOutCloseness(sheet, objectives, solved);
  layOutPlans(sheet, model, solved);
}

function layOutCloseness(sheet: SheetBuilder, objectives: string[], solved: Solved[]): void {
  const title = withSymbol(MEMBERSHIPS.truth);
  sheet.heading(title);
  sheet.prose(MEMBERSHIPS.truth.hint, "muted");
  const table = sheet.table({
    columns: ["Method", ...objectives.map((head) => ({ head, format: DEGREE_FORMAT }))],
    rows: solved.map((plan) => [plan.label, ...plan.objectives.map(({ truth }) => truth)]),
  });
  sheet.charts([
    {
      type: "columnClustered",
      title: "How close each method brings each objective to its best",
      description: "For each method, a column for each objective, from 0 at its worst to 1 at its best.",
      valueTitle: title,
      valueRange: [0, 1],
      valueFormat: "0.0",
      series: objectives.map((name, p) => ({
        name,
        values: table.column(1 + p),
        categories: table.column(0),
        color: seriesColor(p),
      })),
    },
  ]);
}

/** One row for each lane, or changing cell, that any method uses, and one column a method. */
function layOutPlans(sheet: SheetBuilder, model: AnyModel, solved: Solved[]): void {
  const amounts = new Map<number, number[]>();
  solved.forEach(({ shipments }, method) => {
    shipments.lanes.forEach((lane, k) => {
      const row = amounts.get(lane) ?? solved.map(() => 0);
      row[method] = shipments.amounts[k];
      amounts.set(lane, row);
    });
  });
  const format = dashForZero(numberFormatFor([...amounts.values()].flat()));
  const { heads, cells } = namesOf(model);
  sheet.heading("The plans");
  sheet.table({
    columns: [...heads, ...solved.map(({ label }) => ({ head: label, format }))],
    rows: [...amounts].sort(([a], [b]) => a - b).map(([lane, row]) => [...cells(lane), ...row]),
  });
}

function namesOf(model: AnyModel): { heads: string[]; cells(index: number): ReportCell[] } {
  if (model.kind === "linear") {
    return { heads: ["Name", "Cell"], cells: (k) => [model.variables[k].name, model.variables[k].cell] };
  }
  const { heads, cells } = laneColumns(model);
  return { heads, cells: (slot) => cells(laneNameOf(model, slot)) };
}
