import { OPERATORS } from "./operators";
import { areaKey } from "./references";
import type { Call } from "./scope";
import { compare, Failure, numberIn, plainOf, type Grid, type Plain, type Scalar } from "./values";

/** A key or a criterion. Where it is one plain value, `key` finds its cells through an index. */
export interface Test {
  key?: string;
  holds(cell: Plain | Failure): boolean;
}

export function keyOf(call: Call, scalar: Scalar): Plain {
  return plainOf(scalar, `has ${call.name} choose by a value that depends on changing cells`, "choice");
}

/** A cell to be searched, which may hold an error. */
export function searched(call: Call, scalar: Scalar): Plain | Failure {
  return scalar instanceof Failure ? scalar : keyOf(call, scalar);
}

/** The same for all values that a key or a criterion could take as equal. */
function indexKey(cell: Plain | Failure): string {
  if (cell instanceof Failure) return cell.error.toLowerCase();
  const number = typeof cell === "string" ? numberIn(cell) : typeof cell === "number" ? cell : NaN;
  return Number.isNaN(number) ? String(cell ?? "").toLowerCase() : number.toPrecision(15);
}

/** Whether a text fits a pattern in which * and ? are wild. It backs up to the last * only, so it cannot run long. */
function fits(parts: string[], text: string): boolean {
  let [at, part, star, resume] = [0, 0, -1, 0];
  while (at < text.length) {
    if (parts[part] === "*") [star, resume] = [part++, at];
    else if (parts[part] === "?" || parts[part]?.at(-1) === text[at]) [at, part] = [at + 1, part + 1];
    else if (star < 0) return false;
    else [part, at] = [star + 1, ++resume];
  }
  return parts.slice(part).every((rest) => rest === "*");
}

/** What an exact lookup seeks. */
export function equalTo(sought: Plain, wildcards = true): Test {
  if (wildcards && typeof sought === "string" && /[*?~]/.test(sought)) {
    const parts = sought.toLowerCase().match(/~[*?~]|[^]/g) ?? [];
    return { holds: (cell) => typeof cell === "string" && fits(parts, cell.toLowerCase()) };
  }
  const holds = (cell: Plain | Failure): boolean =>
    cell !== null && !(cell instanceof Failure) && compare(cell, sought) === 0;
  return { key: indexKey(sought), holds };
}

/** A criterion of SUMIF and its kin. A number and the text that spells it are equal there. */
export function criterion(call: Call, given: Scalar): Test {
  const plain = keyOf(call, given) ?? 0;
  const [, sign = "", rest = ""] = typeof plain === "string" ? /^(<=|>=|<>|<|>|=)?([^]*)$/.exec(plain)! : [];
  let operand: Plain = typeof plain === "string" ? rest : plain;
  if (/^(?:true|false)$/i.test(rest)) operand = rest.length === 4;
  else if (!Number.isNaN(numberIn(rest))) operand = numberIn(rest);
  const { holds: equals, key } = equalTo(operand);
  if (sign === "<>") return { holds: (cell) => (operand === "" ? cell !== null : !equals(cell)) };
  if (sign !== "" && sign !== "=") {
    const { forms } = call.workbook;
    return {
      holds: (cell) => typeof cell === typeof operand && OPERATORS[sign](cell, operand, forms) === true,
    };
  }
  if (operand === "") return { key, holds: (cell) => cell === null || (cell === "" && sign === "") };
  return { key, holds: (cell) => equals(cell) || (typeof cell === "string" && numberIn(cell) === operand) };
}

/** The places in the grid, ascending, that may pass the test; null where any may. */
export function candidates(call: Call, grid: Grid, { key }: Test): number[] | null {
  if (key === undefined || !grid.area) return null;
  const index = call.workbook.once(`index ${areaKey(grid.area)}`, () => {
    const places = new Map<string, number[]>();
    grid.forEach((cell, at) => {
      const its = indexKey(searched(call, cell));
      if (!places.get(its)?.push(at)) places.set(its, [at]);
    });
    return places;
  });
  return index.get(key) ?? [];
}

/** The places, ascending, at which each grid passes its test. */
export function passing(call: Call, tests: [Grid, Test][]): number[] {
  const [fewest] = tests
    .map(([grid, test]) => candidates(call, grid, test))
    .filter((places) => places !== null)
    .sort((a, b) => a.length - b.length);
  const passes = (at: number): boolean =>
    tests.every(([grid, { holds }]) => holds(searched(call, grid.item(at))));
  if (fewest) return fewest.filter(passes);
  const places: number[] = [];
  for (let at = 0; at < tests[0][0].size; at++) if (passes(at)) places.push(at);
  return places;
}
