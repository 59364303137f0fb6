/** What a unit costs when the share that is lost on the way must be sent again: r(2 − Ψ). */
export function survivalCost(cost: number, survival: number): number {
  return cost * (2 - survival);
}

/** What a unit earns when only the share that arrives is paid for: qΨ. */
export function survivalProfit(profit: number, survival: number): number {
  return profit * survival;
}

/** Ψ(t), the chance of surviving a journey of the given time. Shape 1 is a constant rate of loss. */
export function survivalChance(time: number, scale: number, shape = 1): number {
  return Math.exp(-((time / scale) ** shape));
}
