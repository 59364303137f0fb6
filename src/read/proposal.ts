import type { Notice } from "../model/notice";
import type { Options } from "../model/problem";
import type { AnySetup, NetworkSetup } from "./setup";

/** Numbers near the model that have no part in it. */
export interface Unused {
  /** An address such as `Rates!F2:F25`. */
  range: string;
  /** As the user wrote it; "" where there is none. */
  heading: string;
  /** Completes "It is not used, because …". */
  why: string;
  /** Whether it looks like a cost or a limit, so that no plan may be called the best without naming it. */
  weighty: boolean;
}

/** One way to settle a question. `withAnswer` applies it. */
export interface Answer {
  label: string;
  /** The `id` of a role for each of some columns, by their `range`. */
  roles?: Record<string, string>;
  options?: Options;
  /** Whether a source and a destination that share a name stay two sites. */
  apart?: boolean;
}

/** Something that the cells leave open. */
export interface Question {
  id: string;
  text: string;
  cell?: string;
  answers: Answer[];
  /** The answer that the setup follows now. */
  chosen: number;
  /** The answer to offer first, where there is someone to ask. */
  proposed: number;
}

/** A setup that the cells suggest, with what was guessed or left out on the way. It is plain data. */
export interface Proposal {
  setup: AnySetup;
  notices: Notice[];
  unused: Unused[];
  questions: Question[];
  /** The same model with every column that was found, where `setup` has the narrower form of a tableau. */
  network?: NetworkSetup;
}
