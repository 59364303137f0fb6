import { buildObjective } from "./build-objective";
import { checkNetwork } from "./check-network";
import { LANE_COLUMNS, SITE_COLUMNS, type SiteRole } from "./column-registry";
import { ColumnSet } from "./column-set";
import { directLanes, distanceColumn } from "./distances";
import type { Draft } from "./draft";
import type { Findings } from "./findings";
import type { Gathered } from "./gather";
import type { LaneEnds } from "./lane-order";
import type { Estimates, Model, Sites } from "./model";
import { alsoIn, isDash } from "./number-table";
import { openLanes } from "./open-lanes";
import { finishColumn, place, readColumn } from "./read-column";
import { readRules } from "./rules";
import { readScenarios } from "./scenarios";
import { atServiceLevel } from "./service-level";
import { checkSize, withDefaults } from "./settings";
import { settleAmounts, splitNet } from "./site-amounts";
import { Surroundings } from "./surroundings";
import { quote } from "./wording";

function readSites(
  draft: Draft,
  products: number,
  surroundings: Surroundings,
  findings: Findings,
): ColumnSet<SiteRole> {
  const read = draft.siteColumns.flatMap((column) => {
    const { cell, byProduct } = SITE_COLUMNS[column.role];
    if (cell === "text") return [];
    const part = readColumn(column, place(column, byProduct ? products : 1), cell, surroundings, findings);
    return column.role === "net" ? splitNet(finishColumn(part, SITE_COLUMNS.net, findings)) : part;
  });
  const nameOf = (site: number): string => quote(draft.sites[site]);
  return new ColumnSet(SITE_COLUMNS, read, draft.sites.length, products, nameOf, findings);
}

/** A dash could mean no room as well as no limit, so the user is told which it was taken for. */
function noteDashes(capacity: Gathered | null, findings: Findings): void {
  const note = findings.tally((row: number, count) => ({
    code: "dash-as-capacity",
    message: `A dash as a capacity was read as no limit. Type 0 if nothing may pass.${alsoIn(count)}`,
    cell: capacity?.locate(row),
  }));
  capacity?.crisp.forEach(
    (limit, row) => Number.isNaN(limit) && isDash(capacity.contentOf(row)) && note(row),
  );
}

/** The count of sources, where the sites and lanes of a workbook's network make a grid. */
function asTableau({ supply, demand, names }: Sites, { from, to }: LaneEnds): Model["tableau"] {
  const sourceCount = supply.crisp.findIndex(Number.isNaN);
  const isGrid =
    sourceCount > 0 &&
    names.every(
      (_, site) =>
        Number.isNaN(supply.crisp[site]) === site >= sourceCount &&
        Number.isNaN(demand.crisp[site]) === site < sourceCount,
    ) &&
    from.every(
      (source, lane) =>
        source < sourceCount &&
        to[lane] >= sourceCount &&
        (source !== from[lane - 1] || to[lane] !== to[lane - 1]),
    );
  return isGrid ? { sourceCount } : null;
}

function plain({ crisp, spread }: Estimates): Estimates {
  return { crisp, spread };
}

/** Reads a draft's cells. Throws an InputError with every fault, those already in `findings` included. */
export function buildModel(draft: Draft, findings: Findings): Model {
  const { form, sites: names, products, modes, locateSetting } = draft;
  const counts = { products: Math.max(1, products.length), objectives: draft.objectives.length };
  const columns = [...draft.siteColumns, ...draft.laneColumns].filter(({ role }) => role !== "id");
  const surroundings = new Surroundings(
    columns.flatMap((column) => [column, ...(column.ends ?? [])]).map(({ grid }) => grid),
  );

  checkSize(names.length * counts.products, "sites");
  const siteColumns = readSites(draft, counts.products, surroundings, findings);
  const amounts = { supply: siteColumns.get("supply"), demand: siteColumns.get("demand") };
  noteDashes(siteColumns.find("capacity"), findings);
  const sites: Sites = {
    names,
    supply: plain(amounts.supply),
    demand: plain(amounts.demand),
    capacity: siteColumns.estimates("capacity"),
    minimum: siteColumns.estimates("minimum"),
    minimumIfUsed: siteColumns.estimates("minimumIfUsed"),
    open: siteColumns.estimates("open")?.crisp ?? null,
    singleSource: siteColumns.estimates("singleSource")?.crisp ?? null,
    latitude: siteColumns.estimates("latitude")?.crisp ?? null,
    longitude: siteColumns.estimates("longitude")?.crisp ?? null,
  };

  const given = draft.lanes ?? directLanes(sites);
  checkSize(given.from.length * counts.products, "lanes");
  const distances =
    draft.distances === undefined
      ? []
      : [
          {
            ...distanceColumn(sites, given, (site) => draft.locateSite?.(site), findings),
            objective: draft.distances,
          },
        ];
  const { lanes, read } = openLanes(
    given,
    [...distances, ...draft.laneColumns],
    counts,
    surroundings,
    findings,
  );
  const nameOf = (lane: number): string =>
    `the lane from ${quote(names[lanes.from[lane]])} to ${quote(names[lanes.to[lane]])}`;
  const laneColumns = new ColumnSet(LANE_COLUMNS, read, lanes.from.length, counts.products, nameOf, findings);
  noteDashes(laneColumns.find("capacity"), findings);
  if (form === "workbook")
    settleAmounts(draft, amounts, siteColumns, draft.assumed === "oneEach" ? given : lanes, findings);

  const options = withDefaults(draft.options);
  const origins = { sites: siteColumns, lanes: laneColumns, locateSetting };
  const tableau =
    typeof form === "object"
      ? form
      : form === "workbook" && products.length === 0
        ? asTableau(sites, lanes)
        : null;
  const model: Model = {
    kind: "network",
    products,
    modes,
    sites,
    lanes: {
      ...lanes,
      capacity: laneColumns.estimates("capacity"),
      minimum: laneColumns.estimates("minimum"),
      minimumIfUsed: laneColumns.estimates("minimumIfUsed"),
    },
    tableau,
    objectives: draft.objectives.map((objective, p) =>
      buildObjective(objective, p, origins, options.probability, findings),
    ),
    rules: [],
    scenarios: [],
    options,
    notices: [],
  };
  // A bad cell closes its lane, so what follows would only add false faults.
  findings.throwIfRefused();
  checkNetwork(model, form, origins, findings);
  const rules = readRules(model, draft.rules, findings);
  const scenarios = readScenarios(model, draft.scenarios, findings);
  findings.throwIfRefused();
  const whole = { ...model, rules, scenarios, notices: findings.notices };
  return options.serviceLevel === undefined ? whole : atServiceLevel(whole);
}
