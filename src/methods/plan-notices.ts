import { laneName, productCount, type Estimates, type Model } from "../model/model";
import type { Notice } from "../model/notice";
import type { Shipments } from "../model/result";
import { signOf } from "../model/sense";
import { pricesShortage, siteUse } from "../model/site-use";
import { listed, quote } from "../model/wording";
import { inwards } from "../solver/formulate";
import { findCycle } from "../solver/network";
import { amount, slotName } from "./wording";
import { total } from "../model/total";

function loopNotice(model: Model, { lanes: slots }: Shipments): Notice[] {
  if (model.tableau) return [];
  const products = productCount(model);
  const [tail, head] = [model.lanes.from, model.lanes.to].map((ends) =>
    slots.map((slot) => ends[Math.floor(slot / products)] * products + (slot % products)),
  );
  const loop = findCycle(
    { nodeCount: model.sites.names.length * products, tail, head },
    slots.map((_, k) => k),
  );
  if (!loop) return [];
  const lanes = listed(loop.map((k) => laneName(model, Math.floor(slots[k] / products))));
  const message = `Goods go round in a circle on ${lanes}. Check the signs of these lanes' values, and any minimums.`;
  return [{ code: "goods-circle", message }];
}

/** A penalty or a charge that improves its objective is nearly always a slip of the sign. */
function gainNotices(model: Model): Notice[] {
  return model.objectives.flatMap((objective) => {
    const gaining = (column: Estimates | null): number[] =>
      column ? [...column.crisp.keys()].filter((k) => signOf(objective) * column.crisp[k] < 0) : [];
    const shortages = pricesShortage(model) ? gaining(objective.shortage) : [];
    const kinds: [string, string[], string][] = [
      ["shortage value", shortages.map((slot) => slotName(model, slot)), "unmet demand"],
      ["fixed charge", gaining(objective.siteFixed).map((site) => model.sites.names[site]), "being open"],
    ];
    const cure = objective.sense === "max" ? "negative" : "positive";
    return kinds
      .filter(([, names]) => names.length > 0)
      .map(([kind, names, what]) => ({
        code: "charge-is-gain",
        message: `The ${kind} of ${listed(names)} improves ${quote(objective.name)}, so ${what} counts as a gain. If it is a cost, type it as ${cure}.`,
      }));
  });
}

/** What a reader must know of any plan before its totals: who gets less or more than they ordered, and loops. */
export function planNotices(model: Model, shipments: Shipments): Notice[] {
  const { delivered } = siteUse(model, shipments);
  const demand = model.sites.demand.crisp;
  const beyond = (more: number, less: number): number => (more - less > 1e-7 * more ? more - less : 0);
  const short = demand.map((own, slot) => beyond(own, delivered[slot]));
  const above = demand.map(
    (own, slot) => beyond(delivered[slot], inwards(model, own, "atLeast")) && delivered[slot] - own,
  );
  const who = (amounts: Float64Array, word: string): string =>
    listed(
      [...amounts.keys()]
        .filter((slot) => amounts[slot] > 0)
        .sort((a, b) => amounts[b] - amounts[a])
        .map(
          (slot) =>
            `${slotName(model, slot)} gets ${amount(delivered[slot])} ${word} ${amount(demand[slot])}`,
        ),
    );
  const notices: Notice[] = [];
  if (total(short) > 0) {
    const message = `${amount(total(short))} of ${amount(total(demand))} is not delivered: ${who(short, "of")}.`;
    notices.push({ code: "unmet-demand", message });
  }
  if (total(above) > 0) {
    const message = `The plan ships ${amount(total(above))} more than was ordered: ${who(above, "for an order of")}.`;
    notices.push({ code: "above-demand", message });
  }
  return [...notices, ...gainNotices(model), ...loopNotice(model, shipments)];
}
