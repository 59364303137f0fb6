import type { LinearModel } from "../model/linear-model";
import { counted } from "../model/wording";
import { linearRows, type Point } from "./digest/linear";
import { PAGE_ROWS, type SheetBuilder } from "./sheet-builder";

const RELATIONS = { "<=": "≤", "=": "=", ">=": "≥" };

/** The changing cells of a Solver model, and its constraints with the binding ones first. */
export function linearSection(sheet: SheetBuilder, model: LinearModel, point: Point): void {
  const { variables: all, constraints } = linearRows(model, point);
  const shown =
    all.length <= PAGE_ROWS ? all : all.filter(({ value, present }) => value !== 0 || present !== 0);
  if (shown.length < all.length) {
    sheet.prose(
      `Left out: ${counted(all.length - shown.length, "cell")} at 0, both here and in your sheet.`,
      "muted",
    );
  }
  const variables = sheet.table({
    columns: ["Name", "Cell", "This plan", "Your sheet had"],
    rows: shown.map(({ name, cell, value, present }) => [name, cell, value, present]),
    filtered: shown.length > 0,
  });
  sheet.format(variables.column(2), { bold: true });

  if (constraints.length === 0) return;
  const priced = constraints.some(({ price }) => price !== null);
  sheet.heading("Constraints");
  const held = model.variables.some(({ integer }) => integer)
    ? ", with the whole-number cells held as they are"
    : "";
  const price = ` A price is what one more unit of the bound adds to ${model.objectives[0].name}${held}.`;
  sheet.prose(`Those that bind come first.${priced ? price : ""}`, "muted");
  const table = sheet.table({
    columns: [
      "Name",
      "Cell",
      "Value",
      { head: "Must be", align: "center" },
      "Bound",
      "Slack",
      ...(priced ? ["Price"] : []),
      "Status",
    ],
    rows: constraints.map(({ name, cell, value, relation, bound, slack, price, binds }) => [
      ...[name, cell, value, RELATIONS[relation], bound, slack],
      ...(priced ? [price] : []),
      binds ? "Binds" : null,
    ]),
  });
  sheet.format(table.column(table.body.width - 1), { bold: true });
}
