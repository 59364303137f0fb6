import Papa from "papaparse";
import type { AnyModel } from "../model/linear-model";
import { linearPlan } from "../model/public-result";
import type { Shipments } from "../model/result";
import { shipmentColumns } from "../report/shipment-table";

type Field = string | number | null;

/** Without rounding noise. A reader may take 1.234 for thousands, but not 1.2340. */
function numberField(value: number): string {
  return String(Number(value.toPrecision(14))).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
}

/** A name that a spreadsheet would run as a formula gets an apostrophe. */
function field(value: Field): string {
  if (typeof value === "number") return numberField(value);
  return (value ?? "").replace(/^[=+\-@\t\r]/, "'$&");
}

function planRows(model: AnyModel, shipments: Shipments): Field[][] {
  if (model.kind === "linear") {
    const { variables } = linearPlan(model, { shipments });
    return [["Cell", "Name", "Value"], ...variables.map(({ cell, name, value }) => [cell, name, value])];
  }
  const columns = shipmentColumns(model, shipments);
  const rows = Array.from(shipments.lanes, (_, k) => columns.map(({ cells }) => cells[k]));
  return [columns.map(({ head }) => head), ...rows];
}

/** The shipments, or a Solver model's changing cells. Excel needs the byte-order mark to read more than ASCII. */
export function planCsv(model: AnyModel, shipments: Shipments): string {
  const text = Papa.unparse(planRows(model, shipments).map((row) => row.map(field)));
  return `${/[^\p{ASCII}]/u.test(text) ? "\ufeff" : ""}${text}\r\n`;
}
