// `npm run bench -- NAME …` runs test/bench/NAME.bench.ts. Other words name cases of the main benchmark.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.js";
import { enableTypeScript, ensureReady } from "./ready.js";
import { run } from "./run.js";

const FOLDER = join(ROOT, "test/bench");
const ENDING = ".bench.ts";

const files = readdirSync(FOLDER).flatMap((file) =>
  file.endsWith(ENDING) ? file.slice(0, -ENDING.length) : [],
);
const words = process.argv.slice(2);

await ensureReady(["addin", "cli"]);
if (files.includes(words[0])) {
  const [name, ...rest] = words;
  process.exitCode = await run(process.execPath, [
    "--expose-gc",
    "--import",
    "tsx",
    join(FOLDER, name + ENDING),
    ...rest,
  ]);
} else {
  await enableTypeScript();
  const { runBenchmark } = await import("../test/bench/bench.ts");
  try {
    await runBenchmark(words);
  } finally {
    console.error(`\nFurther benchmarks, each run by its name: ${files.join(", ")}.`);
  }
}
