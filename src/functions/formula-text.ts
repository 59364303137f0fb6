/** Text in quotes, a quoted sheet name, an array constant, or any one character. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\{(?:"(?:[^"]|"")*"|[^}"])*\}|NCPA\.[A-Z]+\(|[^]/gi;
const CONSTANT = /^(?:\{.*\}|[-+]?[\d.]+(?:E[-+]?\d+)?%?)$/i;

function nesting(token: string): number {
  return /^(?:[([]|NCPA\..*)$/i.test(token) ? 1 : token === ")" || token === "]" ? -1 : 0;
}

/** The tokens of each argument of the call that opens at `start`. */
function argumentsFrom(tokens: string[], start: number): string[][] {
  const found: string[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(start + 1)) {
    depth += nesting(token);
    if (depth < 0) break;
    if (depth === 0 && token === ",") found.push([]);
    else found[found.length - 1].push(token);
  }
  return found;
}

/** How argument `index` is written, in each call that a formula makes to the function `name`. */
export function writtenArguments(formula: string, name: string, index: number): string[] {
  const tokens = formula.match(TOKEN) ?? [];
  return tokens.flatMap((token, at) =>
    token.toUpperCase() === `NCPA.${name}(` ? (argumentsFrom(tokens, at)[index] ?? []).join("").trim() : [],
  );
}

/** Whether a 0 from this expression is surely meant: it was typed, or comes from a function of ours. */
export function keepsBlanksApart(expression: string): boolean {
  const tokens = expression.match(TOKEN) ?? [];
  if (!/^NCPA\./i.test(expression))
    return CONSTANT.test(expression) && (tokens.length === 1 || expression[0] !== "{");
  let depth = 0;
  return tokens.findIndex((token) => (depth += nesting(token)) === 0) === tokens.length - 1;
}
