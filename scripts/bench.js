import { enableTypeScript, ensureReady } from "./ready.js";

await ensureReady(["addin", "cli"]);
await enableTypeScript();
await (await import("../test/bench/bench.ts")).runBenchmark(process.argv.slice(2));
