import { closeSync, openSync, readSync } from "node:fs";
import { LP_CREDIT } from "../analysis/lp-text";

/**
 * The date of every part of a workbook that we write. It is fixed, so that the same reports give the same bytes.
 * A program that saves the workbook again gives the parts another, so it also tells our files from the user's.
 */
export const WORKBOOK_DATE = new Date(2000, 0, 1, 12, 34, 56);

/** A date as a zip entry holds it: local time, to two seconds. */
function zipDate(date: Date): number {
  const day = ((date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  const time = (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1);
  return day * 2 ** 16 + time;
}

/** Whether the file begins as a workbook or an LP file of ours does. */
export function isOwnOutput(path: string): boolean {
  const head = Buffer.alloc(64);
  const file = openSync(path, "r");
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  const text = head.toString("latin1");
  if (text.startsWith("PK\x03\x04")) return head.readUInt32LE(10) === zipDate(WORKBOOK_DATE);
  return text.startsWith(`\\ ${LP_CREDIT}\n`);
}
