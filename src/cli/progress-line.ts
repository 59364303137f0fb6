import type { Progress } from "../model/progress";
import { harmless } from "./harmless";

/** Quick work shows nothing. */
const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 100;

/** Shows progress on one line of a terminal, and nothing in a file or a pipe. */
export class ProgressLine {
  private due = Date.now() + FIRST_DELAY_MS;
  private shown = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  readonly show = ({ step, done }: Progress): void => {
    if (!this.stream.isTTY || Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    this.clear();
    this.shown = true;
    this.stream.write(
      harmless(`${Math.round(100 * done)}% ${step}`).slice(0, (this.stream.columns || 80) - 1),
    );
  };

  clear(): void {
    if (this.shown) this.stream.write("\r\x1b[K");
    this.shown = false;
  }
}
