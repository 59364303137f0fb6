import { InputError } from "../model/notice";
import { areaAddress } from "../cells/address";
import type { Area, Book, CellValue } from "../cells/book";
import { gridOf, isBlank } from "../read/areas";
import { OPTION_SETTINGS } from "../stored/settings";
import { settingNamed, SHOW, type Entry, type Located } from "./options";

/** Far more than every option for every objective needs. */
const MOST_CELLS = 10_000;
const [METHOD] = OPTION_SETTINGS;

/** "method=fuzzy; s=0.9,0.5; whole units". A comma parts two options only where "name=" follows it. */
function textEntries(text: string, cell?: string): Entry[] {
  const at = (value: string): Located => ({ value: value.trim() || null, cell });
  const parts = text.split(/[;\n]|,(?=[^,;=]*=)/).filter((part) => part.trim() !== "");
  return parts.flatMap((part) => {
    const [name, ...rest] = part.split("=");
    if (rest.length > 0) return { name: at(name), values: rest.join("=").split(",").map(at) };
    return name.split(",").map((word) => {
      const setting = [METHOD, SHOW].find(({ read }) => read(word));
      return setting
        ? { name: at(setting.key), values: [at(word)] }
        : { name: at(word), values: [at("yes")] };
    });
  });
}

function lineEntries(lines: Located[][]): Entry[] {
  return lines
    .filter((line) => line.some(({ value }) => value !== null))
    .map(([name, ...values]) => ({ name, values }));
}

/** The options in a formula's argument: short text, or names with their values beside or below them. */
export function optionEntries(book: Book, area: Area): Entry[] {
  const { rows, top, left, height, width, locate } = gridOf(book, area);
  if (height * width > MOST_CELLS) {
    const message =
      "This range is too large to be options. Select only their names and values, or leave the third argument empty.";
    throw new InputError([{ code: "bad-option", message, cell: areaAddress(area) }]);
  }
  const at = (r: number, c: number): Located => {
    const value = rows[top + r]?.[left + c] as CellValue;
    return { value: isBlank(value) ? null : value, cell: locate(top + r, left + c) };
  };
  const across = Array.from({ length: height }, (_, r) => Array.from({ length: width }, (_, c) => at(r, c)));
  const down = Array.from({ length: width }, (_, c) => across.map((row) => row[c]));
  const [byRow, byColumn] = [lineEntries(across), lineEntries(down)];
  const known = (entries: Entry[]): number =>
    entries.filter(({ name, values }) => values.length > 0 && settingNamed(name.value)).length /
    entries.length;
  if (known(byColumn) > known(byRow) && (width > 1 || height === 2)) return byColumn;
  if (byRow.length > 0 && byRow.every(({ name }) => typeof name.value === "number")) {
    const message =
      "The third argument is for options, but holds numbers. Leave it empty, as in NCPA.SOLVE(supply, demand, , table).";
    throw new InputError([{ code: "bad-option", message, cell: areaAddress(area) }]);
  }
  return byRow.flatMap((entry) => {
    const { value, cell } = entry.name;
    return width === 1 && typeof value === "string" ? textEntries(value, cell) : entry;
  });
}
