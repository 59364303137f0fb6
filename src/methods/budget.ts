/** The time limit, shared out among all the searches of one solve. */
export class Budget {
  private readonly deadline: number;

  constructor(seconds: number) {
    this.deadline = performance.now() + seconds * 1000;
  }

  /** This share of the seconds that are left. */
  seconds(share = 1): number {
    return (share * Math.max(0, this.deadline - performance.now())) / 1000;
  }
}
