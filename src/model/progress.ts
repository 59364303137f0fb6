/** How far a long task is: its present step in plain words, and the share of the whole task done, 0 to 1. */
export interface Progress {
  step: string;
  done: number;
}

export type OnProgress = (progress: Progress) => void;
