import { blank } from "./cell-faults";
import type { SiteRole } from "./column-registry";
import type { ColumnSet } from "./column-set";
import type { Draft } from "./draft";
import type { Findings } from "./findings";
import { setCrisp, type Gathered } from "./gather";
import { isBlank } from "./grid";
import type { LaneEnds } from "./lane-order";
import { negate, type ReadColumn } from "./read-column";
import { listed, quote } from "./wording";

// What workbooks leave unsaid about supplies and demands, and JSON says outright.

/** A signed column as a column of supplies and one of demands. A 0 is neither. */
export function splitNet(net: ReadColumn): ReadColumn[] {
  return [net.numbers, negate(net.numbers)].map(({ crisp, spread }, side) => ({
    ...net,
    column: { ...net.column, role: side === 0 ? "supply" : "demand" },
    numbers: {
      crisp: crisp.map((amount) => (amount > 0 ? amount : NaN)),
      spread: spread && { ...spread, low: spread.low.map((low) => Math.max(0, low)) },
      chance: null,
    },
  }));
}

function marked(sites: Int32Array, count: number): Uint8Array {
  const marks = new Uint8Array(count);
  for (let lane = 0; lane < sites.length; lane++) marks[sites[lane]] = 1;
  return marks;
}

/** Settles a workbook's supplies and demands, in place, by where each site stands among the lanes. */
export function settleAmounts(
  { sites: names, assumed, locateSite }: Draft,
  { supply, demand }: Record<"supply" | "demand", Gathered>,
  columns: ColumnSet<SiteRole>,
  lanes: LaneEnds,
  findings: Findings,
): void {
  const width = supply.crisp.length / names.length;
  const [isLeft, isReached] = [lanes.from, lanes.to].map((ends) => marked(ends, names.length));
  const slotsOf = (site: number): number[] => Array.from({ length: width }, (_, p) => site * width + p);
  const has = ({ crisp }: Gathered, site: number): boolean => slotsOf(site).some((slot) => crisp[slot] > 0);
  const lacksBoth = (site: number): boolean =>
    slotsOf(site).every((slot) => Number.isNaN(supply.crisp[slot]) && Number.isNaN(demand.crisp[slot]));
  const totals = new Float64Array(width);
  (demand.spread?.high ?? demand.crisp).forEach((amount, slot) => (totals[slot % width] += amount || 0));
  const [stocked, deadEnds]: number[][] = [[], []];

  names.forEach((_, site) => {
    // In a table of all sites, a depot has a supply of 0 and a demand of 0, and a customer a supply of 0.
    const noSupply = isReached[site] || has(demand, site);
    const noDemand = isLeft[site] || has(supply, site);
    for (const slot of slotsOf(site)) {
      if (supply.crisp[slot] === 0 && noSupply) setCrisp(supply, slot, NaN);
      if (demand.crisp[slot] === 0 && noDemand) setCrisp(demand, slot, NaN);
    }
    if (isReached[site] && has(supply, site)) stocked.push(site);
    if (isLeft[site] === isReached[site] || !lacksBoth(site)) return;

    const [role, amounts] = isLeft[site] ? (["supply", supply] as const) : (["demand", demand] as const);
    const unfilled = slotsOf(site).find((slot) => amounts.locate(slot) && isBlank(amounts.contentOf(slot)));
    if (assumed === "oneEach" || (assumed && role === "supply")) {
      for (const slot of slotsOf(site))
        setCrisp(amounts, slot, assumed === "oneEach" ? 1 : totals[slot % width]);
    } else if (unfilled !== undefined)
      findings.refuse(() => ({ ...blank(role), cell: amounts.locate(unfilled) }));
    else deadEnds.push(site);
  });

  const note = (code: string, sites: number[], words: (names: string) => string): void => {
    const message = words(listed(sites.map((site) => quote(names[site]))));
    if (sites.length > 0) findings.note({ code, message, cell: locateSite?.(sites[0]) });
  };
  const capacity = columns.find("capacity")?.crisp;
  note(
    "supply-at-depot",
    stocked.filter((site) => !Number.isFinite(capacity?.[site])),
    (sites) =>
      `Lanes bring goods to ${sites}, where there is also a supply. If that is the most that can pass through, make it a capacity.`,
  );
  note(
    "dead-end",
    deadEnds,
    (sites) => `Nothing can pass ${sites}: there is no supply or demand, and lanes lead only in or only out.`,
  );
}
