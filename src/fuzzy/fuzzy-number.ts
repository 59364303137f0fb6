/** One point is a crisp number, two an interval, three a triple and four a trapezoid. Points stay as typed. */
export interface FuzzyNumber {
  points: number[];
  /** The Ψ typed with the number. */
  chance?: number;
}

export function defuzzifyTriple(low: number, likely: number, high: number): number {
  return (low + 2 * likely + high) / 4;
}

export function defuzzify(points: number[]): number {
  if (points.length === 3) return defuzzifyTriple(points[0], points[1], points[2]);
  return points.reduce((sum, point) => sum + point, 0) / points.length;
}

/** The peak of a triple; the middle of an interval, or of a trapezoid's top. */
export function likelyValue(points: number[]): number {
  return (points[(points.length - 1) >> 1] + points[points.length >> 1]) / 2;
}

/** Half the width of an interval, or of a trapezoid's top. */
export function halfTop(points: number[]): number {
  return Math.abs(points[points.length >> 1] - points[(points.length - 1) >> 1]) / 2;
}

export function inOrder(points: number[]): boolean {
  for (let k = 1; k < points.length; k++) if (points[k] < points[k - 1]) return false;
  return true;
}

/** A spelling that has one reading wherever it stands, and that Excel leaves alone. */
export function spell({ points, chance }: FuzzyNumber): string {
  if (chance !== undefined) return `(${points.join(", ")}; ${chance})`;
  return points.length === 1 ? String(points[0]) : `[${points.join(",")}]`;
}
