import { productCount, type Model } from "../model/model";
import type { Shipments } from "../model/result";
import { inAll, perUnit } from "./wording";

/** The heads by which a list of shipments is written, and read back. */
export const HEADS = {
  id: "Lane id",
  from: "From",
  to: "To",
  mode: "Mode",
  product: "Product",
  amount: "Amount",
};

export interface ShipmentColumn {
  /** `cost` is the amount times the `rate` before it. `fixed` stands in the first row of each lane. */
  kind: keyof typeof HEADS | "rate" | "cost" | "fixed" | "capacity";
  head: string;
  objective?: number;
  /** One for each shipment. */
  cells: (string | number | null)[];
}

/** The shipments as a flat table, for a sheet and for a CSV file. */
export function shipmentColumns(model: Model, shipments: Shipments): ShipmentColumn[] {
  const { sites, lanes, modes, products, objectives } = model;
  const count = productCount(model);
  const slots = Array.from(shipments.lanes);
  const used = slots.map((slot) => Math.floor(slot / count));
  const { ids, mode, capacity } = lanes;
  const keys = {
    id: ids && used.map((lane) => ids[lane] || null),
    from: used.map((lane) => sites.names[lanes.from[lane]]),
    to: used.map((lane) => sites.names[lanes.to[lane]]),
    mode: mode && used.map((lane) => modes[mode[lane]] ?? null),
    product: products.length > 0 ? slots.map((slot) => products[slot % count]) : null,
    amount: Array.from(shipments.amounts),
  };
  const columns = (Object.keys(keys) as (keyof typeof keys)[]).flatMap((kind): ShipmentColumn[] => {
    const cells = keys[kind];
    return cells ? [{ kind, head: HEADS[kind], cells }] : [];
  });
  objectives.forEach(({ name, display, coefficients, laneFixed }, objective) => {
    const rates = slots.map((slot) => coefficients[slot]);
    columns.push({ kind: "rate", objective, head: display?.averaged ? name : perUnit(name), cells: rates });
    if (!display?.averaged) {
      columns.push({
        kind: "cost",
        objective,
        head: inAll(name),
        cells: rates.map((rate, k) => rate * keys.amount[k]),
      });
    }
    if (!laneFixed) return;
    const cells = used.map((lane, k) => (lane === used[k - 1] ? null : laneFixed.crisp[lane]));
    columns.push({ kind: "fixed", objective, head: `${name}, fixed`, cells });
  });
  if (capacity) {
    const cells = used.map((lane) => (capacity.crisp[lane] < Infinity ? capacity.crisp[lane] : null));
    columns.push({ kind: "capacity", head: "Lane capacity", cells });
  }
  return columns;
}
