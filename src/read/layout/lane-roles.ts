import { nameKey } from "../../model/names";
import { quote } from "../../model/wording";
import { formatAt } from "../../cells/number-formats";
import type { FoundColumn } from "../found-network";
import type { Key, LaneRole } from "../setup";
import type { Measure } from "./block";
import { feeds, joinLevels, partsOf, sampleOf, type Levels } from "./levels";
import { laneMeaning } from "./meanings";
import type { Remarks, Subject } from "./remarks";
import * as words from "./words";

/** A table of lanes, or a column of a list, with the role that it seems to have. */
export interface LaneEntry extends Levels<Measure>, Pick<FoundColumn, "why" | "explained" | "weighty"> {
  role: LaneRole | "unused";
  /** Its title without the mode or the product. */
  stem: string;
  mode?: Key;
  product?: Key;
}

function titleOf({ titles }: Measure): string {
  return titles[0] ?? "";
}

function isList({ table }: Measure): boolean {
  return table.layout === "list";
}

export function subjectOf(measure: Measure): Subject {
  return {
    heading: titleOf(measure),
    noun: isList(measure) ? "column" : "table",
    area: measure.table.values,
  };
}

function numbersOf(measure: Measure): Float64Array {
  return sampleOf(measure).filter((value) => !Number.isNaN(value));
}

function explain(entry: LaneEntry): void {
  Object.assign(entry, { role: "unused", explained: true });
}

function setAside(entry: LaneEntry, why: string, weighty = false): void {
  Object.assign(entry, { role: "unused", why, ...(weighty && { weighty }) });
}

/** Whether a table says which lanes are in use, by 1 and 0 or in words. */
function isSwitch({ item, title }: LaneEntry): boolean {
  const numbers = numbersOf(item);
  const isWorded = words.saysSwitch(title) && !words.isTelling(title);
  const isShaped =
    numbers.length > 5 &&
    numbers.includes(0) &&
    ["distance", null].includes(words.dimensionOf(title)) &&
    !words.saysMinimum(title);
  return (isWorded || isShaped) && numbers.every((value) => value === 0 || value === 1);
}

function isChance(measure: Measure): boolean {
  if (!words.chanceNamed(titleOf(measure))) return false;
  const sample = numbersOf(measure);
  const fractions = sample.filter((value) => value >= 0 && value <= 1).length;
  return 2 * fractions > sample.length || !words.saysCost(titleOf(measure));
}

function countsRows(measure: Measure): boolean {
  const { values, sources, destinations } = measure.table;
  const sample = numbersOf(measure);
  const isFirst = isList(measure) && values.left < Math.min(sources!.left, destinations!.left);
  return isFirst && sample.length > 2 && sample.every((value, k) => value === sample[0] + k);
}

function isPercentage({ cells, table: { values } }: Measure): boolean {
  return (
    !!formatAt(cells.sheet, values.top, values.left)?.includes("%") ||
    cells.rows.name(values.top, values.left).endsWith("%")
  );
}

/** A first guess, by its title and its own numbers. Whatever has no other meaning is an objective's values. */
function guessRole(entry: LaneEntry): void {
  const { item, stem } = entry;
  const meaning = laneMeaning(stem);
  if (isChance(item)) entry.role = "survival";
  else if (isSwitch(entry)) setAside(entry, "it closes no lane; to close one, type - for its cost", true);
  else if (meaning === "share" || (isList(item) && isPercentage(item) && !words.saysAim(stem)))
    setAside(
      entry,
      "a percentage is no objective until you make it one",
      words.dimensionOf(stem) === "money",
    );
  else if (meaning === "id" || meaning === "code") {
    if (!isList(item)) return;
    if (meaning === "id") entry.role = meaning;
    else if (countsRows(item)) explain(entry);
    else setAside(entry, "it seems to hold codes");
  } else if (meaning && meaning !== "survival" && meaning !== "total") entry.role = meaning;
  else if (!meaning && countsRows(item)) explain(entry);
  else if (!meaning && isList(item) && words.saysAside(stem))
    setAside(entry, "its heading names no cost or limit");
}

/** Tables of one thing whose titles name different vehicles, or products, are for those alone. */
function splitTitles(entries: LaneEntry[], products: string[]): void {
  const modes = entries.map(({ item }) =>
    item.titles
      .slice(0, isList(item) ? 3 : 1)
      .map(words.modeNamed)
      .find(Boolean),
  );
  const several = new Set(modes.filter(Boolean).map((mode) => nameKey(mode!))).size > 1;
  entries.forEach((entry, k) => {
    const named = products.filter((product) =>
      entry.item.titles.some((title) => words.mentions(title, product)),
    );
    const product = entry.item.product ? undefined : named.sort((a, b) => b.length - a.length)[0];
    const mode = entry.item.mode || !several ? undefined : modes[k];
    for (const name of [product, mode]) if (name) entry.stem = words.withoutName(entry.stem, name);
    Object.assign(
      entry,
      product && { product },
      mode && { mode: mode.charAt(0).toUpperCase() + mode.slice(1) },
    );
  });
}

/** Of tables that are worked out from one another, only the last word is an objective. */
function dropWorkings(entries: LaneEntry[], plans: Measure[], remarks: Remarks): void {
  const values = (): LaneEntry[] => entries.filter(({ role }) => role === "values");
  const leaveOut = (entry: LaneEntry, code: string, says: string): void => {
    explain(entry);
    remarks.say(subjectOf(entry.item), code, says);
  };
  for (const entry of values()) {
    const dimension = words.dimensionOf(entry.stem);
    const kin = entries.filter(({ role, stem, mode, product, explained }) => {
      const isLike = !dimension || [dimension, null].includes(words.dimensionOf(stem));
      return (
        (role === "values" || (role === "unused" && !explained)) &&
        isLike &&
        mode === entry.mode &&
        product === entry.product
      );
    });
    const parts =
      entry.role === "values"
        ? partsOf(
            entry.item,
            kin.map(({ item }) => item),
          )
        : [];
    const all = [entry, ...kin.filter(({ item }) => parts.includes(item))];
    // A revenue is the sum of a profit and some costs.
    const kept = all.findLast(({ stem }) => words.proposedSense(stem) === "max") ?? entry;
    for (const part of all.filter((other) => other !== kept))
      leaveOut(part, "part", `is counted in ${quote(kept.title)}, and is no objective of its own.`);
    if (parts.length > 0 || entry.role !== "values" || values().length < 2) continue;

    const { item } = entry;
    const isFed = (other: Measure): boolean => other !== item && feeds(other.table.values, item);
    // Shipments times rates. Shipments alone may feed true rates, as with a discount by volume.
    const isBill = plans.some(isFed) && entries.some((other) => isFed(other.item));
    if (isBill || (plans.length > 0 && isList(item) && words.saysTotalOnly(entry.title)))
      leaveOut(entry, "left-out", "seems to hold totals for an earlier plan, and was left out.");
    else if (words.saysSensitivity(entry.title))
      leaveOut(entry, "left-out", "seems to hold the sensitivity of an earlier plan, and was left out.");
  }
  for (const entry of entries.filter(
    ({ role, explained }) => role === "values" || (role === "unused" && !explained),
  )) {
    const whole = values().find((other) => other !== entry && feeds(entry.item.table.values, other.item));
    if (!whole) continue;
    if (
      entry.role === "values" &&
      words.dimensionOf(whole.stem) !== "money" &&
      words.dimensionOf(entry.stem) !== "distance"
    ) {
      const says = `is an objective too, besides giving ${quote(whole.title)}. Remove it if it is only there for that.`;
      remarks.say(subjectOf(entry.item), "feeds-objective", says);
    } else {
      leaveOut(entry, "part", `goes into ${quote(whole.title)}, and is no objective of its own.`);
      remarks.ask(subjectOf(entry.item), {
        ignored: `Only figures for ${quote(whole.title)}`,
        minimise: "An objective too",
      });
    }
  }
}

/** The roles of the tables that speak of the same lanes. */
export function laneEntries(
  measures: Measure[],
  plans: Measure[],
  products: string[],
  remarks: Remarks,
): LaneEntry[] {
  const chances = measures.filter(isChance);
  const isBound = (title: string): boolean => ["minimum", "capacity"].includes(laneMeaning(title) ?? "");
  const joined = joinLevels(
    measures.filter((measure) => !chances.includes(measure)),
    ({ titles }) => titles,
    isBound,
  );
  const entries = measures.flatMap((item): LaneEntry[] => {
    const levels = chances.includes(item)
      ? { item, title: titleOf(item) }
      : joined.find((each) => each.item === item);
    const keys = { ...(item.mode && { mode: item.mode }), ...(item.product && { product: item.product }) };
    return levels ? [{ ...levels, ...keys, stem: levels.title, role: "values" }] : [];
  });
  splitTitles(entries, products);
  entries.forEach(guessRole);
  dropWorkings(entries, plans, remarks);

  const byDistance = entries.filter(
    ({ role, stem }) => role === "values" && /(?:per |\/ ?)(?:km|mile)/i.test(stem),
  );
  if (entries.some((entry) => entry.role === "values" && !byDistance.includes(entry)))
    for (const entry of byDistance)
      setAside(
        entry,
        "it is a rate for each km or mile; multiply it by the distance in a column of its own",
        true,
      );

  // Whatever it is called, something must be the cost.
  const spare = entries.find(({ role, explained }) => role !== "id" && !explained);
  if (spare && !entries.some(({ role }) => role === "values")) {
    for (const field of ["why", "weighty"] as const) delete spare[field];
    spare.role = "values";
  }
  for (const entry of entries.filter(({ role, mode }) => role === "values" && !mode)) {
    const dimension = words.dimensionOf(entry.stem);
    const hasRival = entries.some(
      ({ role, mode, stem }) =>
        role === "values" && typeof mode === "string" && words.dimensionOf(stem) === dimension,
    );
    if (hasRival) setAside(entry, "it does not say which way of shipping it is for", true);
  }
  entries.forEach((entry, k) => {
    const isTwin = (other: LaneEntry): boolean =>
      other.role === entry.role &&
      other.mode === entry.mode &&
      other.product === entry.product &&
      shareLanes(other.item, entry.item);
    const twins = entries.slice(0, k).filter(isTwin);
    const isCopy = ({ stem, item }: LaneEntry): boolean =>
      words.saysCost(stem) &&
      nameKey(stem) === nameKey(entry.stem) &&
      !item.titles.slice(1).some(words.isTelling);
    const twin = ["values", "fixed", "survival", "unused"].includes(entry.role)
      ? entry.role === "values" && twins.find(isCopy)
      : twins[0];
    if (!twin) return;
    if (sampleOf(twin.item).join() === sampleOf(entry.item).join() || entry.role === "id") explain(entry);
    else setAside(entry, `these lanes have their ${quote(twin.title)} already`, true);
  });
  return entries;
}

/** Whether two tables may hold the same lanes. A long list is often given in parts, which do not. */
export function shareLanes(first: Measure, second: Measure): boolean {
  if (!isList(first) || !isList(second)) return true;
  const [ours, theirs] = [first, second].map(({ table }) => table.sources!);
  if (ours.sheet === theirs.sheet && ours.top === theirs.top && ours.left === theirs.left) return true;
  const lanesOf = ({ cells: { rows }, table: { sources, destinations, values } }: Measure): string[] =>
    Array.from({ length: values.height }, (_, k) =>
      nameKey(
        `${rows.name(values.top + k, sources!.left)} → ${rows.name(values.top + k, destinations!.left)}`,
      ),
    );
  const known = new Set(lanesOf(first));
  return lanesOf(second).some((lane) => known.has(lane));
}
