import { nameKey } from "../../model/names";
import type { Notice } from "../../model/notice";
import { listed, quote } from "../../model/wording";
import { areaAddress, boxAddress } from "../../cells/address";
import type { ObjectiveSetup, Setup } from "../setup";
import { numbersIn, type Measure } from "./block";
import * as words from "./words";

const SAMPLE = 200;

/** An objective with the tables that it was made from. */
interface Found {
  title: string;
  measure: Measure;
  low?: Measure;
  high?: Measure;
}

function titleOf({ titles }: Measure): string {
  return titles[0] ?? "";
}

function sampleOf({ cells, table }: Measure): Float64Array {
  return numbersIn(cells, table.values, SAMPLE).filter((value) => !Number.isNaN(value));
}

export function noticeAt(measure: Measure, code: string, says: string): Notice {
  const [title, noun] = [titleOf(measure), measure.table.layout === "list" ? "column" : "table"];
  const subject = title ? `The ${noun} ${quote(title)}` : `This ${noun}`;
  return { code, message: `${subject} ${says}`, cell: areaAddress(measure.table.values) };
}

/** Why a table, or a list's column of numbers, is no objective, if it is not. */
function whyLeftOut(measure: Measure, measures: Measure[], plans: Measure[]): string | null {
  const title = titleOf(measure);
  const isTotals = plans.length > 0 && words.saysTotalOnly(title) && measure.table.layout === "list";
  // Shipments times rates. Shipments alone may feed true rates, as with a discount by volume.
  const isProduct =
    plans.some((plan) => feeds(plan, measure)) &&
    measures.some((other) => other !== measure && feeds(other, measure));
  if (isTotals || isProduct) return "totals for an earlier plan";
  if (words.saysSensitivity(title) && !measures.every((other) => words.saysSensitivity(titleOf(other))))
    return "the sensitivity of an earlier plan";
  if (measure.table.layout !== "list" || words.isTelling(title)) return null;
  const sample = sampleOf(measure);
  const countsRows = sample.length > 2 && sample.every((value, k) => value === sample[0] + k);
  const isFirst =
    measure.table.values.left < Math.min(measure.table.sources!.left, measure.table.destinations!.left);
  return words.saysIdentifier(title) || words.endNamed(title) !== null || (countsRows && isFirst)
    ? "codes"
    : null;
}

/** Whether a table says which lanes are in use, by 1 and 0 or in words. */
function isSwitch(measure: Measure): boolean {
  const title = titleOf(measure);
  const isWorded = words.saysSwitch(title) && !words.isTelling(title);
  return isWorded && sampleOf(measure).every((value) => value === 0 || value === 1);
}

function isChance(measure: Measure): boolean {
  const title = titleOf(measure);
  if (!words.chanceNamed(title)) return false;
  const sample = sampleOf(measure);
  const fractions = sample.filter((value) => value >= 0 && value <= 1).length;
  return 2 * fractions > sample.length || !words.saysCost(title);
}

/** Joins the tables that are the low, likely and high values of one thing. */
function joinLevels(measures: Measure[]): Found[] {
  const sets: { stem: string; levels: Partial<Record<words.Level, Measure>> }[] = [];
  for (const measure of measures) {
    const named = words.levelNamed(titleOf(measure));
    if (!named) continue;
    const fits = (stem: string): boolean =>
      named.stem === "" || stem === "" || nameKey(stem) === nameKey(named.stem);
    let set = sets.findLast(({ stem, levels }) => fits(stem) && !levels[named.level]);
    if (!set) sets.push((set = { stem: named.stem, levels: {} }));
    set.stem ||= named.stem;
    set.levels[named.level] = measure;
  }
  const triples = sets.flatMap(({ stem, levels: { low, likely, high } }): Found[] => {
    if (!low || !high) return [];
    // "Cost", with "Cost low" and "Cost high" or just before "Low" and "High", is the likely one.
    const plain = measures.filter((other) => !words.levelNamed(titleOf(other)));
    const measure =
      likely ??
      plain.findLast((other) =>
        stem === ""
          ? measures.indexOf(other) < measures.indexOf(high)
          : nameKey(titleOf(other)) === nameKey(stem),
      );
    if (!measure) return [];
    // The optimistic profit is the high one.
    const [lows, highs] = [low, high].map((end) => sampleOf(end).reduce((sum, value) => sum + value, 0));
    const title =
      stem || ([...measure.titles, ...low.titles].find((other) => !words.levelNamed(other)) ?? "");
    return [lows > highs ? { title, measure, low: high, high: low } : { title, measure, low, high }];
  });
  return measures.flatMap((measure) => {
    const triple = triples.find((found) => [found.low, found.measure, found.high].includes(measure));
    return !triple ? [{ title: titleOf(measure), measure }] : triple.measure === measure ? [triple] : [];
  });
}

/** Each objective's title; where titles repeat, a further title of its own or a number. */
function namesOf(found: Found[]): string[] {
  const used = new Set<string>();
  const isShared = (title: string): boolean =>
    found.filter((other) => nameKey(other.title) === nameKey(title)).length > 1;
  return found.map(({ title, measure }, p) => {
    const wish =
      (title && isShared(title) ? measure.titles.find((other) => !isShared(other)) : undefined) ?? title;
    const stem = wish || (found.length === 1 ? "Cost" : `Objective ${p + 1}`);
    let name = stem;
    for (let copy = 2; used.has(nameKey(name)); copy++) name = `${stem} ${copy}`;
    used.add(nameKey(name));
    return name;
  });
}

/** The objectives that a table of Ψ is for: the one it names; else all, if it is alone; else the one before it. */
function ownersOf(chance: Measure, alone: boolean, found: Found[], order: Measure[]): Found[] {
  const shares = found.map(({ title }) => words.sharedWords(title, titleOf(chance)));
  const named = found.filter((_, p) => shares[p] > 0 && shares[p] === Math.max(...shares));
  if (named.length > 0) return named;
  if (alone) return found;
  const before = found.findLast(({ measure }) => order.indexOf(measure) < order.indexOf(chance));
  return before ? [before] : [];
}

const REFERENCE = /(?:'((?:[^']|'')+)'!|([\p{L}\d_.]+)!)?\b([A-Z]{1,3}\d+)\b/gu;

/** Whether the first cell of a table is worked out from the first cell of another. */
function feeds({ table: { values: from } }: Measure, { cells, table: { values } }: Measure): boolean {
  const first = boxAddress({ ...from, height: 1, width: 1 });
  const formula = cells.rows.formula(values.top, values.left).replaceAll("$", "");
  return [...formula.matchAll(REFERENCE)].some(
    ([, quoted, bare, cell]) =>
      cell === first && (quoted?.replaceAll("''", "'") ?? bare ?? values.sheet) === from.sheet,
  );
}

/** Tells, by their titles, which tables are objectives, levels of one, chances or capacities. Guesses go to `notices`. */
export function assignMeasures(
  measures: Measure[],
  plans: Measure[],
  notices: Notice[],
): Pick<Setup, "objectives" | "capacity" | "options"> {
  const say = (measure: Measure, code: string, says: string): void =>
    void notices.push(noticeAt(measure, code, says));
  const kept = measures.filter((measure) => {
    if (measures.length > 1 && isSwitch(measure)) {
      say(measure, "left-out", "was left out, and closes no lane. To close one, type - for its cost.");
      return false;
    }
    const reason = whyLeftOut(measure, measures, plans);
    if (reason) say(measure, "left-out", `seems to hold ${reason}, and was left out.`);
    return !reason;
  });
  const chances = kept.length > 1 ? kept.filter(isChance) : [];
  const joined = joinLevels(kept.filter((measure) => !chances.includes(measure)));
  const limits = joined.length > 1 ? joined.filter(({ title }) => words.saysCapacity(title)) : [];
  const floors = joined.filter(
    ({ title }) =>
      !words.saysCost(title) &&
      (limits.length > 0
        ? /^(?:min(?:imum)?|lower bounds?)\b/i.test(title)
        : /^lower bounds?$/i.test(title) && joined.length > 1),
  );
  const found = joined.filter((each) => !limits.includes(each) && !floors.includes(each));
  for (const { measure } of floors)
    say(measure, "left-out", "was left out: a lane cannot be given a least amount.");
  limits.forEach(({ measure }, k) =>
    k === 0
      ? say(measure, "capacity", "is taken as the most that each lane can carry.")
      : say(measure, "left-out", "was left out: the lanes have their capacities already."),
  );

  const names = namesOf(found);
  const objectives = found.map(({ title, measure, low, high }, p): ObjectiveSetup => {
    const level = low ? null : words.levelNamed(title);
    const isPair =
      level &&
      found.some((other) => other.measure !== measure && words.levelNamed(other.title)?.stem === level.stem);
    if (isPair)
      say(
        measure,
        "lone-level",
        "is taken as an objective of its own. A fuzzy one needs low, likely and high values.",
      );
    const sense = words.proposedSense(isPair ? level.stem : title);
    if (sense === "max")
      say(measure, "maximised", "is maximised, going by its title. Change that if it is a cost.");
    return {
      name: names[p],
      sense,
      values: measure.table,
      ...(low && high && { low: low.table, high: high.table }),
    };
  });
  for (const { measure } of found) {
    const whole = found.find((other) => other.measure !== measure && feeds(measure, other.measure));
    if (!whole) continue;
    const name = quote(names[found.indexOf(whole)]);
    say(
      measure,
      "feeds-objective",
      `is an objective too, besides giving ${name}. Remove it if it is only there for that.`,
    );
  }
  const probability = chances.length > 0 ? words.chanceNamed(titleOf(chances[0])) : null;
  for (const chance of chances) {
    const alike = words.chanceNamed(titleOf(chance)) === probability;
    const owners = ownersOf(chance, chances.length === 1, found, measures)
      .map((owner) => objectives[found.indexOf(owner)])
      .filter(({ survival }) => alike && !survival);
    for (const owner of owners) owner.survival = chance.table;
    if (owners.length === 0) say(chance, "left-out", "fits no objective, and was left out.");
    else
      say(
        chance,
        "chance",
        `is taken as the chance of ${probability} for ${listed(owners.map(({ name }) => quote(name)))}.`,
      );
    for (const { measure } of found.filter(({ measure }) => feeds(measure, chance))) {
      say(
        measure,
        "feeds-chance",
        "is an objective too, besides giving Ψ. Remove it if it is only there for that.",
      );
    }
  }
  return {
    objectives,
    ...(limits.length > 0 && { capacity: limits[0].measure.table }),
    options: probability === "loss" ? { probability } : {},
  };
}
