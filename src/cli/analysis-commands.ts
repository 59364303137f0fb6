import { InvalidArgumentError, type Command } from "commander";
import { ANALYSES, DRAWS, SEED, TOPICS, type Topic } from "../analysis/catalogue";

export type AnalysisCommand = Topic;

export interface AnalysisFlags {
  points?: number;
  point?: number;
  scenario?: string;
  site?: string;
  count?: number;
  draws?: number;
  seed?: number;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

type AddOptions = (command: Command) => void;

const OPTIONS: Partial<Record<Topic, AddOptions>> = {
  scenarios: (command) => command.option("--scenario <name>", "give the whole plan of this scenario"),
  outages: (command) => command.option("--site <name>", "give the whole plan without this site"),
  depots: (command) =>
    command.option(
      "--count <count>",
      "give the whole plan with so many open sites",
      wholeNumber(0, 1_000_000),
    ),
  risk: (command) =>
    command
      .option(
        "--draws <count>",
        `how often all figures are drawn (default: ${DRAWS.default})`,
        wholeNumber(DRAWS.least, DRAWS.most),
      )
      .option(
        "--seed <number>",
        `the same seed gives the same draws (default: ${SEED.default})`,
        wholeNumber(SEED.least, SEED.most),
      ),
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
