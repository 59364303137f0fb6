import { afterAll } from "@jest/globals";
import { Worker as Thread } from "node:worker_threads";

/** Every worker that has been started, oldest first. */
export const workers: WebWorker[] = [];

/** A browser's Worker on a real thread of Node. Importing this file lets src/worker run under jest. */
class WebWorker extends EventTarget {
  readonly thread: Thread;
  terminated = false;

  constructor(script: URL) {
    super();
    this.thread = new Thread(new URL("./worker-thread.js", import.meta.url), { workerData: script.href });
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
afterAll(() => Promise.all(workers.map((worker) => worker.terminate())));
