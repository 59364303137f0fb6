import type { Topic } from "../../analysis/catalogue";
import type { Options } from "../../model/problem";

/** Where the buttons of a result lead. */
export interface ResultActions {
  busy: boolean;
  /** Whether the settings decide the rules of supply and demand. */
  ownRules: boolean;
  /** Saves the settings in the model, and solves it at once. */
  solveWith(options: Options): void;
  showTables(): void;
  showWishes(): void;
  explore(topic: Topic): void;
}
