// What is too slow for every run: the installs from git, a benchmark and, where NCPA_SEEDS is set, the seeded suites.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./paths.js";
import { ensureReady } from "./ready.js";
import { npmCommand, run } from "./run.js";

const files = readdirSync(join(ROOT, "test"), { recursive: true }).map((file) => join(ROOT, "test", file));
const seeded = files.filter(
  (file) => file.endsWith(".ts") && readFileSync(file, "utf8").includes("NCPA_SEEDS"),
);
// A helper's seeds serve the suites beside it.
const isSeeded = (file) =>
  seeded.some((other) => other === file || (!other.endsWith(".test.ts") && dirname(other) === dirname(file)));
const suites = files.filter(
  (file) =>
    file.endsWith(".long.ts") || (process.env.NCPA_SEEDS && file.endsWith(".test.ts") && isSeeded(file)),
);

await ensureReady([]);
const flags = ["--testMatch", "**/*.{test,long}.ts", "--testTimeout", "3600000", ...process.argv.slice(2)];
process.exitCode = await run(
  ...npmCommand(["run", "--silent", "jest", "--", ...flags, "--runTestsByPath", ...suites]),
);
