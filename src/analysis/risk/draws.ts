import { productCount, type Estimates, type Model, type Objective } from "../../model/model";
import type { Shipments } from "../../model/result";
import { pricesShortage, type SiteUse } from "../../model/site-use";
import { laneLoads } from "../violations";

/** A fuzzy number times its amount in the plan. It is drawn from `low` + h·`rise` up to `high` − h·`fall`. */
interface Term {
  low: number;
  rise: number;
  high: number;
  fall: number;
  /** Ψ, and what the term is multiplied by when the load is lost. */
  survival: number;
  lost: number;
  /** The products on one lane are lost together. */
  lane: number;
}

function termOf({ crisp, spread }: Estimates, k: number, amount: number): Term {
  const [low, high] = [spread?.low[k] ?? crisp[k], spread?.high[k] ?? crisp[k]];
  const plateau = spread?.plateau?.[k] ?? 0;
  // The peak that gives the crisp value as the mean. It is the likely value, unless the points were out of order.
  const likely = 2 * crisp[k] - (low + high) / 2;
  return {
    low: amount * low,
    rise: amount * (likely - plateau - low),
    high: amount * high,
    fall: amount * (high - likely - plateau),
    survival: 1,
    lost: 1,
    lane: -1,
  };
}

/** The figures of an objective that the plan meets and that are not certain. */
function uncertainTerms(model: Model, objective: Objective, shipments: Shipments, use: SiteUse): Term[] {
  const { rates, survival, sense, siteValues, shortage, siteFixed, laneFixed } = objective;
  const over = (column: Estimates | null, amounts: Iterable<[number, number]>): Term[] =>
    column?.spread
      ? [...amounts].flatMap(([k, amount]) => (amount > 0 ? termOf(column, k, amount) : []))
      : [];
  const lanes = Array.from(shipments.lanes, (slot, k) => ({
    ...termOf(rates, slot, shipments.amounts[k]),
    survival: survival?.[slot] ?? 1,
    lost: sense === "max" ? 0 : 2,
    lane: Math.floor(slot / productCount(model)),
  }));
  return [
    ...lanes,
    ...over(siteValues, use.volume.entries()),
    ...(pricesShortage(model) ? over(shortage, use.unmet.entries()) : []),
    ...over(siteFixed, use.open.entries()),
    ...over(
      laneFixed,
      [...laneLoads(model, shipments).keys()].map((lane) => [lane, 1]),
    ),
  ].filter(({ low, high, survival }) => low < high || (survival < 1 && low !== 0));
}

/** Chris Wellons's "lowbias32" integer hash (public domain). Over a counter it gives well-mixed bits. */
function mixed(counter: number): number {
  let bits = Math.imul(counter ^ (counter >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** A stream is a counter with a start and an odd stride of its own, so that no two run side by side. */
function streamOf(seed: number, index: number): [start: number, stride: number] {
  const start = mixed(mixed(seed) + index);
  return [start, mixed(start + 1) | 1];
}

/** Adds to each total a draw of the term, less its mean. */
function addDraws(totals: Float64Array, term: Term, seed: number, index: number): void {
  const { low, rise, high, fall, survival, lost } = term;
  const mean = ((low + high) / 2 + (rise - fall) / 4) * (survival + lost * (1 - survival));
  const [start, stride] = streamOf(seed, 2 * index);
  const [fateStart, fateStride] = streamOf(seed, 2 * term.lane + 1);
  const bar = survival * 2 ** 32;
  for (let draw = 0; draw < totals.length; draw++) {
    // One word gives both uniform numbers, at the middles of 65,536 steps.
    const bits = mixed((start + Math.imul(draw, stride)) | 0);
    const height = ((bits >>> 16) + 0.5) / 65536;
    const least = low + height * rise;
    let value = least + (((bits & 65535) + 0.5) / 65536) * (high - height * fall - least);
    if (survival < 1 && mixed((fateStart + Math.imul(draw, fateStride)) | 0) >>> 0 >= bar) value *= lost;
    totals[draw] += value - mean;
  }
}

/** An objective's total in each draw, ascending. `value` is the plan's own, which is their mean in the long run. */
export function drawTotals(
  model: Model,
  objective: Objective,
  plan: { shipments: Shipments; use: SiteUse; value: number },
  { draws, seed }: { draws: number; seed: number },
  onProgress: (done: number) => void,
): Float64Array {
  const terms = uncertainTerms(model, objective, plan.shipments, plan.use);
  const totals = new Float64Array(draws);
  terms.forEach((term, index) => {
    onProgress(index / terms.length);
    addDraws(totals, term, seed, index);
  });
  return totals.sort().map((deviation) => plan.value + deviation);
}
