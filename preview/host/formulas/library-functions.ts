import * as library from "@formulajs/formulajs";
import { VALUE, type Matrix, type Value } from "../workbook/value";
import { checked, LazyArray } from "./operand";

function fromLibrary(result: unknown): Value {
  if (result instanceof Error) return { error: result.message };
  return ["number", "string", "boolean"].includes(typeof result) ? (result as Value) : VALUE;
}

/**
 * The rest of Excel's functions, for people trying the preview. Formula.js is looser than Excel about
 * text and blanks, so a function that the product writes belongs in one of the host's own tables.
 */
export function libraryFunction(
  name: string,
): ((inputs: (Value | LazyArray)[]) => Value | Matrix) | undefined {
  const found = name.split(".").reduce<unknown>((owner, part) => Object(owner)[part], library);
  if (typeof found !== "function") return undefined;
  return (inputs) => {
    const plain = inputs.map((input) =>
      input instanceof LazyArray ? input.matrix().map((row) => row.map(checked)) : checked(input),
    );
    const result: unknown = found(...plain);
    return Array.isArray(result) ? result.map((row) => [row].flat().map(fromLibrary)) : fromLibrary(result);
  };
}
