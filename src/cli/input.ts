import type { Area } from "../cells/book";
import type { AnyModel } from "../model/linear-model";
import type { Found } from "./found";

/** A model and, if it came from cells, where they were found: for programs, and in words. */
export interface Input {
  files: string[];
  model: AnyModel;
  found?: Found;
  description?: string[];
  areas?: Area[];
}
