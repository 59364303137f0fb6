import type { Model } from "../model/model";
import { shipmentList, siteList } from "../model/public-result";
import type { Shipments } from "../model/result";
import { HEADS } from "../report/shipment-table";
import type { Spill } from "./operands";
import type { Display } from "./options";

function shipmentRows(model: Model, shipments: Shipments): Spill {
  const has = {
    id: model.lanes.ids,
    from: true,
    to: true,
    mode: model.modes.length,
    product: model.products.length,
    amount: true,
  };
  const keys = (Object.keys(has) as (keyof typeof has)[]).filter((key) => has[key]);
  return [
    keys.map((key) => HEADS[key]),
    ...shipmentList(model, shipments).map((shipment) => keys.map((key) => shipment[key] ?? "")),
  ];
}

function siteRows(model: Model, shipments: Shipments): Spill {
  const rows = siteList(model, shipments).map(({ name, volume, delivered, unmet, open }) => [
    name,
    volume,
    delivered,
    unmet,
    open ? "yes" : "no",
  ]);
  return [["Site", "Volume", "Delivered", "Unmet", "Open"], ...rows];
}

/** What NCPA.NETWORK spills of a plan: its shipments, or its sites. A spill needs a row, so an empty plan keeps its headings. */
export function networkSpill(model: Model, shipments: Shipments, { show, labels = true }: Display): Spill {
  const rows = show === "sites" ? siteRows(model, shipments) : shipmentRows(model, shipments);
  return labels || rows.length === 1 ? rows : rows.slice(1);
}
