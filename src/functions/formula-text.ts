import { callsIn, isTyped, soleCall } from "../cells/formula-parts";

/** How argument `index` is written, in each call that a formula makes to the function `name`. */
export function writtenArguments(formula: string, name: string, index: number): string[] {
  return callsIn(formula).flatMap((call) =>
    call.name === `NCPA.${name}` ? (call.arguments[index] ?? "") : [],
  );
}

/** Whether a 0 from this expression is surely meant: it was typed, or comes from a function of ours. */
export function keepsBlanksApart(expression: string): boolean {
  return isTyped(expression) || (soleCall(expression)?.name.startsWith("NCPA.") ?? false);
}
