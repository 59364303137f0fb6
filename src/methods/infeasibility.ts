import type { Model } from "../model/model";
import { listed } from "../model/wording";
import { findBottleneck, type Bottleneck } from "../solver/bottleneck";
import type { Network } from "../solver/network";
import { SolverError } from "../solver/solver-error";
import { figure } from "./wording";

function siteName({ sources, destinations }: Model, site: number): string {
  return site < sources.length ? sources[site] : destinations[site - sources.length];
}

/** Why no plan in whole units can meet an exact amount, if that is so. */
export function explainFractions(model: Model, { balance }: Network): string | null {
  if (!model.options.wholeUnits) return null;
  const sites = [...balance.keys()].filter((site) => !Number.isInteger(balance[site]));
  if (sites.length === 0) return null;
  const amounts = sites.map((site) => `${siteName(model, site)} (${figure(Math.abs(balance[site]))})`);
  return (
    `Whole units cannot add up to the exact amount at ${listed(amounts)}. ` +
    `Make it a whole number, choose a rule other than "exactly", or turn whole units off.`
  );
}

function limits(model: Model, { side, partners, fullLanes }: Bottleneck): string {
  const { source, destination } = model.lanes;
  const lanes = fullLanes.map(
    (lane) => `${model.sources[source[lane]]} → ${model.destinations[destination[lane]]}`,
  );
  const names = listed(partners.map((site) => siteName(model, site)));
  return [
    ...(partners.length > 0 ? [`the ${side === "demand" ? "supply" : "demand"} of ${names}`] : []),
    ...(lanes.length > 0 ? [`the capacity of ${listed(lanes)}`] : []),
  ].join(", and ");
}

function cure({ options }: Model, { side, fullLanes }: Bottleneck): string {
  const lanes = [...(fullLanes.length > 0 ? ["raise a capacity"] : []), "open a lane"];
  if (side === "supply")
    return `${listed(["Lower that supply", ...lanes, `set the supply rule to "at most"`], "or")}.`;
  const rules = options.supply === "exactly" ? "" : ` and the supply rule to "exactly"`;
  const remedies = listed(["Add supply", "lower that demand", ...lanes], "or");
  return `${remedies}. To share out what there is, set the demand rule to "at most"${rules}.`;
}

/** Why the model has no plan, in the user's own names, and what would help. */
export function explainShortfall(model: Model, network: Network): string {
  const bottleneck = findBottleneck(network);
  const { side, sites, required, possible } = bottleneck;
  const one = sites.length === 1;
  const names = listed(sites.map((site) => siteName(model, site)));
  const verb = side === "supply" ? "must ship" : one ? "needs" : "need";
  const move = `${side === "supply" ? "leave" : "reach"} ${one ? "it" : "them"}`;
  const cause = limits(model, bottleneck);
  const limit = cause
    ? `only ${figure(possible)} can ${move} (${cause})`
    : `nothing can ${move}, as no lane is open`;
  const rounded = model.options.wholeUnits ? " in whole units" : "";
  const shortfall = figure(Number((required - possible).toPrecision(6)));
  return (
    `${names} ${one ? "" : "together "}${verb} ${figure(required)}${rounded}, but ${limit}: ` +
    `a shortfall of ${shortfall}. ${cure(model, bottleneck)}`
  );
}

export function explainWorst({ objectives }: Model, proved: boolean): string {
  const limits = objectives.flatMap(({ name, worst }) =>
    worst === undefined ? [] : `${name} (${figure(worst)})`,
  );
  // Each row of the payoff table is within every worst value that the table itself gives.
  if (limits.length === 0) throw new SolverError("No compromise was found, although one exists.");
  const subject = `the worst value${limits.length === 1 ? "" : "s"} that you set for ${listed(limits)}`;
  return proved
    ? `No plan meets ${subject} while every other objective stays within its own. Loosen a worst value, or clear it.`
    : `No plan in whole units that meets ${subject} was found within the time limit, though one may exist. ` +
        `Allow more time, loosen a worst value, or turn whole units off.`;
}
