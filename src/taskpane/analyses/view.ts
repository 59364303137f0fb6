import type { AnalysesProps } from "./Analyses";
import type { Found, Study } from "./study";
import type { Studying } from "./use-study";

/** What the view of one kind of analysis is given. */
export interface ViewProps<Result extends Found = Found>
  extends
    Pick<Studying, "task" | "outOfDate" | "run" | "replace" | "write">,
    Omit<AnalysesProps, "revision"> {
  study: Study<Result>;
}

/** More bars than this cannot be told apart in a narrow pane. */
export const MOST_BARS = 10;
