import { steps } from "../../model/lane-order";
import type { Estimates, Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { hasCharge, siteUse } from "../../model/site-use";
import { laneLoads, siteVolumes } from "../violations";

export interface Pinned {
  model: Model;
  /** By objective, the charges of the lanes in use, which the pinned model's values leave out. */
  charges: number[];
}

type Bounded = Pick<Model["lanes"], "capacity" | "minimum" | "minimumIfUsed">;

/** The model with every yes/no decision made as in the plan. What is left is a plain network. */
export function pinned(model: Model, shipments: Shipments): Pinned {
  const { sites, lanes, objectives } = model;
  const use = siteUse(model, shipments);
  const volumes = siteVolumes(model, use);
  const loads = laneLoads(model, shipments);
  const charges = objectives.map(({ laneFixed }) =>
    [...loads.keys()].reduce((sum, lane) => sum + (laneFixed?.crisp[lane] ?? 0), 0),
  );
  const isChoice = (lane: number): boolean =>
    sites.singleSource?.[lanes.to[lane]] === 1 || objectives.some(({ laneFixed }) => laneFixed?.crisp[lane]);
  return {
    charges,
    model: {
      ...model,
      sites: {
        ...sites,
        ...held(sites, volumes.length, (site) => volumes[site] > 0),
        open: Float64Array.from(use.open, (open, site) => (open && !hasCharge(model, site) ? NaN : open)),
        singleSource: null,
      },
      lanes: { ...lanes, ...held(lanes, lanes.from.length, (lane) => loads.has(lane), isChoice) },
      objectives: objectives.map((objective, p) => ({
        ...objective,
        laneFixed: null,
        limit: objective.limit === undefined ? undefined : objective.limit - charges[p],
      })),
      options: { ...model.options, minOpen: undefined, maxOpen: undefined },
    },
  };
}

/** What is used must keep its minimum. What is not, and is a choice, stays unused. */
function held(
  { capacity, minimum, minimumIfUsed }: Bounded,
  count: number,
  isUsed: (k: number) => boolean,
  isChoice: (k: number) => boolean = () => false,
): Bounded {
  const column = (figure: (k: number) => number): Estimates => ({
    crisp: Float64Array.from(steps(count), figure),
    spread: null,
  });
  const least = (k: number): number => minimumIfUsed?.crisp[k] ?? 0;
  return {
    capacity: column((k) =>
      !isUsed(k) && (least(k) > 0 || isChoice(k)) ? 0 : (capacity?.crisp[k] ?? Infinity),
    ),
    minimum: column((k) => Math.max(minimum?.crisp[k] ?? 0, isUsed(k) ? least(k) : 0)),
    minimumIfUsed: null,
  };
}
