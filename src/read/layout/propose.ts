import type { Notice } from "../../model/notice";

import type { Area } from "../../cells/book";
import type { Setup } from "../setup";
import { overlaps } from "../areas";
import { chooseAmounts } from "./amounts";
import { numbersIn, turnTable, type Block, type Measure, type Pair } from "./block";
import { fitTo, type Group } from "./groups";
import { assignMeasures, noticeAt } from "./objectives";
import { isEmpty, isPlan } from "./plans";
import type { SiteAmounts, SiteSearch } from "./site-tables";

/** A setup that the cells suggest, with what was guessed or left out on the way. */
export interface Proposal {
  setup: Setup;
  notices: Notice[];
}

function sitesOf({ anchor, members }: Group, keys: Block["keys"], search: SiteSearch): Pair<SiteAmounts[]> {
  const isHeaded = anchor.amounts.every((lines) =>
    lines.some(({ role, empty, sums }) => role && !empty && !sums),
  );
  return isHeaded
    ? [[], []]
    : search.find(
        keys,
        members.map(({ block }) => block.area),
      );
}

/** A blank corner may be a closed lane. If tables of sites name the last row or column, it is no margin. */
function withSites(group: Group, search: SiteSearch): [Group, Pair<SiteAmounts[]>] {
  const { anchor, members } = group;
  const whole = anchor.unguessed;
  const sites = sitesOf(group, (whole ?? anchor).keys, search);
  const isSite = (axis: number): boolean => {
    const guessed = [...(whole?.keys[axis] ?? [])].at(anchor.size[axis]);
    return guessed !== undefined && sites[axis].some(({ keys, role }) => role && keys.has(guessed));
  };
  if (!whole || !(isSite(0) || isSite(1))) return [group, sites];
  const refitted = members.map((member) =>
    member.block === anchor ? { ...member, block: whole } : (fitTo(whole, member.block) ?? member),
  );
  return [{ anchor: whole, members: refitted }, sites];
}

/** The tables that hold shipments. If all seem to, those that could be costs are given the benefit of the doubt. */
function plansAmong({ members }: Group, sites: Pair<SiteAmounts[]>, known: Area[]): Measure[] {
  const measures = members.flatMap(({ block }) => block.measures);
  const given = [...members.flatMap(({ block }) => block.amounts.flat()), ...sites.flat()].filter(
    ({ sums }) => sums !== "formulas",
  );
  const amounts = given.map(({ cells, table }) => numbersIn(cells, table.values));
  const isKnown = ({ table }: Measure): boolean => known.some((area) => overlaps(area, table.values));
  const plans = measures.filter(
    (measure) => isKnown(measure) || (measures.length > 1 && isPlan(measure, amounts)),
  );
  if (plans.length < measures.length) return plans;
  const filled = measures.find((measure) => !isEmpty(measure) && !isKnown(measure));
  // Nothing but empty tables is a template that waits for its figures.
  return filled ? measures.filter((measure) => measure !== filled) : plans.filter(isKnown);
}

/** `knownPlans` are the cells that Excel's Solver was told to change. */
export function propose(found: Group, search: SiteSearch, knownPlans: Area[]): Proposal {
  const [group, sites] = withSites(found, search);
  const notices: Notice[] = [];
  const plans = plansAmong(group, sites, knownPlans);
  for (const plan of plans) {
    const holds = isEmpty(plan) ? "is empty" : "seems to hold shipments, not costs";
    notices.push(noticeAt(plan, "left-out", `${holds}, and was left out.`));
  }
  const planBlocks = group.members
    .map(({ block }) => block)
    .filter(({ measures }) => measures.every((measure) => plans.includes(measure)));
  const { turned, supply, demand } = chooseAmounts(group, planBlocks, sites, notices);
  const measures = group.members.flatMap(({ block, crossed }) =>
    block.measures
      .filter((measure) => !plans.includes(measure))
      .map((measure) => ({ ...measure, table: turnTable(measure.table, crossed !== turned) })),
  );
  for (const measure of measures.filter(({ table }) => !table.sources || !table.destinations)) {
    notices.push(
      noticeAt(measure, "unnamed-sites", "lacks names above it or at its left, and is matched by position."),
    );
  }
  const setup = {
    name: group.anchor.area.sheet,
    supply: supply.map(({ table }) => table),
    demand: demand.map(({ table }) => table),
    ...assignMeasures(measures, plans, notices),
  };
  return { setup, notices };
}
