import { COLUMNS, KEY_HEADINGS, type ColumnKind } from "../model/column-registry";
import { nameKey } from "../model/names";

export type Level = "low" | "likely" | "high";

/** What a heading of NCPA.NETWORK's tables says. */
export interface Heading {
  /** A key such as "from", or a role. Absent where it may name an objective. */
  meaning?: string;
  /** The heading without its level, or beside a role's own words, what else it says: "co2" of "Fixed CO2". */
  rest: string;
  level?: Level;
}

const KEYS = { lanes: ["from", "to", "mode", "product"], sites: ["names", "product"] } as const;
const LEVEL = /^(low|likely|high)\b[\s:,-]*|[\s:,-]*[([]?\b(low|likely|high)[)\]]?$/i;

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
  const kinds: Record<string, ColumnKind | undefined> = COLUMNS[of];
  const exact = phrases.find(
    ([phrase, meaning]) => phrase === (kinds[meaning]?.byObjective ? wordsOf(text) : stemOf(text)),
  );
  if (exact) return { meaning: exact[1], rest: "", level };
  let words = ` ${wordsOf(text)} `;
  const [, meaning] =
    phrases.find(([phrase, role]) => kinds[role]?.byObjective && words.includes(` ${phrase} `)) ?? [];
  // On a lane, the words for a value belong to its objective's name.
  if (!meaning || (of === "lanes" && meaning === "values")) return { rest: text, level };
  for (const [phrase, role] of phrases) if (role === meaning) words = words.replace(` ${phrase} `, " ");
  return { meaning, rest: words.trim(), level };
}
