import type { AnyModel } from "../model/linear-model";
import { describeNotice, type Notice } from "../model/notice";
import { toResult } from "../model/public-result";
import type { Infeasible, Outcome } from "../model/result";
import { formatCount } from "../model/wording";
import { sheetResult } from "../read/solver/sheet-model";
import type { ResultOptions } from "../report/result-report";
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
  /** What it writes to a name that ends in .csv; absent unless the answer is one plan. */
  csv?(): Promise<string>;
}

/** Only a lane list can reach this: a tableau's plan in JSON is a full matrix however few lanes are open. */
const MAX_JSON_CELLS = 30_000_000;

export function checkJsonSize(model: AnyModel, matrices: number): void {
  if (model.kind === "linear" || !model.tableau) return;
  const { sourceCount } = model.tableau;
  const cells = sourceCount * (model.sites.names.length - sourceCount) * matrices;
  if (cells <= MAX_JSON_CELLS) return;
  const fact = `As JSON the answer has ${formatCount(cells)} cells; the limit is ${formatCount(MAX_JSON_CELLS)}.`;
  throw usageError(`${fact} Use --out instead of --json: it lists only the lanes in use.`);
}

export function noticeText(notices: Notice[]): string {
  return harmlessLines(notices.map((notice) => `Notice: ${describeNotice(notice)}`));
}

export function infeasibleText({ reason, notices, shortage }: Infeasible): string {
  const cures = [
    "To deliver as much as possible, add --demand mostPossible.",
    "To share it fairly, add --demand fairShare.",
  ];
  return harmlessLines([`Infeasible. ${reason}`, ...(shortage ? cures : [])]) + noticeText(notices);
}

export function resultAnswer(model: AnyModel, outcome: Outcome, options: ResultOptions = {}): Answer {
  if (outcome.status === "infeasible") {
    return { infeasible: true, json: () => outcome, text: async () => infeasibleText(outcome) };
  }
  return {
    infeasible: false,
    json() {
      checkJsonSize(model, 1);
      return { ...toResult(model, outcome), ...sheetResult(model, outcome) };
    },
    async text(width) {
      const { resultText } = await import(/* webpackChunkName: "text" */ "./text");
      return resultText(model, outcome, width, options.name);
    },
    async file() {
      const { resultReport } = await import(/* webpackChunkName: "result" */ "../report/result-report");
      const { writeXlsx } = await import(/* webpackChunkName: "write-xlsx" */ "../files/write-xlsx");
      return writeXlsx([resultReport(model, outcome, options)]);
    },
    async csv() {
      const { planCsv } = await import(/* webpackChunkName: "write-csv" */ "../files/write-csv");
      return planCsv(model, outcome.shipments);
    },
  };
}
