import type { ChosenPlan } from "../../analysis/types";
import type { AnyModel } from "../../model/linear-model";
import { planSection } from "../plan-section";
import type { SheetBuilder } from "../sheet-builder";
import { MEMBERSHIPS } from "../wording";
import { degreeColumn, objectiveTable } from "./parts";

export function layOutPlan(
  sheet: SheetBuilder,
  model: AnyModel,
  { objectives, shipments, compromise }: ChosenPlan,
): void {
  const beside = compromise ? ["The compromise"] : [];
  sheet.heading("Objective values");
  objectiveTable(
    sheet,
    {
      columns: [
        "Objective",
        "This plan",
        ...beside,
        "Best",
        "Worst",
        ...Object.values(MEMBERSHIPS).map(degreeColumn),
      ],
      rows: objectives.map((o, p) => [
        o.name,
        o.value,
        ...(compromise ? [compromise[p]] : []),
        o.best,
        o.worst,
        o.truth,
        o.indeterminacy,
        o.falsity,
      ]),
    },
    3 + beside.length,
  );
  sheet.heading("The plan");
  planSection(sheet, model, shipments);
}
