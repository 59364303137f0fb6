import { isReference, parse, tokenize, type AstExpression, type Token } from "@borgar/fx";
import { unknown } from "./refusal";

/** Excel writes a lost reference as `Data!#REF!` or `#REF!A1`; either is just the error. */
function withoutLostParts(tokens: Token[]): Token[] {
  const isLost = (index: number): boolean => tokens[index]?.value === "#REF!";
  return tokens.filter((token, index) => {
    if (token.value === "!") return !isLost(index + 1);
    if (token.type.startsWith("context")) return !isLost(index + 2);
    return !(isReference(token) && isLost(index - 1));
  });
}

/**
 * The tokens of a formula. Two ways to name a workbook are beyond the tokenizer: Excel's `'C:\plans\[rates.xlsx]Q1'!`,
 * whose path is dropped, and a file's `[1]!Name`, in which 0 is the workbook itself.
 */
export function tokensOf(text: string): Token[] {
  const plain = (part: string, book?: string): string => {
    if (book === undefined) return part.replace(/^'[^[]*[\\/]\[/, "'[");
    return book === "0" ? "" : `[${book}]Names!`;
  };
  const spelled = text.includes("[") ? text.replace(/"[^"]*"|'(?:[^']|'')*'|\[(\d+)\]!/g, plain) : text;
  return withoutLostParts(tokenize(spelled));
}

export function syntaxOf(text: string): AstExpression {
  try {
    return parse(tokensOf(text));
  } catch {
    throw unknown("is written in a way that NCPA cannot read");
  }
}
