import { splitUnit } from "../fuzzy/unit";
import type { Criterion } from "../model/model";
import type { Area, Book } from "../cells/book";
import { formatAt } from "../cells/number-formats";
import { gridOf, sheetOf } from "./areas";

const MONEY =
  /\p{Sc}|\b(?:costs?|prices?|profits?|revenues?|margins?|freight|fees?|charges?|penalty|usd|eur|gbp)\b/iu;
const TIME_OR_SHARE =
  /%|\b(?:times?|days?|hours?|hrs?|minutes?|weeks?|duration|transit|delay|share|percent(?:age)?|reliability|on.time)\b/i;
const SAMPLED_CELLS = 1000;

export function isMoney(name: string): boolean {
  return MONEY.test(name);
}

/** How an objective's first cells show it, and what its name says. `values` are its lane values, if it has any. */
export function displayOf(book: Book, name: string, values: Area | undefined): Criterion["display"] {
  let [format, typedUnit]: (string | undefined)[] = [];
  const { rows, top, left, height, width } = values
    ? gridOf(book, values)
    : { rows: [], top: 0, left: 0, height: 0, width: 0 };
  for (let cell = 0; values && cell < Math.min(height * width, SAMPLED_CELLS); cell++) {
    const [row, column] = [top + Math.floor(cell / width), left + (cell % width)];
    const content = rows[row]?.[column];
    if (typeof content === "string") typedUnit ??= splitUnit(content)?.unit;
    if (typeof content !== "number") continue;
    format = formatAt(sheetOf(book, values), row, column);
    break;
  }
  const rateUnit = typedUnit ?? /[([]([^()[\]]{1,24})[)\]]\s*$/.exec(name)?.[1];
  const averaged = TIME_OR_SHARE.test(name) && !MONEY.test(name);
  // A total of euros for each tonne is in euros. A total of kilometres is in unit-kilometres, and gets no unit.
  const [unit, per] = (rateUnit ?? "").split(/\s*(?:\/|\bper\b)\s*/);
  const isTotalUnit =
    unit !== "" && !/\d{2}|,/.test(unit) && (per !== undefined || averaged || MONEY.test(unit));
  const display = {
    // Text has no look to copy, and a rate's format may spell out its own unit.
    ...(format && format !== "@" && !/\/|\bper\b/.test(format) && { format }),
    ...(isTotalUnit && { unit }),
    ...(averaged && { averaged }),
  };
  return Object.keys(display).length > 0 ? display : undefined;
}
