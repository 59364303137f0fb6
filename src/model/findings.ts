import { MAX_LISTED_FAULTS } from "./limits";
import { describeNotice, InputError, type Notice } from "./notice";
import { counted } from "./wording";

/** Gathers what is wrong, and what is worth saying, while input is read. Its memory is bounded. */
export class Findings {
  private readonly refusals = new Map<string, Notice>();
  private unlisted = 0;
  private readonly notes: (() => Notice)[] = [];

  /** The fault is a function so that those past the limit cost no words. */
  refuse(fault: () => Notice): void {
    if (this.refusals.size >= MAX_LISTED_FAULTS) {
      this.unlisted++;
      return;
    }
    const found = fault();
    this.refusals.set(`${found.cell} ${found.message}`, found);
  }

  note(notice: Notice): void {
    this.notes.push(() => notice);
  }

  /** A counter of like cases, which become one notice, worded from the first case and their number. */
  tally<Case>(describe: (first: Case, count: number) => Notice): (found: Case) => void {
    let count = 0;
    return (found) => {
      if (count++ === 0) this.notes.push(() => describe(found, count));
    };
  }

  get notices(): Notice[] {
    const notices = this.notes.map((note) => note());
    return [...new Map(notices.map((notice) => [describeNotice(notice), notice])).values()];
  }

  get faults(): Notice[] {
    const message = `${counted(this.unlisted, "more fault")} not listed. Mend those above and try again.`;
    return [...this.refusals.values(), ...(this.unlisted > 0 ? [{ code: "more-faults", message }] : [])];
  }

  throwIfRefused(): void {
    if (this.refusals.size > 0) throw new InputError(this.faults);
  }
}
