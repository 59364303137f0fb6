import { expose, type Endpoint } from "comlink";
import type { Progress } from "../model/progress";
import type { Book } from "../cells/book";
import { addSlice, type Slice } from "./book-slices";
import { tasks, type TaskName } from "./tasks";
import { throttled } from "./throttle";
import { Workbench } from "./workbench";
import { toFailure, type Failure } from "./worker-error";

export interface ProgressMessage {
  progress: Progress;
}

// Progress goes beside Comlink, which would answer each report with a message that a busy worker cannot take.
const bench = new Workbench(
  throttled((progress) => self.postMessage({ progress } satisfies ProgressMessage)),
);

const service = {
  /** Gives the name of a lock that is held until this worker ends, where the browser has locks. */
  start(): Promise<string | null> {
    const name = `ncpa-worker-${Math.random()}`;
    return new Promise<string>((resolve, reject) => {
      navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
    }).catch(() => null);
  },

  open(book: Book): void {
    bench.book = book;
  },

  add(slice: Slice): void {
    addSlice(bench.book, slice);
  },

  async run(name: TaskName, question: unknown): Promise<{ answer: unknown } | { failure: Failure }> {
    try {
      return { answer: await tasks[name](bench, question as never) };
    } catch (error) {
      return { failure: toFailure(error) };
    }
  },
};

export type Service = typeof service;

expose(service, self as Endpoint);
