// What is too slow for every run: the installs from git, and the seeded suites with more seeds.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.js";
import { ensureReady } from "./ready.js";
import { npmCommand, run } from "./run.js";

const SEEDS = "300";

const files = readdirSync(join(ROOT, "test"), { recursive: true }).map((file) => join(ROOT, "test", file));
const isSeeded = (file) => file.endsWith(".test.ts") && readFileSync(file, "utf8").includes("NCPA_SEEDS");
const suites = files.filter((file) => file.endsWith(".long.ts") || isSeeded(file));

await ensureReady([]);
const flags = ["--testMatch", "**/*.{test,long}.ts", "--testTimeout", "3600000", ...process.argv.slice(2)];
process.exitCode = await run(
  ...npmCommand(["run", "--silent", "jest", "--", ...flags, "--runTestsByPath", ...suites]),
  {
    env: { NCPA_SEEDS: SEEDS, ...process.env },
  },
);
