import type { DraftScenario, Placed } from "./draft";
import { FILTER_KEYS, Matcher, type Filters } from "./filters";
import { Findings } from "./findings";
import { isBlank, listGrid } from "./grid";
import type { Change, Model, Scenario } from "./model";
import { NameFinder } from "./name-finder";
import { nameKey } from "./names";
import { isDash, readTable } from "./number-table";
import type { ProblemChange, ProblemScenario } from "./problem";
import { Surroundings } from "./surroundings";
import { quote } from "./wording";

const CHANGEABLE = ["supply", "demand", "capacity", "closed"] as const;
const NONE = new Int32Array(0);

class ChangeReader {
  private readonly matcher: Matcher;
  private readonly subjects: NameFinder;

  constructor(
    private readonly model: Model,
    private readonly findings: Findings,
  ) {
    this.matcher = new Matcher(model, findings);
    this.subjects = new NameFinder([...CHANGEABLE, ...model.objectives.map(({ name }) => name)], "figure");
  }

  read(change: Placed<ProblemChange>, scenario: string): Change | [] {
    const refuse = (code: string, message: string, field?: string): [] => {
      const cell = change.locate?.(field);
      this.findings.refuse(() => ({ code, message: `In the scenario ${quote(scenario)}, ${message}`, cell }));
      return [];
    };
    const subject = this.subjects.find(change.what);
    if (subject < 0) {
      this.findings.refuse(() => this.subjects.unknown(change.what, change.locate?.("what")));
      return [];
    }
    const what: Change["what"] = CHANGEABLE[subject] ?? { objective: subject - CHANGEABLE.length };
    const filters = this.matcher.filters(change);
    if (!filters) return [];
    const idle = FILTER_KEYS.find((key) => filters[key] && !takes(what, key, filters));
    if (idle)
      return refuse(
        "bad-change",
        `${quote(idle)} does not go with this change of ${quote(change.what)}. Leave it out.`,
        idle,
      );

    const [hasTimes, hasSet] = [
      typeof change.times === "number",
      change.set !== undefined && change.set !== null,
    ];
    if (what === "closed" && (hasTimes || hasSet))
      return refuse(
        "bad-change",
        'closing takes no number. Leave out "times" and "set".',
        hasTimes ? "times" : "set",
      );
    if (what !== "closed" && hasTimes === hasSet)
      return refuse(
        "bad-change",
        `the change of ${quote(change.what)} needs either "times", such as 1.1 for 10% more, or "set".`,
      );
    if (hasTimes && change.times! < 0)
      return refuse("bad-change", '"times" is below 0. For 10% less, give 0.9.', "times");

    const { sites = NONE, lanes = NONE } = this.match(what, filters, hasSet);
    if (sites.length + lanes.length === 0) {
      const lack = typeof what === "string" && what !== "closed" ? `has a ${what}` : "matches";
      return refuse(
        "matches-nothing",
        `the change of ${quote(change.what)} changes nothing: no site or open lane that it names ${lack}. Check its names, or remove it.`,
      );
    }
    if (!hasSet) return { what, sites, lanes, ...(hasTimes && { times: change.times }) };
    if (isBlank(change.set) || isDash(change.set))
      return refuse("bad-change", '"set" needs a number. To close something, change "closed".', "set");
    return { what, sites, lanes, set: this.estimate(change, what) };
  }

  private match(
    what: Change["what"],
    filters: Filters,
    sets: boolean,
  ): Partial<Pick<Change, "sites" | "lanes">> {
    const { matcher, model } = this;
    if (typeof what === "object") return { lanes: matcher.laneSlots(filters) };
    const namesLanes = Boolean(filters.from ?? filters.to ?? filters.mode);
    if (what === "closed")
      return filters.site ? { sites: matcher.sites(filters) } : { lanes: matcher.lanes(filters) };
    if (what === "capacity") {
      // What is named may be given a capacity; otherwise only those that there are change.
      const isLimited =
        ({ capacity }: Model["sites" | "lanes"]) =>
        (row: number) =>
          (sets && (namesLanes || filters.site !== undefined)) || Number.isFinite(capacity?.crisp[row]);
      return {
        sites: namesLanes ? NONE : matcher.sites(filters, isLimited(model.sites)),
        lanes: filters.site ? NONE : matcher.lanes(filters, isLimited(model.lanes)),
      };
    }
    const sites = matcher.sites({ site: filters.site ?? filters.from ?? filters.to });
    return { sites: matcher.slots(sites, filters, (slot) => !Number.isNaN(model.sites[what].crisp[slot])) };
  }

  private estimate({ set, locate }: Placed<ProblemChange>, what: Change["what"]): Change["set"] {
    const grid = listGrid([set], () => locate?.("set") ?? "set");
    const role = typeof what === "string" && what !== "closed" ? what : "charge";
    const { crisp, spread } = readTable(grid, role, new Surroundings([grid]), this.findings);
    const { low = crisp, likely = crisp, high = crisp, plateau } = spread ?? {};
    return {
      crisp: crisp[0],
      low: low[0],
      likely: likely[0],
      high: high[0],
      ...(plateau && { plateau: plateau[0] }),
    };
  }
}

/** Whether a filter has a meaning for a change, beside its other filters. */
function takes(what: Change["what"], key: (typeof FILTER_KEYS)[number], { site }: Filters): boolean {
  if (typeof what === "object" || key === "site") return true;
  if (what === "capacity" || what === "closed") return key !== "product" && !site;
  return key === "product" || (!site && key === (what === "supply" ? "from" : "to"));
}

export function readScenarios(
  model: Model,
  scenarios: Placed<DraftScenario>[],
  findings: Findings,
): Scenario[] {
  if (scenarios.length === 0) return [];
  const reader = new ChangeReader(model, findings);
  const keys = scenarios.map(({ name }) => nameKey(name));
  return scenarios.map(({ name, changes, locate }, k) => {
    const refuse = (code: string, message: string): void =>
      findings.refuse(() => ({ code, message, cell: locate?.("name") }));
    if (keys[k] === "") refuse("missing-name", "This scenario has no name. Give it one.");
    else if (keys.indexOf(keys[k]) < k)
      refuse("duplicate-name", `Two scenarios are named ${quote(name)}. Give each a name of its own.`);
    return { name, changes: changes.flatMap((change) => reader.read(change, name)) };
  });
}

/** Matches scenarios to a model. Throws an InputError with every fault. */
export function buildScenarios(model: Model, scenarios: ProblemScenario[]): Scenario[] {
  const findings = new Findings();
  const matched = readScenarios(model, scenarios, findings);
  findings.throwIfRefused();
  return matched;
}
