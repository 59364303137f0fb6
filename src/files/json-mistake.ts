import { printParseErrorCode, visit } from "jsonc-parser";

interface Mistake {
  /** `:line:column`, to follow the path. */
  place: string;
  cause: string;
}

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'only numbers, null, true, false and text in straight "double quotes" may stand here',
  InvalidNumberFormat: "this number is malformed",
  UnexpectedEndOfNumber: "this number is malformed",
  PropertyNameExpected: 'a "name" should stand here; look for a comma too many',
  ValueExpected: "a value should stand here; look for a comma too many",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "more follows after the end of the data",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a closing quote is missing",
};

/** Finds where a text stops being JSON, which JSON.parse does not always say. */
export function findMistake(text: string): Mistake {
  let mistake: Mistake = { place: "", cause: "it is nested too deeply" };
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const found = text.slice(offset, offset + Math.min(length, 30));
    const cause = CAUSES[printParseErrorCode(code)] ?? "this text holds a character that must be escaped";
    mistake = {
      place: `:${line + 1}:${column + 1}`,
      cause: found ? `${cause} (found ${found})` : "the file ends before the data do",
    };
    throw new SyntaxError(cause);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first mistake ends the search; so does nesting that overflows the stack.
  }
  return mistake;
}
