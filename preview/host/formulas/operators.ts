import { DIV0, type Value } from "../workbook/value";
import { compare, COMPARISONS, toNumber, toText } from "./operand";

type Operator = (...operands: Value[]) => Value;

export const UNARY: Record<string, Operator> = {
  "+": (a) => a,
  "-": (a) => 0 - toNumber(a),
  "%": (a) => toNumber(a) / 100,
};

export const BINARY: Record<string, Operator> = {
  "+": (a, b) => toNumber(a) + toNumber(b),
  "-": (a, b) => toNumber(a) - toNumber(b),
  "*": (a, b) => toNumber(a) * toNumber(b) + 0,
  "/": (a, b) => {
    const [dividend, divisor] = [toNumber(a), toNumber(b)];
    return divisor === 0 ? DIV0 : dividend / divisor;
  },
  "^": (a, b) => toNumber(a) ** toNumber(b),
  "&": (a, b) => toText(a) + toText(b),
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([sign, holds]): [string, Operator] => [
      sign,
      (a, b) => holds(compare(a, b)),
    ]),
  ),
};
