import type { Argument } from "../formulas/evaluate";
import { toBoolean, toNumber, toText } from "../formulas/operand";
import { areaText } from "../workbook/sheet";
import { isError, VALUE, type CellError, type Value } from "../workbook/value";

interface Parameter {
  type?: string;
  dimensionality?: string;
  optional?: boolean;
  repeating?: boolean;
}

export interface FunctionDescription {
  id: string;
  name: string;
  parameters: Parameter[];
  options?: {
    cancelable?: boolean;
    stream?: boolean;
    requiresAddress?: boolean;
    requiresParameterAddresses?: boolean;
  };
  result: { dimensionality?: string };
}

/** The contents of functions.json. */
export interface FunctionMetadata {
  allowErrorForDataTypeAny?: boolean;
  allowCustomDataForDataTypeAny?: boolean;
  functions: FunctionDescription[];
}

export interface Conventions {
  /** What a blank cell arrives as. */
  blank: 0 | null;
  /** An error in an argument stops the call, or arrives as a CustomFunctions.Error, or as a data type. */
  errors: "stop" | "pass" | "describe";
}

function passError({ error }: CellError, errors: Conventions["errors"]): object {
  if (errors === "pass") return { type: "CustomFunctionError", code: error };
  return { value: JSON.stringify({ type: "Error", basicType: "Error", basicValue: error }) };
}

function passValue(value: Value, type: string, { blank, errors }: Conventions): unknown {
  if (isError(value)) {
    if (type === "any" && errors !== "stop") return passError(value, errors);
    throw { error: value.error };
  }
  if (value === null && blank === null) return null;
  if (type === "number") return toNumber(value);
  if (type === "string") return toText(value);
  return type === "boolean" ? toBoolean(value) : (value ?? blank);
}

function passArgument(
  argument: Argument,
  { type = "any", dimensionality }: Parameter,
  conventions: Conventions,
): unknown {
  if (!argument) return null;
  const rows = argument.values.map((row) => row.map((value) => passValue(value, type, conventions)));
  if (dimensionality === "matrix") return rows;
  if (rows.length > 1 || rows[0].length > 1) throw VALUE;
  return rows[0][0];
}

/**
 * A formula's arguments as the function gets them: null for one left out, and a list for the repeating one.
 * Throws the error that the cell shows if the function cannot be called with them.
 */
export function passArguments(
  given: Argument[],
  { parameters }: FunctionDescription,
  conventions: Conventions,
): unknown[] {
  const tooFew = parameters.some(({ optional }, index) => !optional && index >= given.length);
  if (tooFew || (given.length > parameters.length && !parameters.at(-1)?.repeating)) throw VALUE;
  return parameters.map((parameter, index) => {
    if (!parameter.repeating) return passArgument(given[index], parameter, conventions);
    return given.slice(index).map((argument) => passArgument(argument, parameter, conventions));
  });
}

/** One address an argument, "" where it is no range. */
export function parameterAddresses(given: Argument[], { parameters }: FunctionDescription): string[] {
  return Array.from({ length: Math.max(given.length, parameters.length) }, (_, index) => {
    const area = given[index]?.area;
    return area ? areaText(area) : "";
  });
}
