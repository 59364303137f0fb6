/** A change, with a plus sign when it is a rise. */
export function signed(change: number, show: (value: number) => string): string {
  const text = show(change);
  return change > 0 && text !== show(0) ? `+${text}` : text;
}
