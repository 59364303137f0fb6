import { afterAll } from "@jest/globals";
import { buildSync } from "esbuild";
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Worker as Thread } from "node:worker_threads";

/** Every worker that has been started, oldest first. */
export const workers: WebWorker[] = [];

/** Beside the packages, so that it finds them. */
const BUNDLE = new URL(`../../node_modules/.cache/worker-${randomUUID()}.mjs`, import.meta.url);
let isBundled = false;

/** One file starts several times quicker than the sources do through a loader. */
function bundled(script: URL): string {
  const [entry, outfile] = [script, BUNDLE].map((url) => fileURLToPath(url.href));
  if (!isBundled)
    buildSync({ entryPoints: [entry], outfile, bundle: true, format: "esm", packages: "external" });
  isBundled = true;
  return BUNDLE.href;
}

/** A browser's Worker on a real thread of Node. Importing this file lets src/worker run under jest. */
class WebWorker extends EventTarget {
  readonly thread: Thread;
  terminated = false;

  constructor(script: URL) {
    super();
    this.thread = new Thread(new URL("./worker-thread.js", import.meta.url), { workerData: bundled(script) });
    this.thread.on("message", (data) => this.raise("message", { data }));
    this.thread.on("error", ({ message }) => this.raise("error", { message }));
    workers.push(this);
  }

  raise(type: string, fields: object) {
    if (!this.terminated) this.dispatchEvent(Object.assign(new Event(type), fields));
  }

  postMessage(message: unknown) {
    this.thread.postMessage(message);
  }

  terminate() {
    this.terminated = true;
    return this.thread.terminate();
  }
}

Object.assign(globalThis, { Worker: WebWorker });
afterAll(async () => {
  await Promise.all(workers.map((worker) => worker.terminate()));
  rmSync(fileURLToPath(BUNDLE.href), { force: true });
});
