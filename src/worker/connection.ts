import { wrap, type Remote } from "comlink";
import type { OnProgress } from "../model/progress";
import type { Book } from "../cells/book";
import { emptied, slices } from "./book-slices";
import type { TaskName } from "./tasks";
import type { ProgressMessage, Service } from "./worker";
import { fromFailure, WorkerError } from "./worker-error";

/** One worker, from its start to its end. It runs one task at a time. */
export class Connection {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url));
  private readonly service: Remote<Service> = wrap(this.worker);
  private readonly started = this.start();
  private answered = false;
  private book?: WeakRef<Book>;
  private running?: { reject(reason: unknown): void; onProgress?: OnProgress };
  ended = false;

  constructor() {
    this.worker.addEventListener("message", ({ data }: MessageEvent<Partial<ProgressMessage>>) => {
      if (data.progress) this.running?.onProgress?.(data.progress);
    });
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(new WorkerError(this.answered ? "crash" : "start", event.message));
    });
    this.worker.addEventListener("messageerror", () => this.end(new WorkerError("crash")));
  }

  run(name: TaskName, book: Book, question: unknown, onProgress?: OnProgress): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.running = { reject, onProgress };
      this.ask(name, book, question).then(resolve, reject);
    }).finally(() => (this.running = undefined));
  }

  /** A terminated worker answers nothing more, so the task in hand is rejected here. */
  end(reason: unknown): void {
    this.ended = true;
    this.worker.terminate();
    this.running?.reject(reason);
  }

  private async start(): Promise<void> {
    const lock = await this.service.start();
    this.answered = true;
    // A worker that the browser ends raises no event, but its lock comes free.
    if (lock) navigator.locks.request(lock, () => this.end(new WorkerError("crash"))).catch(() => {});
  }

  private async ask(name: TaskName, book: Book, question: unknown): Promise<unknown> {
    await this.started;
    if (this.book?.deref() !== book) await this.send(book);
    const reply = await this.service.run(name, question);
    if ("failure" in reply) throw fromFailure(reply.failure);
    return reply.answer;
  }

  /** Waiting for each slice to arrive lets the page draw between them. */
  private async send(book: Book): Promise<void> {
    this.book = undefined;
    await this.service.open(emptied(book));
    for (const slice of slices(book)) await this.service.add(slice);
    this.book = new WeakRef(book);
  }
}
