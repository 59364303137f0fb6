import type { Engine } from "../methods/engine";
import type { Model } from "../model/model";
import { describeNotice, type Notice } from "../model/notice";
import { toResult } from "../model/public-result";
import type { Infeasible } from "../model/result";
import { formatCount } from "../model/wording";
import { usageError } from "./exit";
import { harmlessLines } from "./harmless";

/** What a command has to say, in each form that may be asked for. Only the forms asked for are made. */
export interface Answer {
  infeasible: boolean;
  json(): object;
  text(width?: number): Promise<string>;
  /** A file for another program, which takes standard output; the text then goes to standard error. */
  verbatim?: string;
  /** What --out writes; absent when there is nothing to write. */
  file?(): Promise<Uint8Array | string>;
}

/** Only a lane list can reach this: a plan in JSON is a full matrix however few lanes are open. */
const MAX_JSON_CELLS = 30_000_000;

export function checkJsonSize({ sources, destinations }: Model, matrices: number): void {
  const cells = sources.length * destinations.length * matrices;
  if (cells <= MAX_JSON_CELLS) return;
  const fact = `As JSON the answer has ${formatCount(cells)} cells; the limit is ${formatCount(MAX_JSON_CELLS)}.`;
  throw usageError(`${fact} Use --out instead of --json: a workbook lists only the lanes in use.`);
}

export function noticeText(notices: Notice[]): string {
  return harmlessLines(notices.map((notice) => `Notice: ${describeNotice(notice)}`));
}

export function infeasibleText({ reason, notices }: Infeasible): string {
  return harmlessLines([`Infeasible. ${reason}`]) + noticeText(notices);
}

export function solveAnswer(engine: Engine, modelName?: string): Answer {
  const { model } = engine;
  const outcome = engine.solve();
  if (outcome.status === "infeasible") {
    return { infeasible: true, json: () => outcome, text: async () => infeasibleText(outcome) };
  }
  return {
    infeasible: false,
    json() {
      checkJsonSize(model, 1);
      return toResult(model, outcome);
    },
    async text(width) {
      const { resultText } = await import(/* webpackChunkName: "text" */ "./text");
      return resultText(model, outcome, width);
    },
    async file() {
      const { resultReport } = await import(/* webpackChunkName: "result" */ "../report/result-report");
      const { writeXlsx } = await import(/* webpackChunkName: "write-xlsx" */ "../files/write-xlsx");
      return writeXlsx([resultReport(model, outcome, { modelName })]);
    },
  };
}
