import { spell, type FuzzyNumber } from "./fuzzy-number";
import { hasThousands, parseNumeral, withoutCurrency } from "./numeral";
import {
  DECIMAL_COMMA,
  DECIMAL_MARKS,
  DECIMAL_POINT,
  THOUSANDS,
  shapeHabits,
  type DecimalMark,
  type Reading,
} from "./reading";

const MARKS = [DECIMAL_POINT, DECIMAL_COMMA] as const;

/** A cell's text taken apart: its opening bracket, what semicolons divide inside it, and a Ψ after it. */
interface Parts {
  bracket: string;
  fields: string[];
  tail?: string;
  unclosed: boolean;
}

function takeApart(text: string): Parts | null {
  const inner = /^[([] ?([([].*[)\]] ?;[^)\]]*)[)\]]$/.exec(text)?.[1] ?? text;
  const match = /^([([<{]?)([^()[\]<>{}]*)(?:([)\]>}])(?: ?;([^;]*))?)?$/.exec(inner);
  if (!match || (match[3] && !match[1])) return null;
  const [, bracket, body, closing, tail] = match;
  const fields = body.split(";").map((field) => field.trim());
  return { bracket, fields, tail: tail?.trim(), unclosed: bracket !== "" && !closing };
}

function numerals(texts: string[], mark: DecimalMark): number[] | null {
  const points = texts.map((text) => parseNumeral(text, mark));
  return points.length > 4 || points.some(Number.isNaN) ? null : points;
}

/** Every way to read a text without semicolons as one to four points. */
function pointLists(text: string, mark: DecimalMark): number[][] {
  const splits = [[text], text.split(" ")];
  // Where commas divide the points, a full stop is a decimal point.
  if (mark === DECIMAL_POINT || !text.includes(".")) splits.push(text.split(/ ?, /));
  if (mark === DECIMAL_POINT) splits.push(text.split(/ ?, ?/));
  return splits
    .filter((texts) => !texts.slice(1).some((later) => /^0\d/.test(later)))
    .map((texts) => numerals(texts, mark))
    .filter((points) => points !== null);
}

function fieldPoints(fields: string[], mark: DecimalMark): number[][] {
  if (fields.length === 1) return pointLists(fields[0], mark);
  const points = numerals(fields, mark);
  return points ? [points] : [];
}

/** What the last of several fields may be. It is Ψ or a point by its size and order, where those tell. */
function lastFieldRoles({ bracket, fields }: Parts, mark: DecimalMark): { chance: boolean; point: boolean } {
  const count = fields.length;
  const percentages = fields.filter((field) => field.endsWith("%")).length;
  if (count === 1) return { chance: false, point: true };
  if (count === 5 || (percentages === 1 && fields[count - 1].endsWith("%")))
    return { chance: true, point: false };
  if (count === 3) return { chance: false, point: true };
  if (count === 2 && bracket !== "[") return { chance: true, point: false };
  const [before, last] = fields.slice(-2).map((field) => parseNumeral(field, mark));
  const rising = last >= before;
  return { chance: last <= 1 || !rising, point: last > 1 || rising };
}

function numbersIn(parts: Parts, mark: DecimalMark, chanceMark: DecimalMark): FuzzyNumber[] {
  const withChance = (fields: string[], text: string): FuzzyNumber[] => {
    const chance = parseNumeral(text, chanceMark);
    return Number.isNaN(chance) ? [] : fieldPoints(fields, mark).map((points) => ({ points, chance }));
  };
  const { fields, tail } = parts;
  if (tail !== undefined) return withChance(fields, tail);
  const roles = lastFieldRoles(parts, mark);
  return [
    ...(roles.chance ? withChance(fields.slice(0, -1), fields[fields.length - 1]) : []),
    ...(roles.point ? fieldPoints(fields, mark).map((points) => ({ points })) : []),
  ];
}

function readingsWith(parts: Parts, mark: DecimalMark, chanceMark: DecimalMark): Reading[] {
  const { bracket, fields, unclosed } = parts;
  return numbersIn(parts, mark, chanceMark).flatMap(({ points, chance }) => {
    const grouped = points.length === 1 && hasThousands(fields[0], mark) ? THOUSANDS : 0;
    const habits = mark | grouped | shapeHabits(points.length, chance !== undefined, bracket !== "");
    const reading = { points, chance, habits, unclosed };
    if (bracket === "") return points.length === 2 ? [] : [reading];
    if (points.length > 1 || chance !== undefined) return [reading];
    // "<5" is no number, and accountants write (5) for −5.
    if (unclosed) return [];
    return bracket === "(" ? [reading, { ...reading, points: [0 - points[0]] }] : [reading];
  });
}

/** Readings that come to the same number are one, with only the habits they share. */
function merge(readings: Reading[]): Reading[] {
  const bySpelling = new Map<string, Reading>();
  for (const reading of readings) {
    const key = spell(reading);
    const twin = bySpelling.get(key);
    if (twin) twin.habits &= reading.habits;
    else bySpelling.set(key, reading);
  }
  return [...bySpelling.values()];
}

/** A short way for what can only be one number, as a million sums of money may be. */
function loneReadings(numeral: string): Reading[] {
  const readings: Reading[] = [];
  for (const mark of MARKS) {
    const number = parseNumeral(numeral, mark);
    if (Number.isNaN(number)) continue;
    if (number === readings[0]?.points[0]) readings[0].habits = 0;
    else readings.push({ points: [number], habits: mark | (hasThousands(numeral, mark) ? THOUSANDS : 0) });
  }
  return readings;
}

/** Every way to read plain text as a fuzzy number. */
export function allReadings(text: string): Reading[] {
  if (!/\d/.test(text)) return [];
  const bare = withoutCurrency(text);
  if (/^[-+\d.%]*,?[\d.%]*$/.test(bare)) return loneReadings(bare);
  const parts = /[^-+\de.,;%' ()[\]<>{}]/i.test(bare) ? null : takeApart(bare);
  if (!parts || parts.fields.length > 5) return [];
  let readings = MARKS.flatMap((mark) => readingsWith(parts, mark, mark));
  if (readings.length === 0) {
    // Ψ may have the other decimal mark than the points, as in (1,2,3;0,2).
    readings = MARKS.flatMap((mark) => readingsWith(parts, mark, (DECIMAL_MARKS - mark) as DecimalMark));
  }
  // Brackets promise a list, so [4,6] is never 4.6, nor (100,200,300) one number.
  const fewest = parts.bracket === "(" ? 3 : 2;
  const isList = parts.bracket !== "" && readings.some(({ points }) => points.length >= fewest);
  const isCrispWithChance = ({ chance, habits }: Reading): boolean =>
    chance !== undefined && !(habits & THOUSANDS);
  return merge(
    readings.filter((reading) => !isList || reading.points.length > 1 || isCrispWithChance(reading)),
  );
}
