import { openEngine, type Engine } from "../methods/engine";
import type { AnyModel } from "../model/linear-model";
import { InputError } from "../model/notice";
import type { OnProgress } from "../model/progress";
import type { Book } from "../cells/book";
import { openModel } from "../read/open-book";
import type { AnySetup } from "../read/setup";
import { sameData } from "./same-data";
import { WorkerError } from "./worker-error";

/** A question about the model that a setup points at. */
export type About<More = object> = { setup: AnySetup } & More;

/** What a worker keeps from one task to the next: the book, its model, and an engine that is warm. */
export class Workbench {
  book: Book = { sheets: [], names: [] };
  private read?: { book: Book; setup: AnySetup; model: AnyModel };
  private warm?: Engine<AnyModel>;

  constructor(readonly onProgress: OnProgress) {}

  async model(setup: AnySetup): Promise<AnyModel> {
    const { book, read } = this;
    if (read?.book === book && sameData(read.setup, setup)) return read.model;
    this.onProgress({ step: "Reading the tables", done: 0 });
    this.read = { book, setup, model: await openModel(book, setup) };
    return this.read.model;
  }

  /** The last engine, if the setup's cells still give the same model. */
  async engine(setup: AnySetup): Promise<Engine<AnyModel>> {
    const model = await this.model(setup);
    if (this.warm && sameData(this.warm.model, model)) return this.warm;
    this.warm = undefined;
    return (this.warm = await openEngine(model, this.onProgress).catch((error: unknown) => {
      throw error instanceof InputError ? error : new WorkerError("start", String(error));
    }));
  }
}
