import type { LinearModel } from "../model/linear-model";
import { productCount, tableauOf, type Model } from "../model/model";
import type { Formulation } from "../solver/formulation";
import { flowProgram } from "../solver/full-program";
import { linearProgram } from "../solver/general/from-linear";
import { networkProgram, type Decision } from "../solver/general/from-network";
import { limitRows, type FullProgram } from "../solver/general/full-program";
import { hasDecisions } from "../model/decisions";
import type { Row, Term } from "../solver/linear-program";
import type { LpNames } from "./lp-text";

/** A model's plans as a program. Every name is generated; the user's own stand in the comments. */
export interface NamedProgram {
  program: Omit<FullProgram, "shipments">;
  names: LpNames;
}

export function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, k) => `${stem}${k + 1}`);
}

export function legend(what: string, names: string[]): string[] {
  return names.map((name, k) => `${what} ${k + 1}: ${name}`);
}

function limitNames({ objectives }: Model | LinearModel): string[] {
  return objectives.flatMap(({ limit }, p) => (limit === undefined ? [] : `limit${p + 1}`));
}

export function namedLinear(model: LinearModel): NamedProgram {
  const labels = (rows: { cell: string; name: string }[]): string[] =>
    rows.map(({ cell, name }) => `${name} (${cell})`);
  const { variables, constraints } = model;
  return {
    program: linearProgram(model),
    names: {
      columns: numbered("y", variables.length),
      rows: [...numbered("row", constraints.length), ...limitNames(model)],
      comments: [
        "yK is changing cell K, and rowK is constraint K.",
        ...legend("Changing cell", labels(variables)),
        ...legend("Constraint", labels(constraints)),
      ],
    },
  };
}

/** The numbers by which names speak of sites, slots and lanes. A tableau counts its destinations from 1 again. */
function numbering(model: Model): Record<"site" | "slot" | "lane" | "product", (k: number) => string> {
  const { tableau, lanes, products } = model;
  const site = (k: number): string =>
    String(k + 1 - (tableau && k >= tableau.sourceCount ? tableau.sourceCount : 0));
  const product = (k: number): string => (products.length > 1 ? `_p${(k % products.length) + 1}` : "");
  const mode = (lane: number): string =>
    !tableau && lanes.mode && lanes.mode[lane] >= 0 ? `_m${lanes.mode[lane] + 1}` : "";
  const side = (k: number): string => (tableau ? (k < tableau.sourceCount ? "_s" : "_d") : "");
  return {
    product,
    site: (k) => side(k) + site(k),
    slot: (k) => site(Math.floor(k / productCount(model))) + product(k),
    lane: (k) => `${site(lanes.from[k])}_${site(lanes.to[k])}${mode(k)}`,
  };
}

export function namedNetwork(formulation: Formulation): NamedProgram {
  const { model, network, slotCount, siteArcs, nodes, sideRows } = formulation;
  const products = productCount(model);
  const of = numbering(model);
  const siteSlot = (slot: number): string => of.site(Math.floor(slot / products)) + of.product(slot);
  const { decisions, ...program } = hasDecisions(model)
    ? networkProgram(formulation)
    : plainProgram(formulation);

  const columns = Array.from(
    { length: slotCount },
    (_, slot) => `y${of.lane(Math.floor(slot / products))}${of.product(slot)}`,
  );
  const rows = Array.from(nodes.slots, (slot, node) =>
    slot < 0 ? "shortfall" : `${node === slot ? "balance" : "arriving"}${siteSlot(slot)}`,
  );
  // The supplied arc is also the volume arc of its site, so it is named last.
  for (const part of ["volume", "supplied", "delivered", "unmet"] as const) {
    siteArcs[part].forEach((arc, slot) => arc >= 0 && (columns[arc] = part + siteSlot(slot)));
  }
  model.sites.supply.crisp.forEach((supply, slot) => {
    if (supply >= 0) rows[network.tail[siteArcs.supplied[slot]] ?? slot] = `supply${of.slot(slot)}`;
    if (!(model.sites.demand.crisp[slot] >= 0)) return;
    const node = network.head[siteArcs.delivered[slot]] ?? slot;
    rows[node] = `demand${of.slot(slot)}`;
    program.rows[node] = turned(program.rows[node]);
  });
  for (const { kind, index } of sideRows) {
    if (kind !== "limit") rows.push(kind + (kind === "rule" ? index + 1 : of[kind](index)));
  }
  const limits = limitNames(model);
  const decided = ({ kind, index }: Decision): string =>
    kind === "lane" ? `used${of.lane(index)}` : `${kind === "open" ? "open" : "active"}${of.site(index)}`;
  return {
    program,
    names: {
      columns: [...columns, ...decisions.map(decided)],
      rows: [...rows, ...numbered("link", program.rows.length - rows.length - limits.length), ...limits],
      comments: networkLegend(formulation, decisions.length > 0),
    },
  };
}

function plainProgram(formulation: Formulation): NamedProgram["program"] & { decisions: Decision[] } {
  const { model, costs, constants } = formulation;
  const { columns, rows } = flowProgram(formulation);
  const objectives = costs.map((cost, p) => ({
    constant: constants[p],
    terms: Array.from(cost, (rate, arc): Term => [arc, rate]).filter(([, rate]) => rate !== 0),
  }));
  return { columns, rows: [...rows, ...limitRows(model.objectives, objectives)], objectives, decisions: [] };
}

/** A demand reads better as what arrives than as what leaves. */
function turned({ terms, lower, upper }: Row): Row {
  return { terms: terms.map(([column, factor]) => [column, -factor]), lower: 0 - upper, upper: 0 - lower };
}

function networkLegend({ model, network, slotCount, allowance }: Formulation, decided: boolean): string[] {
  const grid = tableauOf(model);
  const lines: [boolean, string][] = [
    [grid !== null, "yI_J is the amount that source I ships to destination J. A closed lane has none."],
    [!grid, "yI_J is the amount that site I ships to site J; _mK names its mode, and _pK its product."],
    [network.arcCount > slotCount, "supplied, volume, delivered and unmet are amounts at a site."],
    [
      decided,
      "open and active are 1 for a site that is open or has any volume, and used for a lane with any load.",
    ],
    [
      allowance !== undefined,
      `The row shortfall holds what may go unmet under "${model.options.demand}", as it was settled.`,
    ],
  ];
  return [
    ...lines.flatMap(([applies, line]) => (applies ? line : [])),
    ...(grid
      ? [...legend("Source", grid.sources), ...legend("Destination", grid.destinations)]
      : [
          ...legend("Site", model.sites.names),
          ...legend("Mode", model.modes),
          ...legend("Product", model.products),
        ]),
    ...legend(
      "Rule",
      model.rules.map(({ name }) => name),
    ),
  ];
}
