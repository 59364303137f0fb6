import { realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { explainSystemError, fileError } from "./file-error";
import { isOwnOutput } from "./own-output";

/** Whether two paths lead to one file, by any spelling or link. */
export function sameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    // Some network drives number every file 0.
    if (first.ino !== 0n) return first.ino === second.ino && first.dev === second.dev;
    return realpathSync.native(a) === realpathSync.native(b);
  } catch {
    return false;
  }
}

export function isCsv(path: string): boolean {
  return extname(path).toLowerCase() === ".csv";
}

/** Refuses a bad `--out` before the work starts. */
export function checkOutput(path: string, kind: "workbook" | "text", inputs: string[]): void {
  const refusal = (message: string): Error => fileError(path, "bad-output", message);
  if (inputs.some((input) => sameFile(input, path))) {
    throw refusal("This is an input file, which is never written to. Give --out another name.");
  }
  const extension = extname(path).toLowerCase();
  if (kind === "workbook" && extension !== ".xlsx" && !isCsv(path)) {
    throw refusal("The name after --out must end in .xlsx, or in .csv for a plan. For JSON, use --json.");
  }
  if (kind === "text" && /^\.(xls.?|csv|json)$/.test(extension)) {
    throw refusal("The model is written as an LP file. Give --out a name that ends in .lp.");
  }
  try {
    statSync(dirname(path));
  } catch (error) {
    throw explainSystemError(dirname(path), error);
  }
}

/** Refuses to lose a file of the user's. A result that they have saved since it was written is theirs. */
export function checkReplaceable(path: string): void {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found?.isFile() || found.size === 0 || isOwnOutput(path)) return;
  } catch (error) {
    throw explainSystemError(path, error);
  }
  // A CSV file has no place for a mark of ours.
  const fact = isCsv(path) ? "may hold changes of yours" : "was last saved by another program";
  const message = `This file ${fact}, so it is kept. Give --out another name, or add --overwrite.`;
  throw fileError(path, "output-exists", message);
}

export function writeOutput(path: string, contents: Uint8Array | string): void {
  try {
    writeFileSync(path, contents);
  } catch (error) {
    throw explainSystemError(path, error);
  }
}
