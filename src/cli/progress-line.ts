import type { Progress } from "../model/progress";
import { figureText } from "../report/figures";
import { gapText } from "../report/digest/verdict";
import { harmless } from "./harmless";
import type { Stream } from "./terminal";

/** Quick work shows nothing. */
const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 100;

/** Shows progress on one line of a terminal, and nothing in a file or a pipe. */
export class ProgressLine {
  /** The best plan that a search has told of. */
  search: Progress["search"];
  private due = Date.now() + FIRST_DELAY_MS;
  private shown = false;

  /** `keeps` says that Ctrl-C keeps that plan. */
  constructor(
    private readonly stream: Stream,
    private readonly keeps: boolean,
  ) {}

  readonly show = ({ step, done, search }: Progress): void => {
    this.search = search ?? this.search;
    if (!this.stream.isTTY || Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    this.clear();
    this.shown = true;
    const line = search ? this.searchText(search) : `${Math.round(100 * done)}% ${step}`;
    this.stream.write(harmless(line).slice(0, (this.stream.columns || 80) - 1));
  };

  clear(): void {
    if (this.shown) this.stream.write("\r\x1b[K");
    this.shown = false;
  }

  private searchText({ name, value, gap }: NonNullable<Progress["search"]>): string {
    const distance = gap === null ? "" : `, at most ${gapText(gap)} from the best`;
    return `So far: ${name} ${figureText(value)}${distance}${this.keeps ? ". Ctrl-C keeps it" : ""}`;
  }
}
