/** Why a formula cannot be read. The first cell that it passes on its way up takes the blame. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    public cell?: string,
  ) {
    super(message);
  }
}

const CURES = {
  arithmetic: "Only sums of changing cells, each times a fixed number, can be solved exactly.",
  choice: "State the choice with a binary changing cell and a constraint.",
  ratio: "To limit a ratio, multiply both sides of the constraint by the divisor.",
  bound: "Add a changing cell for it, and bound that by constraints.",
};

/** `does` completes "This formula …". */
export function notLinear(does: string, cure: keyof typeof CURES = "arithmetic"): Refusal {
  return new Refusal("not-linear", `This formula ${does}, so the model is not linear. ${CURES[cure]}`);
}

/** For what may be linear, but is beyond this reader. `has` completes "This formula …". */
export function unknown(has: string, code = "unreadable-formula"): Refusal {
  const cure = "If no changing cell feeds that part, put it in a cell of its own: its value is then used.";
  return new Refusal(code, `This formula ${has}. ${cure}`);
}
