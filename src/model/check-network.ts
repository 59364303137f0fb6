import type { LaneRole, SiteRole } from "./column-registry";
import type { ColumnSet } from "./column-set";
import type { Draft } from "./draft";
import type { Findings } from "./findings";
import { laneName, productCount, type Lanes, type Model, type Sites } from "./model";
import { MODEL_SETTINGS } from "./setting-registry";
import { hasCharge, pricesShortage } from "./site-use";
import { quote } from "./wording";

/** The ways from a model back to its cells. */
export interface Origins extends Pick<Draft, "locateSetting"> {
  sites: ColumnSet<SiteRole>;
  lanes: ColumnSet<LaneRole>;
}

function checkMinimums(
  rows: Sites | Lanes,
  columns: Pick<ColumnSet<"minimum" | "minimumIfUsed">, "get">,
  nameOf: (row: number) => string,
  findings: Findings,
): void {
  const capacity = rows.capacity?.crisp;
  if (!capacity) return;
  rows.minimum?.crisp.forEach((minimum, row) => {
    if (minimum <= capacity[row]) return;
    findings.refuse(() => ({
      code: "minimum-above-capacity",
      message: `${nameOf(row)} has a minimum of ${minimum}, above its capacity of ${capacity[row]}. Lower the minimum, or raise the capacity.`,
      cell: columns.get("minimum").locate(row),
    }));
  });
  const noteUnusable = findings.tally((row: number, count) => ({
    code: "never-used",
    message: `${nameOf(row)} cannot be used: its minimum if used is above its capacity.${count > 1 ? ` The same goes for ${count - 1} more.` : ""}`,
    cell: columns.get("minimumIfUsed").locate(row),
  }));
  rows.minimumIfUsed?.crisp.forEach((minimum, row) => minimum > capacity[row] && noteUnusable(row));
}

/** By site: 1 where some path of lanes brings the product from a supply. */
function reachOf(model: Model, product: number, firstLanes: Int32Array): Uint8Array {
  const { sites, lanes } = model;
  const width = productCount(model);
  const reached = Uint8Array.from(sites.names, (_, site) =>
    Number(sites.supply.crisp[site * width + product] >= 0),
  );
  const queue = sites.names.flatMap((_, site) => (reached[site] ? site : []));
  for (const site of queue) {
    for (let lane = firstLanes[site]; lane < firstLanes[site + 1]; lane++) {
      if (reached[lanes.to[lane]] || lanes.barred?.[lane * width + product]) continue;
      reached[lanes.to[lane]] = 1;
      queue.push(lanes.to[lane]);
    }
  }
  return reached;
}

/** Refuses each demand that must be met, and that no path or no open site can meet. */
function checkDemands(model: Model, origins: Origins, findings: Findings): void {
  const { sites, lanes, products, objectives } = model;
  if (!pricesShortage(model)) return;
  const width = productCount(model);
  const firstLanes = new Int32Array(sites.names.length + 1);
  for (let lane = 0; lane < lanes.from.length; lane++) firstLanes[lanes.from[lane] + 1]++;
  for (let site = 0; site < sites.names.length; site++) firstLanes[site + 1] += firstLanes[site];
  const allow = `allow unmet demand, by a shortage penalty or the demand rule "as much as possible"`;
  for (let product = 0; product < width; product++) {
    const reached = reachOf(model, product, firstLanes);
    sites.names.forEach((name, site) => {
      const slot = site * width + product;
      const demand = sites.demand.crisp[slot];
      const isClosed = sites.open?.[site] === 0;
      if (!(demand > 0) || (reached[site] && !isClosed)) return;
      if (objectives.some(({ shortage }) => !Number.isNaN(shortage?.crisp[slot] ?? NaN))) return;
      const needs = `${quote(name)} needs ${demand}${products.length > 0 ? ` of ${quote(products[product])}` : ""}`;
      findings.refuse(() =>
        isClosed
          ? {
              code: "closed-with-demand",
              message: `${needs}, but is forced closed. Let it open, make its demand 0, or ${allow}.`,
              cell: origins.sites.get("open").locate(site),
            }
          : {
              code: "unreachable",
              message: `${needs}, but no path of open lanes leads to it from a supply. Add a lane, or ${allow}.`,
              cell: origins.sites.get("demand").locate(slot),
            },
      );
    });
  }
}

function noteIdlePenalties(model: Model, origins: Origins, findings: Findings): void {
  const { sites, objectives } = model;
  const width = productCount(model);
  const note = findings.tally(([slot, p]: number[], count) => ({
    code: "penalty-without-demand",
    message: `${quote(sites.names[Math.floor(slot / width)])} has a shortage penalty but no demand, so the penalty does nothing.${count > 1 ? ` The same goes for ${count - 1} more.` : ""}`,
    cell: origins.sites.get("shortage", p).locate(slot),
  }));
  objectives.forEach(({ shortage }, p) => {
    for (let first = 0; shortage && first < shortage.crisp.length; first += width) {
      const product = shortage.crisp.subarray(first, first + width).findIndex(Boolean);
      if (product >= 0 && sites.demand.crisp.subarray(first, first + width).every(Number.isNaN))
        note([first + product, p]);
    }
  });
}

function decisionIn({ sites, lanes, objectives }: Model): string | undefined {
  if (objectives.some(({ siteFixed, laneFixed }) => siteFixed || laneFixed)) return "fixed charges";
  if (sites.minimumIfUsed || lanes.minimumIfUsed) return "minimums if used";
  return sites.singleSource ? "single sourcing" : undefined;
}

function checkDecisions(model: Model, { locateSetting }: Origins, findings: Findings): void {
  const { demand, minOpen = 0, maxOpen } = model.options;
  const refuse = (code: string, key: string, message: string): void =>
    findings.refuse(() => ({ code, message, cell: locateSetting?.(key) }));
  const decision = decisionIn(model);
  if (demand === "fairShare" && decision) {
    const cure = `Choose the demand rule "as much as possible", or leave out the ${decision}.`;
    refuse("fair-share-with-decisions", "demand", `Fair shares cannot be found beside ${decision}. ${cure}`);
  }
  if (model.sites.names.some((_, site) => hasCharge(model, site))) return;
  const uncounted = (key: "minOpen" | "maxOpen"): string =>
    `${quote(MODEL_SETTINGS[key].label)} counts the sites that have a fixed charge, and none has. Give one to each site that may close, 0 if it is free.`;
  if (minOpen > 0) refuse("nothing-to-open", "minOpen", uncounted("minOpen"));
  else if (maxOpen !== undefined)
    findings.note({
      code: "nothing-to-open",
      message: uncounted("maxOpen"),
      cell: locateSetting?.("maxOpen"),
    });
}

/** Refuses what no one cell shows. A tableau's unreached destination is left to the solver, which calls it infeasible. */
export function checkNetwork(model: Model, form: Draft["form"], origins: Origins, findings: Findings): void {
  const { sites, lanes } = model;
  checkMinimums(sites, origins.sites, (site) => quote(sites.names[site]), findings);
  checkMinimums(lanes, origins.lanes, (lane) => `The lane ${laneName(model, lane)}`, findings);
  checkDecisions(model, origins, findings);
  noteIdlePenalties(model, origins, findings);
  if (typeof form === "string") checkDemands(model, origins, findings);
}
