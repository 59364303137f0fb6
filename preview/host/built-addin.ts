import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { FunctionMetadata } from "./protocol/function-arguments";

/** The folder that `npm run build` makes. NCPA_DIST moves it. */
export const BUILT_ADDIN = resolve(
  process.env.NCPA_DIST || fileURLToPath(new URL("../../dist", import.meta.url)),
  "addin",
);

export function builtFunctions(folder = BUILT_ADDIN): FunctionMetadata {
  const file = join(folder, "functions.json");
  if (!existsSync(file)) throw new Error(`${file} is missing. Run npm run build first.`);
  return JSON.parse(readFileSync(file, "utf8")) as FunctionMetadata;
}
