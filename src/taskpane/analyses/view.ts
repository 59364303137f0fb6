import type { AnySetup } from "../../read/setup";
import type { Found, Study } from "./study";
import type { Studying } from "./use-study";

export interface ModelProps {
  setup: AnySetup;
  /** Changes whenever the model's settings or cells may have changed. */
  revision: number;
  onSetupChange(setup: AnySetup): void;
}

/** What the view of one kind of analysis is given. */
export interface ViewProps<Result extends Found = Found>
  extends Pick<Studying, "task" | "outOfDate" | "run" | "replace" | "write">, Omit<ModelProps, "revision"> {
  study: Study<Result>;
}

/** More bars than this cannot be told apart in a narrow pane. */
export const MOST_BARS = 10;
