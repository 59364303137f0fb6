import { formatCount } from "../../model/wording";
import { Refusal } from "./refusal";

const LIMITS = {
  /** Each reading of a cell counts, so a range counts as often as a formula runs over it. */
  cells: {
    most: 30_000_000,
    cure: "Use SUMIF or SUMIFS where many formulas each run over a long list.",
  },
  /** A term is one changing cell in one sum. */
  terms: {
    most: 10_000_000,
    cure: "In a long running balance, make the balances changing cells, each tied to the last by a constraint.",
  },
};

/** Counts the work of one reading, so that a model too large for it is refused and nothing hangs. */
export class Budget {
  private readonly spent = { cells: 0, terms: 0 };

  spend(what: keyof typeof LIMITS, count: number): void {
    if ((this.spent[what] += count) <= LIMITS[what].most) return;
    const { most, cure } = LIMITS[what];
    throw new Refusal(
      "too-large",
      `The model's formulas reach more than ${formatCount(most)} ${what}, which is the limit. ${cure}`,
    );
  }
}
