// The inside of a thread that plays a web worker: see web-worker.ts.
import { parentPort, workerData } from "node:worker_threads";

globalThis.self = {
  postMessage: (message, transfer) => parentPort.postMessage(message, transfer),
  addEventListener: (type, listener) => parentPort.addEventListener(type, listener),
};
await import(workerData);
