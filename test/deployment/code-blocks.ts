import { marked, type Tokens } from "marked";
import { readFileSync } from "node:fs";

/** The code blocks of a page of the manual. One that is opened with title="NAME" stands for that file. */
export function codeBlocks(page: string) {
  const blocks: { title?: string; code: string }[] = [];
  marked.walkTokens(marked.lexer(readFileSync(page, "utf8")), (token) => {
    const { type, lang = "", text } = token as Tokens.Code;
    if (type === "code") blocks.push({ title: /title="([^"]+)"/.exec(lang)?.[1], code: text });
  });
  return blocks;
}
