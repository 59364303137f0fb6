import { InvalidArgumentError, type Command } from "commander";
import { ANALYSES, TOPICS, type Topic } from "../analysis/catalogue";

export type AnalysisCommand = Topic;

export interface AnalysisFlags {
  points?: number;
  point?: number;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

type AddOptions = (command: Command) => void;

const OPTIONS: Partial<Record<Topic, AddOptions>> = {
  front: (command) =>
    command
      .option(
        "--points <count>",
        "the most points wanted (default: all for two objectives, else 30)",
        wholeNumber(2, 100_000),
      )
      .option("--point <number>", "give the plan of this point of the front", wholeNumber(1, 1_000_000)),
};

/** A command for each analysis, with the flags that are its own. */
export const ANALYSIS_COMMANDS = Object.fromEntries(
  TOPICS.map((topic) => [topic, { description: ANALYSES[topic].help, addOptions: OPTIONS[topic] }]),
) as Record<AnalysisCommand, { description: string; addOptions?: AddOptions }>;
