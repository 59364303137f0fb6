import type { Notice } from "../../model/notice";
import { quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import { overlaps, sameArea } from "../areas";
import { inTurn, turnedBy, type Amounts, type Block, type Pair } from "./block";
import type { Group } from "./groups";
import { levelNamed, type Level } from "./words";

type Role = "supply" | "demand";

/** The places where one side's amounts may stand. Each inner list of margins is one table's. */
interface Candidates {
  margins: Amounts[][];
  siteTables: Amounts[];
  planMargins: Amounts[];
}

/** The best of several sets of amounts for one role: those headed so and, among levels, the likely or the binding ones. */
function bestFor(role: Role, candidates: Amounts[]): Amounts | undefined {
  const headed = candidates.filter((found) => found.role === role);
  const fitting = headed.length > 0 ? headed : candidates.filter((found) => found.role === null);
  const ofLevel = (level: Level | undefined): Amounts | undefined =>
    fitting.find(({ heading }) => levelNamed(heading)?.level === level);
  // A source gives at most its supply, and a destination gets at least its demand.
  return ofLevel("likely") ?? ofLevel(undefined) ?? ofLevel(role === "supply" ? "high" : "low") ?? fitting[0];
}

function candidatesFor(
  { anchor, members }: Group,
  plans: Block[],
  axis: number,
  sites: Amounts[],
): Candidates {
  const marginsOf = (isPlan: boolean): Amounts[][] =>
    members
      .filter(({ block }) => plans.includes(block) === isPlan)
      .map(({ block, crossed }) => inTurn(block.amounts, crossed)[axis]);
  const isFar = ({ table }: Amounts): number => Number(table.values.sheet !== anchor.area.sheet);
  const typed = marginsOf(true)
    .flat()
    .filter(({ sums, empty }) => sums !== "formulas" && !empty);
  return {
    margins: marginsOf(false),
    siteTables: sites.toSorted((a, b) => isFar(a) - isFar(b)),
    planMargins: typed.toSorted((a, b) => Number(!!a.sums) - Number(!!b.sums)),
  };
}

/** Headed amounts come before unheaded ones; margins before tables of sites, and those before a plan's margins. */
function choose(role: Role, { margins, siteTables, planMargins }: Candidates): Amounts[] {
  const filled = margins.map((lines) => lines.filter(({ empty }) => !empty));
  // "Capacity" under the destinations is what they can take.
  const own = filled.flatMap((lines) => bestFor(role, lines) ?? lines.slice(0, 1));
  const headed = (found: Amounts[]): Amounts[] => found.filter((each) => each.role);
  const best = (found: Amounts[]): Amounts[] => [bestFor(role, found) ?? []].flat();
  const choices = [
    headed(own),
    best(headed(siteTables)),
    best(headed(planMargins).filter(({ sums }) => !sums)),
    own,
    best(planMargins),
    best(siteTables),
    siteTables.slice(0, 1),
    best(margins.flat()),
  ];
  return choices.find((chosen) => chosen.length > 0) ?? [];
}

/** Likely amounts, with the low and high ones that stand on either side of them. */
function withLevels(likely: Amounts, { margins, siteTables, planMargins }: Candidates): Amounts {
  const { values, names } = likely.table;
  if (!names || levelNamed(likely.heading)?.level !== "likely") return likely;
  const [down, across] = names.top === values.top ? [0, 1] : [1, 0];
  const moved = (by: number): Area => ({
    ...values,
    top: values.top + by * down,
    left: values.left + by * across,
  });
  const all = [...margins.flat(), ...siteTables, ...planMargins];
  const levels = [moved(-1), moved(1)].map(
    (area) => levelNamed(all.find(({ table }) => sameArea(table.values, area))?.heading ?? "")?.level,
  );
  if (!levels.includes("low") || !levels.includes("high")) return likely;
  const three = { ...moved(-1), height: values.height + 2 * down, width: values.width + 2 * across };
  return { ...likely, table: { values: three, names } };
}

function explain(role: Role, chosen: Amounts[], { margins, siteTables }: Candidates): Notice[] {
  if (chosen.length === 0) return [];
  const [first] = chosen;
  const cell = areaAddress(first.table.values);
  const isRival = (found: Amounts): boolean =>
    found.role === role || (found.role === null && sameArea(found.table.names, first.table.names));
  const rivals = [
    ...margins.flat().filter(({ empty }) => !empty),
    ...(siteTables.includes(first) ? siteTables.filter(isRival) : []),
  ];
  const notices = rivals
    .filter((found) => !chosen.some(({ table }) => overlaps(table.values, found.table.values)))
    .map(({ heading, table }) => {
      const cure = levelNamed(heading)
        ? ` For a fuzzy ${role}, give low, likely and high side by side in that order, or in one cell as [25,29,33].`
        : "";
      const message = `${heading ? quote(heading) : "This range"} was left out: the ${role} is taken from ${cell}.${cure}`;
      return { code: "left-out", message, cell: areaAddress(table.values) };
    });
  const message = `These cells are taken as the ${role}, going by their place. Pick others if that is wrong.`;
  return first.role === role ? notices : [...notices, { code: "guessed-amounts", message, cell }];
}

/** Whether a group's anchor has the destinations first: by its tables' own words, else by those on its sites. */
function isTurned({ members }: Group, sites: Pair<Amounts[]>): boolean {
  const telling = members.find(({ block }) => block.turned !== undefined);
  if (telling) return telling.block.turned !== telling.crossed;
  const agreed = (found: Amounts[]): Amounts | undefined => {
    const headed = found.filter(({ role }) => role);
    return headed.every(({ role }) => role === headed[0].role) ? headed[0] : undefined;
  };
  return turnedBy([agreed(sites[0]), agreed(sites[1])]) ?? false;
}

/** The supplies and demands of a group, and whether its anchor has the destinations first. */
export function chooseAmounts(
  group: Group,
  plans: Block[],
  sites: Pair<Amounts[]>,
  notices: Notice[],
): { turned: boolean; supply: Amounts[]; demand: Amounts[] } {
  const turned = isTurned(group, sites);
  const amountsFor = (role: Role, axis: number, taken: Amounts[]): Amounts[] => {
    const free = sites[axis].filter(
      ({ table }) => !taken.some((other) => overlaps(table.values, other.table.values)),
    );
    const candidates = candidatesFor(group, plans, axis, free);
    const chosen = choose(role, candidates).map((found) => withLevels(found, candidates));
    notices.push(...explain(role, chosen, candidates));
    return chosen;
  };
  const [sourceAxis, destinationAxis] = inTurn([0, 1], turned);
  const supply = amountsFor("supply", sourceAxis, []);
  return { turned, supply, demand: amountsFor("demand", destinationAxis, supply) };
}
