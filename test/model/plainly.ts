import { laneName, productCount, type Model } from "../../src/model/model";

/** Those of a column's numbers that say something, by the name of their site or lane and their product. */
function byName(model: Model, names: string[], column, absent: number) {
  const numbers = column?.crisp ?? column ?? [];
  const width = numbers.length / names.length;
  const entries = [...numbers].flatMap((number, slot) => {
    const product = width > 1 ? ` ${model.products[slot % width]}` : "";
    return Object.is(number, absent) ? [] : [[`${names[Math.floor(slot / width)]}${product}`, number]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** A model as names and numbers, whatever the order of its sites and lanes. */
export function plainly(model: Model) {
  const { sites, lanes } = model;
  const laneNames = Array.from(lanes.from, (_, lane) => laneName(model, lane));
  const onSites = (column, absent) => byName(model, sites.names, column, absent);
  const onLanes = (column, absent) => byName(model, laneNames, column, absent);
  const usable = (values) => values.map((value, slot) => (lanes.barred?.[slot] ? NaN : value));
  const objectives = model.objectives.map((objective) => [
    objective.name,
    {
      lanes: onLanes(usable(objective.coefficients), NaN),
      sites: onSites(objective.siteValues, 0),
      shortage: onSites(objective.shortage, NaN),
      siteFixed: onSites(objective.siteFixed, NaN),
      laneFixed: onLanes(objective.laneFixed, 0),
    },
  ]);
  return {
    supply: onSites(sites.supply, NaN),
    demand: onSites(sites.demand, NaN),
    siteCapacity: onSites(sites.capacity, Infinity),
    siteMinimum: onSites(sites.minimum, 0),
    siteMinimumIfUsed: onSites(sites.minimumIfUsed, 0),
    open: onSites(sites.open, NaN),
    singleSource: onSites(sites.singleSource, 0),
    latitude: onSites(sites.latitude, NaN),
    longitude: onSites(sites.longitude, NaN),
    laneCapacity: onLanes(lanes.capacity, Infinity),
    laneMinimum: onLanes(lanes.minimum, 0),
    laneMinimumIfUsed: onLanes(lanes.minimumIfUsed, 0),
    ...Object.fromEntries(objectives),
  };
}

/** The lane slots, or the site slots, by name. */
export function slotNames(model: Model, slots: Int32Array, of: "lanes" | "sites" = "lanes"): string[] {
  const width = productCount(model);
  return Array.from(slots, (slot) => {
    const row = Math.floor(slot / width);
    const name = of === "lanes" ? laneName(model, row) : model.sites.names[row];
    return width > 1 ? `${name} ${model.products[slot % width]}` : name;
  });
}
