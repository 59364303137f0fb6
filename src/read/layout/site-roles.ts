import { SITE_COLUMNS } from "../../model/column-registry";
import { nameKey } from "../../model/names";
import { quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import type { FoundColumn } from "../found-network";
import type { NamedObjective, SiteRole } from "../setup";
import { feeds, meanOf, partsOf } from "./levels";
import { isPlain, isWeighty } from "./meanings";
import { ownerOf } from "./objectives";
import type { Remarks } from "./remarks";
import { DEPOT, DESTINATION, SOURCE, subjectOf, type Piece } from "./site-pieces";
import * as words from "./words";

/** What is known of the lanes when the sites' columns get their roles. */
export interface Context {
  objectives: NamedObjective[];
  /** The objectives in money that a price has turned into profits. */
  turned: NamedObjective[];
  /** What a unit typically costs on a lane. */
  typicalRate: number;
  sheet: string;
  remarks: Remarks;
}

type Need = "supply" | "demand";

/** Past this many times a lane's rate, a site's cost is more likely paid once than for each unit. */
const LUMP = 30;
const [GUESSED, BLANK] = [3, 6];

function give(piece: Piece, role: SiteRole | "unused", more: Partial<FoundColumn> = {}): void {
  piece.given = { role, ...more } as Piece["given"];
}

function setAside(piece: Piece, why: string, weighty = isWeighty(piece.title)): void {
  give(piece, "unused", { why, ...(weighty && { weighty }) });
}

function explain(piece: Piece): void {
  give(piece, "unused", { explained: true });
}

/** How good a piece is as the supplies, or the demands: the lower the better, and NaN if it cannot be them. */
function rank(piece: Piece, need: Need, sheet: string): number {
  const { meaning, origin, sums, title, table } = piece;
  const isOwn = meaning === need || (need === "supply" && meaning === "capacity");
  const isOpposite =
    ["supply", "demand", "capacity"].includes(meaning ?? "") || (need === "demand" && meaning === "minimum");
  if (meaning && !isOwn && !isOpposite) return NaN;
  if (piece.isVoid) return isOwn || origin === "margin" ? BLANK + Number(!isOwn) : NaN;
  let place = { margin: 0, table: 1, plan: 2 }[origin];
  if (!meaning && piece.context === need) place = 1.5;
  else if (!isOwn || (origin === "plan" && sums))
    place = GUESSED + { margin: 0, plan: sums ? 1.5 : 1, table: 2 }[origin];
  // A source gives at most its supply, and a destination gets at least its demand.
  const level = piece.low ? "likely" : words.levelNamed(title)?.level;
  const order = ["likely", undefined, need === "supply" ? "high" : "low"].indexOf(level);
  return (
    place +
    0.1 * (order < 0 ? 3 : order) +
    (meaning === "capacity" ? 0.05 : 0) +
    (words.saysPast(title) ? 0.35 : 0) +
    (table.values.sheet === sheet ? 0 : 0.01)
  );
}

function slotsOf({ keys, product }: Piece): string[] {
  return typeof product === "string" ? keys.map((key) => `${key}\n${nameKey(product)}`) : keys;
}

/** Whether two pieces speak of some of the same sites. */
function meet(a: Piece, b: Piece): boolean {
  if (a.keys.length === 0 || b.keys.length === 0) return a.kind === b.kind;
  const ours = new Set(slotsOf(a));
  return (
    (a.kind === b.kind || !a.kind || !b.kind) && slotsOf(b).some((slot) => slot !== "" && ours.has(slot))
  );
}

function isCopy(copy: Piece, original: Piece): boolean {
  const numbers = new Map(original.keys.map((key, k) => [key, original.numbers[k]]));
  const isNamed = copy.keys.length > 0 && numbers.size > 0;
  return copy.numbers.every((number, k) =>
    Object.is(number, isNamed ? numbers.get(copy.keys[k]) : original.numbers[k]),
  );
}

/** Takes the best supplies, or demands; the margins that repeat them; and further tables for the sites that they lack. */
function chooseAmounts(pieces: Piece[], need: Need, kind: number, { sheet, remarks }: Context): Piece[] {
  const ranked = pieces
    .filter((piece) => !piece.given && piece.kind === kind)
    .map((piece) => ({ piece, rank: rank(piece, need, sheet) }))
    .filter((each) => !Number.isNaN(each.rank))
    .sort((a, b) => a.rank - b.rank);
  const byProduct = ranked.filter(({ piece }) => piece.product && !piece.isVoid);
  const candidates = byProduct.length > 0 ? byProduct : ranked;
  const chosen: Piece[] = [];
  for (const { piece, rank: place } of candidates) {
    const [{ rank: best, piece: first }] = candidates;
    const rivals = chosen.filter((other) => meet(other, piece));
    const isRepeat =
      piece.origin === "margin" &&
      place < BLANK &&
      Math.floor(place) === Math.floor(best) &&
      rivals.every(({ owner, origin }) => origin === "margin" && owner !== piece.owner);
    const isGuess = place >= GUESSED && !piece.product;
    const isFurther =
      rivals.length === 0 && place < BLANK && (!isGuess || best >= GUESSED || piece.origin === "margin");
    if (piece !== first && !isRepeat && !isFurther) continue;
    chosen.push(piece);
    give(piece, need);
    if (rivals.length > 0 || !isGuess || place >= BLANK || piece.meaning === need) continue;
    const message = `These cells are taken as the ${need}, going by their place. Pick others if that is wrong.`;
    remarks.notices.push({ code: "guessed-amounts", message, cell: areaAddress(piece.table.values) });
  }
  for (const { piece, rank: place } of ranked) {
    const taken = chosen.find((other) => meet(other, piece));
    const isAlike = taken && Math.abs(place - rank(taken, need, sheet)) < 0.04;
    if (piece.given || !isAlike || piece.isVoid || isCopy(piece, taken)) continue;
    remarks.ask(subjectOf(piece), {
      unused: `Not the ${need}: that is at ${areaAddress(taken.table.values)}`,
      [need]: `The ${need}`,
    });
    piece.isRival = true;
  }
  return chosen;
}

/** A cost or a price at a site: for each unit or paid once, and in which objective. */
function giveCharge(piece: Piece, role: "values" | "fixed" | "shortage", context: Context): void {
  const { objectives, remarks, typicalRate } = context;
  const { title, kind } = piece;
  if (objectives.length === 0) return setAside(piece, "there is no objective for it");
  const objective = ownerOf(title, objectives);
  const [dimension, measured] = [title, objective.name].map(words.dimensionOf);
  const isFor =
    dimension === "money" ||
    (!dimension && !words.saysCost(title)) ||
    role !== "values" ||
    dimension === measured ||
    words.mentions(title, objective.name);
  if (!isFor || (dimension && dimension !== "money" && dimension !== measured))
    return setAside(piece, "no objective measures the same");
  const isSale = role === "values" && kind === DESTINATION && words.saysPrice(title);
  const isGain = isSale || (role === "values" && words.proposedSense(title) === "max");
  if (isGain && objective.sense === "max" && !context.turned.includes(objective))
    return setAside(piece, `${quote(objective.name)} may count it already`);
  if (role === "values" && !isGain && words.saysPenalty(title))
    return setAside(piece, "only goods that are shipped are priced");

  let taken = role;
  if (role === "values" && !isGain && !words.saysUnitCost(title) && kind !== DESTINATION) {
    const isLump = meanOf(piece) > LUMP * typicalRate;
    const answers = [
      [`values:${objective.name}`, "A cost for each unit"],
      [`fixed:${objective.name}`, "A charge that is paid once, if the site is open"],
    ];
    if (isLump) taken = "fixed";
    remarks.ask(subjectOf(piece), {
      ...Object.fromEntries(isLump ? answers.reverse() : answers),
      unused: "Nothing that the plan should heed",
    });
  }
  if (isGain && objective.sense === "min") {
    objective.sense = "max";
    context.turned.push(objective);
  }
  give(piece, taken, { objective: objective.name });
  piece.isGain = isGain;
  const what = {
    values: isGain ? "earned for each unit" : "paid for each unit",
    fixed: "paid once for each site that is open",
    shortage: "paid for each unit of demand that is not met",
  }[taken];
  if (!isPlain("sites", title)) remarks.say(subjectOf(piece), "column-role", `is taken as ${what}.`);
  if (dimension === "money" && measured && measured !== "money")
    remarks.say(
      subjectOf(piece),
      "mixed-units",
      `is money, yet is added to ${quote(objective.name)}, for want of an objective in money.`,
    );
}

function giveSwitch(piece: Piece, role: "open" | "singleSource", { remarks }: Context): void {
  const cells = piece.texts.filter(Boolean);
  const isReadable = cells.every((text) => /^(?:y|yes|n|no|true|false|0|1|open|closed)$/i.test(text));
  if (!isReadable && !/must|force|singl/i.test(piece.title)) {
    return cells.some((text) => /open|close/i.test(text))
      ? setAside(piece, 'it holds other words than "open" and "closed"')
      : explain(piece);
  }
  // A yes or a no for every site is more often the decision of an earlier plan.
  if (role === "open" && /clos/i.test(piece.title) && !/open/i.test(piece.title))
    return setAside(piece, 'it is not headed "Must be open"; there, type "closed" to close a site', true);
  const isStated =
    /must|force|keep/i.test(piece.title) || cells.every((text) => /^(?:open|closed)$/i.test(text));
  if (role === "open" && cells.length === piece.texts.length && !isStated) {
    remarks.ask(subjectOf(piece), {
      unused: "What an earlier plan decided",
      open: "Which sites must be open, and which closed",
    });
    return setAside(piece, "it seems to be what an earlier plan decided", true);
  }
  give(piece, role);
  const says =
    role === "open"
      ? "is taken as the sites that must stay open, or closed."
      : "is taken as the sites that have a single source.";
  remarks.say(subjectOf(piece), "column-role", says);
}

/** The role of a piece that is neither the sources' supplies nor the destinations' demands. */
function giveOtherRole(piece: Piece, amounts: Piece[], context: Context): void {
  const { kind, title, origin } = piece;
  const { remarks } = context;
  const taken = amounts.find((other) => meet(other, { ...piece, product: other.product }));
  const isOfAllSites = amounts.some(({ column }) => column === piece.column);
  const level = words.levelNamed(title)?.level;
  let { meaning } = piece;
  if (!meaning && kind === DEPOT && isOfAllSites) meaning = "capacity";
  if (!meaning && kind === DEPOT && piece.context)
    meaning = piece.context === "supply" ? "capacity" : "demand";
  if (meaning === "supply" && taken?.product && !piece.product) meaning = "capacity";
  if (meaning === "demand" && kind === DESTINATION && level && words.saysBound(title))
    meaning = level === "high" ? "capacity" : "minimum";

  if (piece.isVoid || (taken && isCopy(piece, taken)) || (origin === "plan" && piece.sums)) explain(piece);
  else if (meaning === "values" || meaning === "fixed") giveCharge(piece, meaning, context);
  else if (meaning === "shortage" && kind !== SOURCE) giveCharge(piece, meaning, context);
  else if (meaning === "open" || meaning === "singleSource") giveSwitch(piece, meaning, context);
  else if (meaning === "latitude" || meaning === "longitude") give(piece, meaning);
  else if (
    piece.isRival ||
    (meaning === "capacity" && taken?.meaning === meaning && !(taken.product && !piece.product))
  )
    setAside(piece, `the ${taken!.given!.role} is taken from ${areaAddress(taken!.table.values)}`, true);
  else if (meaning === "capacity" || meaning === "minimum" || meaning === "minimumIfUsed") {
    give(piece, meaning);
    if (kind !== DEPOT || piece.meaning !== "capacity")
      remarks.say(
        subjectOf(piece),
        "column-role",
        `is taken as each site's ${SITE_COLUMNS[meaning].label.toLowerCase()}.`,
      );
  } else if (meaning === "supply" || meaning === "demand") {
    const isSecond = taken?.given?.role === meaning;
    if (isSecond) setAside(piece, `the ${meaning} is taken from ${areaAddress(taken.table.values)}`, true);
    else if (kind !== DEPOT && !isOfAllSites)
      setAside(piece, `no lane ${kind === SOURCE ? "reaches" : "leaves"} these sites`, true);
    else give(piece, meaning);
  } else if (meaning === "code") {
    if (piece.adds || piece.numbers.every((number, k) => number === piece.numbers[0] + k && number < 100))
      explain(piece);
    else setAside(piece, "it seems to hold codes");
  } else if (
    !meaning &&
    kind === DEPOT &&
    !amounts.some((other) => other.kind === DEPOT) &&
    !words.saysAside(title)
  ) {
    remarks.ask(subjectOf(piece), {
      unused: "Nothing that the plan should heed",
      capacity: "The most that each depot can pass on",
    });
    setAside(piece, "its heading names no cost or limit", true);
  } else
    setAside(
      piece,
      meaning === "share"
        ? "it is a percentage"
        : meaning
          ? "it fits no role at these sites"
          : "its heading names no cost or limit",
    );
}

/** Of two pieces with one role for the same sites, the second is a copy, a total of the others, or a rival. */
function settleTwins(pieces: Piece[], amounts: Piece[]): void {
  const used = (): Piece[] => pieces.filter(({ given }) => given!.role !== "unused");
  for (const piece of pieces.filter((each) => !amounts.includes(each))) {
    const { role, objective, explained } = piece.given!;
    const isCharge = role === "values" || role === "fixed";
    const kin = used().filter(
      (other) =>
        other !== piece &&
        other.given!.objective === (objective ?? other.given!.objective) &&
        meet(other, piece),
    );
    if (role === "unused") {
      if (
        !explained &&
        (partsOf(piece, kin).length > 0 || kin.some((other) => feeds(piece.table.values, other)))
      )
        explain(piece);
      continue;
    }
    const twins = kin.filter((other) => other.given!.role === role);
    const earlier = twins.filter((other) => pieces.indexOf(other) < pieces.indexOf(piece));
    const isWorking =
      isCharge &&
      (partsOf(piece, twins).length > 0 ||
        twins.some(
          (other) => feeds(piece.table.values, other) && partsOf(other, twins.concat(piece)).length === 0,
        ));
    const rival = earlier.find((other) => !isCharge || nameKey(other.title) === nameKey(piece.title));
    if (isWorking || earlier.some((other) => isCopy(piece, other) && (rival || other.owner !== piece.owner)))
      explain(piece);
    else if (rival) setAside(piece, `these sites have it at ${areaAddress(rival.table.values)}`, true);
  }
}

/** Gives every piece a role. `inputs` tells the ranges that the lanes' values are worked out from. */
export function giveSiteRoles(pieces: Piece[], context: Context, inputs: (area: Area) => boolean): void {
  for (const piece of pieces) {
    if (piece.meaning === "net") give(piece, "net", piece.isTurned ? { negated: true } : {});
    else if (inputs(piece.table.values) && !["supply", "demand", "capacity"].includes(piece.meaning ?? ""))
      explain(piece);
  }
  const signed = pieces.filter(({ meaning }) => meaning === "net");
  const amounts = [...signed];
  for (const [need, kind] of [
    ["supply", SOURCE],
    ["demand", DESTINATION],
  ] as const) {
    const open = pieces.filter((piece) => !signed.some((other) => meet(other, piece)));
    amounts.push(...chooseAmounts(open, need, kind, context));
    // Where lanes run both ways, every site is a depot.
    const isLacking = !pieces.some(
      ({ meaning, given, isVoid }) => given?.role === need || (meaning === need && !isVoid),
    );
    if (isLacking && signed.length === 0 && !pieces.some((piece) => piece.kind === kind))
      amounts.push(
        ...chooseAmounts(
          open
            .filter(({ meaning, context: said }) => meaning ?? said === need)
            .filter(({ meaning }) => meaning !== (need === "supply" ? "demand" : "supply")),
          need,
          DEPOT,
          context,
        ),
      );
  }
  for (const piece of pieces) if (!piece.given) giveOtherRole(piece, amounts, context);
  settleTwins(pieces, amounts);
}
