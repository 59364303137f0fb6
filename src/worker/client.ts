import { InputError } from "../model/notice";
import type { OnProgress, Progress } from "../model/progress";
import type { Book } from "../cells/book";
import { Connection } from "./connection";
import type { Answer, Question, TaskName } from "./tasks";
import { WorkerError } from "./worker-error";

export interface Control {
  signal?: AbortSignal;
  /** Ends a search early. A fresh worker is then asked the same question, with the best plans so far as `kept`. */
  stop?: AbortSignal;
  onProgress?: OnProgress;
}

const STOPPED = Symbol("stopped");

/** The page's handle on a worker, which starts when first needed and again after it has been ended. */
export class WorkerClient {
  private connection?: Connection;
  private queue: Promise<unknown> = Promise.resolve();

  /**
   * Runs one of `tasks` on a book, after those asked for earlier. A book is sent once, so it must not be changed.
   * Rejects with an InputError, a WorkerError or, at once, the signal's reason. Other tasks go on regardless.
   */
  run<Name extends TaskName>(
    name: Name,
    book: Book,
    question: Question<Name>,
    { signal, stop, onProgress }: Control = {},
  ): Promise<Answer<Name>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let connection: Connection | undefined;
      const cancel = (): void => {
        connection?.end(signal?.reason);
        reject(signal?.reason);
      };
      let search: Progress["search"];
      const follow: OnProgress = (progress) => {
        search = progress.search;
        onProgress?.(progress);
      };
      // A busy worker takes no message, so the only way to stop it is to end it.
      const halt = (): void => search && connection?.end(STOPPED);
      signal?.addEventListener("abort", cancel);
      stop?.addEventListener("abort", halt);
      this.queue = this.queue.then(async () => {
        try {
          if (signal?.aborted) return;
          connection = this.connect();
          const answer = await connection.run(name, book, question, follow).catch((error: unknown) => {
            if (error !== STOPPED) throw error;
            connection = this.connect();
            return connection.run(name, book, { ...(question as object), kept: search?.kept }, onProgress);
          });
          resolve(answer as Answer<Name>);
        } catch (error) {
          // After a fault inside WebAssembly, nothing in that worker can be trusted.
          if (!(error instanceof InputError)) connection?.end(error);
          reject(error);
        } finally {
          signal?.removeEventListener("abort", cancel);
          stop?.removeEventListener("abort", halt);
        }
      });
    });
  }

  private connect(): Connection {
    try {
      if (!this.connection || this.connection.ended) this.connection = new Connection();
      return this.connection;
    } catch (error) {
      throw new WorkerError("start", String(error));
    }
  }
}

/** The pane's worker. Formulas have their own, so that neither waits for the other. */
export const paneWorker = new WorkerClient();
