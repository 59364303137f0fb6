import { Engine } from "../methods/engine";
import type { Model } from "../model/model";
import type { OnProgress } from "../model/progress";
import { loadGlpk } from "../solver/glpk";
import type { Book } from "../cells/book";
import { readModel } from "../read/read-model";
import type { AnySetup, Setup } from "../read/setup";
import { sameData } from "./same-data";
import { WorkerError } from "./worker-error";

/** A question about the model that a setup points at. */
export type About<More = object> = { setup: AnySetup } & More;

/** What a worker keeps from one task to the next: the book, its model, and an engine that is warm. */
export class Workbench {
  book: Book = { sheets: [], names: [] };
  private read?: { book: Book; setup: AnySetup; model: Model };
  private warm?: Engine;

  constructor(readonly onProgress: OnProgress) {}

  async model(setup: AnySetup): Promise<Model> {
    const { book, read } = this;
    if (read?.book === book && sameData(read.setup, setup)) return read.model;
    this.onProgress({ step: "Reading the tables", done: 0 });
    this.read = { book, setup, model: readModel(book, setup as Setup) };
    return this.read.model;
  }

  /** The last engine, if the setup's cells still give the same model. */
  async engine(setup: AnySetup): Promise<Engine> {
    const model = await this.model(setup);
    if (this.warm && sameData(this.warm.model, model)) return this.warm;
    this.warm = undefined;
    const glpk = await loadGlpk().catch((error: unknown) => {
      throw new WorkerError("start", String(error));
    });
    return (this.warm = new Engine(glpk, model, this.onProgress));
  }
}
