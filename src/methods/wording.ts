/** A number in a sentence: enough digits to act on, and none that are only rounding. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}
