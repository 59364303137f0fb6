import type { AnyModel } from "../model/linear-model";
import { productCount, type Model } from "../model/model";
import type { Method } from "../model/problem";
import type { LaneName, Parameter } from "./types";

export const METHOD_LABELS: Record<Method, string> = {
  neutrosophic: "Neutrosophic (NCPA)",
  intuitionistic: "Intuitionistic",
  fuzzy: "Fuzzy",
};

/** A number for a sentence: so many significant digits, but never fewer than its whole part has. */
export function figure(value: number, digits = 6): string {
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** A share's size as a percentage, to two digits. What is not certain never reads 100%. */
export function percent(share: number): string {
  const size = 100 * Math.abs(share);
  if (size > 99 && size < 100) return `${Math.floor(10 * size) / 10}%`;
  return size > 0 && size < 0.01
    ? "under 0.01%"
    : `${size >= 100 ? Math.round(size) : Number(size.toPrecision(2))}%`;
}

export function laneNameOf(model: Model, slot: number): LaneName {
  const { sites, lanes, modes, products } = model;
  const lane = Math.floor(slot / productCount(model));
  const mode = modes[lanes.mode?.[lane] ?? -1];
  return {
    source: sites.names[lanes.from[lane]],
    destination: sites.names[lanes.to[lane]],
    ...(mode !== undefined && { mode }),
    ...productOf(products, slot),
  };
}

export function productOf(products: string[], slot: number): { product?: string } {
  return products.length > 0 ? { product: products[slot % products.length] } : {};
}

export function withProduct(name: string, product?: string): string {
  return product === undefined ? name : `${name} (${product})`;
}

/** "Leeds → York by rail (Bolts)". */
export function laneLabel({ source, destination, mode, product }: LaneName): string {
  return withProduct(`${source} → ${destination}${mode === undefined ? "" : ` by ${mode}`}`, product);
}

export function objectiveNames({ objectives }: AnyModel): string[] {
  return objectives.map(({ name }) => name);
}

/** What changes in the objectives' values do, after a subject: "adds 238 to Cost (4.9%) and takes 3 off CO2 (1%)". */
export function effects(names: string[], base: number[], changes: number[]): string[] {
  return changes.flatMap((change, p) => {
    if (change === 0) return [];
    const [size, share] = [
      figure(Math.abs(change), 4),
      base[p] === 0 ? "" : ` (${percent(change / base[p])})`,
    ];
    return `${change > 0 ? `adds ${size} to` : `takes ${size} off`} ${names[p]}${share}`;
  });
}

/** Whether a sensitivity run changes how the method judges, and not the data. */
export function isSetting(parameter: Parameter): boolean {
  return parameter === "range" || parameter === "s" || parameter === "t";
}

/** The parts of a price list, each with what its prices are of. */
export const PRICED = [
  ["sources", "Supply"],
  ["capacities", "Capacity"],
  ["destinations", "Demand"],
  ["constraints", "Bound"],
] as const;

export const POINTS_BETWEEN =
  "With yes/no decisions or whole numbers the trade-off moves in jumps. A weighted sum finds only the plans at its corners, so good plans that lie between these may be missed. A limit on one objective finds them.";

/** Two ends of a span, with as many digits as tell them well apart. */
export function spanText(low: number, high: number): [string, string] {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const digits = Math.min(12, 3 + Math.round(Math.log10(size / (high - low || size || 1) || 1)));
  return [figure(low, digits), figure(high, digits)];
}
