import { isReference, parse, tokenize, type AstExpression, type Token } from "@borgar/fx";

const LONGEST_FORMULA = 8192;
const LONGEST_STRING = 255;

/** Excel writes a lost reference as `Data!#REF!` or `#REF!A1`; either is just the error. */
function withoutLostParts(tokens: Token[]): Token[] {
  const isLost = (index: number): boolean => tokens[index]?.value === "#REF!";
  return tokens.filter((token, index) => {
    if (token.value === "!") return !isLost(index + 1);
    if (token.type.startsWith("context")) return !isLost(index + 2);
    return !(isReference(token) && isLost(index - 1));
  });
}

function isTooLong({ type, value }: Token): boolean {
  return type === "string" && value.slice(1, -1).replaceAll('""', '"').length > LONGEST_STRING;
}

/** Null where Excel would not take the formula. */
export function parseFormula(text: string): AstExpression | null {
  if (text.length > LONGEST_FORMULA) return null;
  const tokens = tokenize(text);
  if (tokens.some((token) => token.unterminated || isTooLong(token))) return null;
  try {
    return parse(withoutLostParts(tokens));
  } catch {
    return null;
  }
}
