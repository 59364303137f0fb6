import { COLUMNS, KEY_HEADINGS, type ColumnKind } from "../model/column-registry";
import { nameKey } from "../model/names";
import { isMoney } from "../read/display";
import type { Column, NamedObjective } from "../read/setup";

type Level = "low" | "likely" | "high";

/** What a heading of NCPA.NETWORK's tables says. */
export interface Heading {
  /** A key such as "from", or a role. Absent where it may name an objective. */
  meaning?: string;
  /** The heading without its level. */
  plain: string;
  /** What it says besides a role's own words: "co2" of "Fixed CO2". */
  rest: string;
  level?: Level;
}

const KEYS = { lanes: ["from", "to", "mode", "product"], sites: ["names", "product"] } as const;
const LEVEL = /^(low|likely|high)\b[\s:,-]*|[\s:,-]*[([]?\b(low|likely|high)[)\]]?$/i;

/** Words that say only that a column is of money, and the words of a unit. */
const FILLER = /\b(?:costs?|charges?|fees?|penalty|prices?|revenue|unit|per \p{L}+|eur|usd|gbp|t|kg)\b/gu;
const GAIN = /\b(?:prices?|revenue|profit|margin)\b/i;

export function kindOf(of: keyof typeof COLUMNS, meaning: string): ColumnKind | undefined {
  return (COLUMNS[of] as Record<string, ColumnKind | undefined>)[meaning];
}

/** Lower case, with one space between words. */
function wordsOf(text: string): string {
  return nameKey(text.replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .trim();
}

/** Its words without a unit in brackets: "CO2 (kg)" is "co2". */
export function stemOf(text: string): string {
  return wordsOf(text.replace(/[([][^()[\]]*[)\]]/g, ""));
}

/** Each phrase that heads a column of a table, with its meaning; the longest first. */
export function phrasesOf(of: keyof typeof COLUMNS): [phrase: string, meaning: string][] {
  const keys = KEYS[of].map((key): [string, string[]] => [key, KEY_HEADINGS[key]]);
  const roles = Object.entries<ColumnKind>(COLUMNS[of]).map(
    ([role, { label, headings }]): [string, string[]] => [role, [label, role, ...headings]],
  );
  return [...keys, ...roles]
    .flatMap(([meaning, phrases]) => phrases.map((phrase): [string, string] => [wordsOf(phrase), meaning]))
    .sort(([a], [b]) => b.length - a.length);
}

export function readHeading(of: keyof typeof COLUMNS, typed: string): Heading {
  const [, before, after] = LEVEL.exec(typed) ?? [];
  const level = (before ?? after)?.toLowerCase() as Level | undefined;
  const text = typed.replace(LEVEL, "");
  const phrases = phrasesOf(of);
  const exact = phrases.find(
    ([phrase, meaning]) => phrase === (kindOf(of, meaning)?.byObjective ? wordsOf(text) : stemOf(text)),
  );
  if (exact) return { meaning: exact[1], rest: "", plain: text, level };
  let words = ` ${wordsOf(text)} `;
  const [, meaning] =
    phrases.find(([phrase, role]) => kindOf(of, role)?.byObjective && words.includes(` ${phrase} `)) ?? [];
  // On a lane, the words for a value belong to its objective's name.
  if (!meaning || (of === "lanes" && meaning === "values")) return { rest: text, plain: text, level };
  for (const [phrase, role] of phrases) if (role === meaning) words = words.replace(` ${phrase} `, " ");
  return { meaning, rest: words.trim(), plain: text, level };
}

function isFiller(words: string): boolean {
  return words.replace(FILLER, "").trim() === "";
}

/** The objective that a heading names: as a whole or, beside a role, among words that say nothing more. */
function objectiveIn({ meaning, rest }: Heading, objectives: NamedObjective[]): NamedObjective | undefined {
  const isAmong = (stem: string): boolean =>
    ` ${rest} `.includes(` ${stem} `) && isFiller(` ${rest} `.replace(` ${stem} `, " "));
  return (
    objectives.find(({ name }) => nameKey(name) === nameKey(rest)) ??
    objectives.find(({ name }) => stemOf(name) === stemOf(rest)) ??
    objectives.find(({ name }) => meaning && isAmong(stemOf(name)))
  );
}

export type Meaning = Pick<Column<string>, "role" | "objective" | "negated">;

/** What a column of figures is to the model; undefined where its heading does not tell. */
export function meaningOf(
  of: keyof typeof COLUMNS,
  heading: Heading,
  objectives: NamedObjective[],
): Meaning | undefined {
  const { meaning, rest, plain } = heading;
  const role = meaning ?? "values";
  if (!kindOf(of, role)?.byObjective) return { role };
  const named = objectiveIn(heading, objectives);
  if (!named && !((meaning || of === "sites") && isFiller(stemOf(rest)))) return undefined;
  // A column that bears just an objective's name is in its terms. Any other is a cost, unless it says otherwise.
  if (role === "survival" || (named && !meaning)) return { role, objective: named?.name };
  const { name, sense } = named ?? objectives.find((objective) => isMoney(objective.name)) ?? objectives[0];
  const isGain = role === "values" && GAIN.test(plain);
  return { role, objective: name, negated: isGain !== (sense === "max") };
}
