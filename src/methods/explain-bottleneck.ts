import { laneName, productCount } from "../model/model";
import { hasSupply } from "../model/site-use";
import { listed } from "../model/wording";
import type { Bottleneck } from "../solver/bottleneck";
import type { Formulation } from "../solver/formulation";
import { capacityOf, lowerOf } from "../solver/network";
import { figure, slotName } from "./wording";

function unique(names: string[]): string[] {
  return [...new Set(names)];
}

/** A cut in the user's own names, and what would help. `shortage` says that delivering less would give a plan. */
export function explainBottleneck(
  formulation: Formulation,
  bottleneck: Bottleneck,
  shortage: boolean,
): string {
  const { model, network, slotCount } = formulation;
  const { side, nodes, floored } = bottleneck;
  const slotOf = (node: number): number => formulation.nodes.slots[node];
  const siteOf = (node: number): number => Math.floor(slotOf(node) / productCount(model));
  const laneOf = (arc: number): number => Math.floor(arc / productCount(model));
  const isLane = (arc: number): boolean => arc < slotCount;
  const nameOf = (arc: number): string =>
    isLane(arc) ? laneName(model, laneOf(arc)) : model.sites.names[siteOf(network.head[arc])];

  // A demand that may go unmet is no part of the need.
  const isUnmet = (arc: number): boolean => network.tail[arc] === formulation.nodes.short;
  const excused = new Set(bottleneck.full.filter(isUnmet).map((arc) => network.head[arc]));
  const full = bottleneck.full.filter((arc) => !isUnmet(arc));
  const sign = side === "demand" ? -1 : 1;
  const counted = nodes.filter((node) => slotOf(node) >= 0 && !excused.has(node));
  const needing = counted.filter((node) => sign * network.balance[node] > 0);
  const giving = counted.filter((node) => sign * network.balance[node] < 0);
  const balances = (own: number[]): number =>
    own.reduce((sum, node) => sum + Math.abs(network.balance[node]), 0);
  const required = floored.reduce((sum, arc) => sum + lowerOf(network, arc), balances(needing));
  const possible = full.reduce((sum, arc) => sum + capacityOf(network, arc), balances(giving));

  const names = (own: number[]): string[] => own.map((node) => slotName(model, slotOf(node)));
  const subjects = [
    ...names(needing),
    ...floored.map((arc) => `the minimum ${isLane(arc) ? "on" : "at"} ${nameOf(arc)}`),
  ];
  const one = subjects.length === 1;
  const verb = side === "supply" ? "must ship" : one ? "needs" : "need";
  const move = `${side === "supply" ? "leave" : "reach"} ${one ? "it" : "them"}`;
  const isClosed = (arc: number): boolean =>
    isLane(arc) && model.sites.open?.[model.lanes.to[laneOf(arc)]] === 0;
  const closed = unique(full.filter(isClosed).map((arc) => model.sites.names[model.lanes.to[laneOf(arc)]]));
  const lanes = unique(
    full.filter((arc) => isLane(arc) && !isClosed(arc) && !model.lanes.barred?.[arc]).map(nameOf),
  );
  const isDepot = (arc: number): boolean => {
    const slot = slotOf(network.head[arc]);
    return !hasSupply(model, siteOf(network.head[arc])) && Number.isNaN(model.sites.demand.crisp[slot]);
  };
  const depots = full.filter((arc) => !isLane(arc) && isDepot(arc));
  const limited = [...unique(full.filter((arc) => !isLane(arc) && !isDepot(arc)).map(nameOf)), ...lanes];
  const depotNames = unique(depots.map(nameOf));
  const passing = figure(depots.reduce((sum, arc) => sum + capacityOf(network, arc), 0));
  const causes = [
    giving.length > 0 && `the ${side === "demand" ? "supply" : "demand"} of ${listed(names(giving))}`,
    depots.length > 0 &&
      `the depot${depotNames.length === 1 ? "" : "s"} ${listed(depotNames)} can pass ${passing}`,
    limited.length > 0 && `the capacity of ${listed(limited)}`,
    closed.length > 0 && `${listed(closed)} ${closed.length === 1 ? "is" : "are"} closed`,
  ].filter(Boolean);
  const limit =
    causes.length > 0
      ? `only ${figure(possible)} can ${move} (${causes.join(", and ")})`
      : `nothing can ${move}, as no lane is open`;

  const cures = [
    side === "demand" && (giving.length > 0 || causes.length === 0) && "add supply",
    needing.length > 0 && `lower that ${side}`,
    floored.length > 0 && "lower a minimum",
    limited.length + depots.length > 0 && "raise a capacity",
    closed.length > 0 && "open a site",
    "open a lane",
    side === "supply" && needing.length > 0 && `set the supply rule to "at most"`,
  ].filter((cure) => cure !== false);
  const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);
  const subject = needing.length > 0 ? listed(subjects) : capital(listed(subjects));
  const rounded = model.options.wholeUnits ? " in whole units" : "";
  const level = model.options.serviceLevel;
  const planned =
    level === undefined
      ? ""
      : ` These amounts are for a service level of ${figure(100 * level)}%; a lower one may do.`;
  const shortfall = figure(Number((required - possible).toPrecision(6)));
  return (
    `${subject} ${one ? "" : "together "}${verb} ${figure(required)}${rounded}, but ${limit}: ` +
    `a shortfall of ${shortfall}. ${capital(listed(cures, "or"))}.${planned}${shortage ? ` ${SHARE_OUT}` : ""}`
  );
}

export const SHARE_OUT = `To share out what there is, set the demand rule to "as much as possible" or "fair shares".`;
