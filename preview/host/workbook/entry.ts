import { getFormatFromId, parseValue } from "numfmt";
import { refuse } from "../errors";
import { parseFormula } from "../formulas/syntax";
import { plainText, type Value } from "./value";

const LONGEST_TEXT = 32_767;
const TYPED_ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/i;

/** What Excel makes of something put into a cell. A number may bring the format that it was typed in. */
export type Entry = { value: Value; numberFormat?: string } | { formula: string };

/** A number, date or truth value by US rules, which Excel applies to an add-in's text in every locale. */
export function parseTyped(text: string): { value: number | boolean; numberFormat?: string } | undefined {
  // Sparing the library the commonest cases, numbers in brackets and plain words, keeps large tables quick.
  if (/^[[<]|;|^\([\d.]+,\d\d?\b/.test(text) || !/\d|^\s*(true|false)\s*$/i.test(text)) return undefined;
  const parsed = parseValue(text);
  if (!parsed) return undefined;
  if (typeof parsed.value === "boolean") return { value: parsed.value };
  const numberFormat = "formatId" in parsed && parsed.formatId ? getFormatFromId(parsed.formatId) : undefined;
  return { value: parsed.value, numberFormat: numberFormat ?? undefined };
}

export function interpret(input: Value, numberFormat: string): Entry {
  if (input === "" || input === null) return { value: null };
  if (typeof input !== "string") return { value: numberFormat === "@" ? plainText(input) : input };
  if (input.length > LONGEST_TEXT) refuse("InvalidArgument", "The text is too long for a cell.");
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (numberFormat === "@" || /^(=|[+-]+)$/.test(input)) return { value: input };
  if (TYPED_ERROR.test(input)) return { value: { error: input.toUpperCase() } };
  const typed = input.startsWith("=") ? undefined : parseTyped(input);
  if (typed) return typed;
  if (!/^[=+-]/.test(input)) return { value: input };
  const formula = input.startsWith("=") ? input : `=${input}`;
  return parseFormula(formula) ? { formula } : refuse("InvalidArgument", `${formula} is not a formula.`);
}
