interface Job<Answer> {
  answer: Promise<Answer>;
  controller: AbortController;
  /** How many callers wait for it; null once it has its answer. */
  waiting: number | null;
}

/** Work that is done once for all who ask by the same key. It is cancelled only when every one of them has gone. */
export class SharedWork<Answer> {
  /** In the order of their last use. */
  private readonly jobs = new Map<string, Job<Answer>>();

  constructor(private readonly answersKept: number) {}

  get(key: string, signal: AbortSignal, work: (signal: AbortSignal) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job = this.jobs.get(key) ?? this.start(key, work);
      this.jobs.delete(key);
      this.jobs.set(key, job);
      if (job.waiting !== null) job.waiting++;
      signal.addEventListener("abort", () => {
        reject(signal.reason);
        if (job.waiting === null || --job.waiting > 0) return;
        this.forget(key, job);
        job.controller.abort();
      });
      job.answer.then(resolve, reject);
    });
  }

  private start(key: string, work: (signal: AbortSignal) => Promise<Answer>): Job<Answer> {
    const controller = new AbortController();
    const job: Job<Answer> = { answer: work(controller.signal), controller, waiting: 0 };
    job.answer.then(
      () => {
        job.waiting = null;
        this.forgetOldAnswers();
      },
      () => this.forget(key, job),
    );
    return job;
  }

  private forget(key: string, job: Job<Answer>): void {
    if (this.jobs.get(key) === job) this.jobs.delete(key);
  }

  private forgetOldAnswers(): void {
    const answered = [...this.jobs].filter(([, job]) => job.waiting === null);
    for (const [key] of answered.slice(0, -this.answersKept)) this.jobs.delete(key);
  }
}
