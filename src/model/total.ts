/** The sum of the amounts that are given: NaN stands for none. */
export function total(amounts: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < amounts.length; k++) sum += amounts[k] || 0;
  return sum;
}
