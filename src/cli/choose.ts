import { didYouMean } from "../model/name-finder";
import { nameKey } from "../model/names";
import { listed, quote } from "../model/wording";
import { usageError } from "./exit";

/** Picks by name, ignoring case and stray spaces, or else by position from 1. */
export function choose<T>(choices: T[], nameOf: (choice: T) => string, wish: string, lack: string): T {
  const named = choices.find((choice) => nameKey(nameOf(choice)) === nameKey(wish));
  const found = named ?? (/^\d+$/.test(wish) ? choices[Number(wish) - 1] : undefined);
  if (found !== undefined) return found;
  const cure = choices.length > 0 ? ` Choose ${listed(choices.map(nameOf).map(quote), "or")}.` : "";
  throw usageError(`${lack} ${quote(wish)}.${didYouMean(wish, choices.map(nameOf))}${cure}`);
}

/** The two sides of `NAME=VALUE`. A name may hold "=" too; it is null where the text has none. */
export function nameAndValue(text: string): [name: string | null, value: string] {
  const equals = text.lastIndexOf("=");
  return [equals < 0 ? null : text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}
