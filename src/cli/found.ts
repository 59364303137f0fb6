import type { Model } from "../model/model";
import type { Sense } from "../model/problem";
import { counted, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import { SENSES } from "../report/wording";
import type { LaneTable, Setup, SiteTable } from "../read/setup";

/** The ranges that a model was read from. */
export interface Found {
  model: string;
  /** Whether the model was saved in the workbook, rather than detected. */
  saved: boolean;
  supply: string;
  demand: string;
  capacity?: string;
  objectives: {
    name: string;
    sense: Sense;
    values: string;
    low?: string;
    high?: string;
    survival?: string;
  }[];
}

function rangeOf(table: LaneTable | SiteTable | undefined): string | undefined {
  return table && areaAddress(table.values);
}

export function foundIn(setup: Setup, saved: boolean): Found {
  return {
    model: setup.name,
    saved,
    supply: areaAddress(setup.supply[0].values),
    demand: areaAddress(setup.demand[0].values),
    capacity: rangeOf(setup.capacity),
    objectives: setup.objectives.map(({ name, sense, values, low, high, survival }) => ({
      name,
      sense,
      values: areaAddress(values.values),
      low: rangeOf(low),
      high: rangeOf(high),
      survival: rangeOf(survival),
    })),
  };
}

export function describeFound(found: Found, { sources, destinations, lanes }: Model): string[] {
  const sites = `${counted(sources.length, "source")}, ${counted(destinations.length, "destination")}`;
  const size = `${sites} and ${counted(lanes.source.length, "open lane")}`;
  const objectives = found.objectives.map(({ name, sense, values, ...more }) => {
    const others = Object.entries(more).flatMap(([role, range]) => (range ? `; ${role} ${range}` : []));
    return `  ${SENSES[sense]} ${name}: ${values}${others.join("")}`;
  });
  return [
    found.saved ? `The saved model ${quote(found.model)} has ${size}.` : `Found ${size}.`,
    ...objectives,
    `  Supply: ${found.supply}`,
    `  Demand: ${found.demand}`,
    ...(found.capacity ? [`  Lane capacities: ${found.capacity}`] : []),
  ];
}
