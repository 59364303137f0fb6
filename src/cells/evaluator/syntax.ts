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

/** Null where the text is no formula. */
export function parseFormula(text: string): AstExpression | null {
  try {
    return parse(withoutLostParts(tokenize(text)));
  } catch {
    return null;
  }
}

export function syntaxOf(text: string): AstExpression {
  const syntax = parseFormula(text);
  if (!syntax) throw unknown("is written in a way that NCPA cannot read");
  return syntax;
}
