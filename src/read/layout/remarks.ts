import type { Notice } from "../../model/notice";
import { quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import type { Question } from "../proposal";

/** A range as a sentence names it. */
export interface Subject {
  heading: string;
  noun: "table" | "column" | "row";
  area: Area;
}

function nameOf({ heading, noun }: Subject): string {
  return heading ? `The ${noun} ${quote(heading)}` : `This ${noun}`;
}

/** What the finder has guessed on its way, and what it would like to ask. */
export class Remarks {
  notices: Notice[] = [];
  readonly questions: Question[] = [];

  say(subject: Subject, code: string, says: string): void {
    const notice = { code, message: `${nameOf(subject)} ${says}`, cell: areaAddress(subject.area) };
    if (!this.notices.some(({ message, cell }) => message === notice.message && cell === notice.cell))
      this.notices.push(notice);
  }

  forget(isOutdated: (notice: Notice) => boolean): void {
    this.notices = this.notices.filter((notice) => !isOutdated(notice));
  }

  /** Asks which role a range has. `answers` are labels by role id; the first is the one that was taken. */
  ask({ heading, noun, area }: Subject, answers: Record<string, string>): void {
    const cell = areaAddress(area);
    if (this.questions.some(({ id }) => id === cell)) return;
    this.questions.push({
      id: cell,
      text: heading
        ? `What does the ${noun} ${quote(heading)} hold?`
        : `What does the ${noun} at ${cell} hold?`,
      cell,
      answers: Object.entries(answers).map(([role, label]) => ({ label, roles: { [cell]: role } })),
      chosen: 0,
      proposed: 0,
    });
  }
}
