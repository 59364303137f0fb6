import { isRange, isWhitespace, tokenize, tokenTypes, type Token } from "@borgar/fx";
import { parseArea, parseBox } from "./address";
import type { Area } from "./book";

// What a formula says on its face. To work one out, see ./evaluator.

/** A call of a function, with the text of each argument. */
export interface Call {
  name: string;
  arguments: string[];
  /** Whether the call is the whole formula. */
  isAll: boolean;
}

function tokensOf(formula: string): Token[] {
  const tokens = tokenize(formula.trim());
  const first = tokens.findIndex(({ value }) => value !== "=" && value !== "+" && value.trim() !== "");
  return first < 0 ? [] : tokens.slice(first);
}

/** The cells and ranges of this workbook that a formula on the sheet names outright. */
export function rangesIn(formula: string, sheet: string): Area[] {
  return tokensOf(formula).flatMap((token) => {
    if (!isRange(token) || token.value.includes("[")) return [];
    const box = parseBox(token.value);
    return box ? { sheet, ...box } : (parseArea(token.value) ?? []);
  });
}

/** Every call in a formula, in the order in which they open. Names are in capitals. */
export function callsIn(formula: string): Call[] {
  const tokens = tokensOf(formula);
  const calls: Call[] = [];
  const open: { call?: Call; start: number; from: number }[] = [];
  tokens.forEach(({ type, value }, at) => {
    if (type !== tokenTypes.OPERATOR) return;
    if (value === "(" || value === "{") {
      const before = tokens[at - 1];
      const isCall = value === "(" && before?.type === tokenTypes.FUNCTION;
      const call = isCall ? { name: before.value.toUpperCase(), arguments: [], isAll: false } : undefined;
      if (call) calls.push(call);
      open.push({ call, start: at - 1, from: at + 1 });
    } else if (value === "," || value === ")" || value === "}") {
      const inner = value === "," ? open.at(-1) : open.pop();
      if (!inner?.call) return;
      const text = tokens.slice(inner.from, at).map((token) => token.value);
      if (value === "," || at > inner.start + 2) inner.call.arguments.push(text.join("").trim());
      inner.from = at + 1;
      inner.call.isAll = inner.start === 0 && at === tokens.length - 1;
    }
  });
  return calls;
}

/** The call that is the whole of a formula or an expression. */
export function soleCall(formula: string): Call | undefined {
  return callsIn(formula).find(({ isAll }) => isAll);
}

/** Whether an expression is a typed number, or an array of typed values. */
export function isTyped(expression: string): boolean {
  const tokens = tokensOf(expression).filter((token) => !isWhitespace(token));
  if (tokens[0]?.value === "{") return tokens.findIndex(({ value }) => value === "}") === tokens.length - 1;
  return tokens[0]?.type === tokenTypes.NUMBER && tokens.slice(1).every(({ value }) => value === "%");
}

/** The formula with each of its functions and names spelled anew. */
export function respelled(formula: string, spell: (name: string) => string): string {
  return tokenize(formula, { mergeRefs: false })
    .map(({ type, value }) =>
      type === tokenTypes.FUNCTION || type === tokenTypes.REF_NAMED ? spell(value) : value,
    )
    .join("");
}
