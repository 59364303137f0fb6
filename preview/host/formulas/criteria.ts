import { parseTyped } from "../workbook/entry";
import { isError, type Value } from "../workbook/value";
import { compare, COMPARISONS } from "./operand";

function wildcards(pattern: string): RegExp {
  const source = pattern.replace(/~[*?~]|[^\p{L}\p{N} ]/gu, (part) => {
    if (part === "*" || part === "?") return part === "*" ? ".*" : ".";
    const literal = part.length === 2 && part[0] === "~" ? part[1] : part;
    return `\\u{${literal.codePointAt(0)?.toString(16)}}`;
  });
  return new RegExp(`^${source}$`, "isu");
}

function asTyped(value: Value): Value {
  return typeof value === "string" ? (parseTyped(value)?.value ?? value) : value;
}

/**
 * The test that SUMIF and its kin make of a criterion. It is no plain match: a leading sign compares,
 * `*` and `?` are wildcards, and "007" finds 7.
 */
export function criterion(given: Value): (value: Value) => boolean {
  if (isError(given)) return (value) => isError(value) && value.error === given.error;
  const [, sign = "=", rest] = typeof given === "string" ? (/^(<>|[<>]=?|=)?(.*)$/s.exec(given) ?? []) : [];
  const wanted = asTyped(rest ?? given ?? 0);
  if (sign !== "=" && sign !== "<>") {
    return (value) => typeof value === typeof wanted && COMPARISONS[sign](compare(value, wanted));
  }
  const pattern = typeof wanted === "string" ? wildcards(wanted) : null;
  const equals = (value: Value): boolean => {
    if (value === null) return wanted === "";
    return pattern ? typeof value === "string" && pattern.test(value) : asTyped(value) === wanted;
  };
  return (value) => equals(value) === (sign === "=");
}
