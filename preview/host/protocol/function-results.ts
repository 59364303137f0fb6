import { DIV0, NA, NAME, NULL, NUM, VALUE, type CellError, type Matrix, type Value } from "../workbook/value";
import type { FunctionDescription } from "./function-arguments";

/** What office.js reports of a call: its id, whether it succeeded, its value or message, and an error's number. */
export type Outcome = [id: number, succeeded: boolean, value: unknown, code?: number];

const ERRORS: Record<number, CellError> = { 1: NA, 5: DIV0, 6: NUM, 8: NULL, 9: NAME, 10: NAME };

/** Only #VALUE! and #N/A carry a message. */
function withMessage({ error }: CellError, message: unknown): CellError {
  const carries =
    (error === VALUE.error || error === NA.error) && typeof message === "string" && message !== "";
  return carries ? { error, message } : { error };
}

/** Null, and NaN and undefined with it, shows as 0. */
function cellValue(value: unknown): Value {
  if (typeof value !== "object" || value === null) return (value as Value) ?? 0;
  const { valueType, code, message } = value as Record<string, unknown>;
  return valueType === "CustomFunctionError" ? withMessage({ error: String(code) }, message) : VALUE;
}

function isRectangle(value: unknown[]): value is unknown[][] {
  const width = Array.isArray(value[0]) ? value[0].length : 0;
  return width > 0 && value.every((row) => Array.isArray(row) && row.length === width);
}

export function resultOf(
  [, succeeded, value, code = 0]: Outcome,
  { result }: FunctionDescription,
): Value | Matrix {
  if (!succeeded) return withMessage(ERRORS[code] ?? VALUE, code === 0 ? "" : value);
  const spills = result.dimensionality === "matrix";
  if (Array.isArray(value))
    return spills && isRectangle(value) ? value.map((row) => row.map(cellValue)) : VALUE;
  const single = cellValue(value);
  return spills && typeof single !== "object" ? VALUE : single;
}
