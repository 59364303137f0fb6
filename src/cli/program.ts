import { Command, InvalidArgumentError } from "commander";
import packageJson from "../../package.json";
import type { Flags, ModelCommand } from "./flags";
import { runCommand } from "./run";

const MODEL_COMMANDS: Record<ModelCommand, string> = {
  solve: "find the compromise plan",
  compare: "set the methods, equal weights and each objective's own best plan side by side",
  sensitivity: "solve again with settings and data changed by ±10% and ±20%",
  memberships: "show how each objective is judged: its truth, indeterminacy and falsity",
  front: "list the trade-offs between the objectives",
  totals: "show the plan's low, likely and high totals, and the limits it would break",
  prices: "show what one more unit of supply or demand is worth",
  check: "check a plan of your own",
  export: "write the whole model as a CPLEX LP file",
};

const EACH_OBJECTIVE = `
A setting for objectives takes one value for all (--s 0.8), one for each (--s 0.9,0.9,0.4),
or NAME=VALUE for one (--s "Transport cost=0.4", --s 3=0.4), and may be repeated.`;

const EXIT_STATUS = `
Exit status: 0 a plan, 1 infeasible, 2 bad input or usage, 3 an internal fault.
"ncpa help solve" lists a command's options.`;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function encoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError("Try utf-8, windows-1250, windows-1251, macintosh, shift_jis or gbk.");
  }
}

function separator(text: string): string {
  if (text === "tab" || text === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('It must be one character, or "tab".');
}

function addOutputOptions(command: Command, name: ModelCommand): void {
  command.optionsGroup("Output:").option("--json", "print one JSON value instead of text");
  if (name === "export") command.option("--out <file.lp>", "write the model there instead of printing it");
  else command.option("--out <file.xlsx>", "also write a workbook with tables and charts");
  command.option("--overwrite", "let --out replace a file that ncpa did not write");
  if (name === "front") {
    command
      .option(
        "--points <count>",
        "the most points wanted (default: all for two objectives, else 30)",
        wholeNumber(2, 100_000),
      )
      .option("--point <number>", "give the plan of this point of the front", wholeNumber(1, 1_000_000));
  }
}

function addInputOptions(command: Command, name: ModelCommand): void {
  command.optionsGroup("Input:");
  if (name === "check") {
    command
      .requiredOption("--plan <file>", "your plan: a JSON matrix, or a table in an .xlsx or .csv file")
      .option("--plan-sheet <name>", "the sheet that holds your plan");
  }
  command
    .option("--sheet <name>", "read the tables, or the saved model, on this sheet")
    .option("--model <name>", "which of a workbook's models to use, by name or number")
    .option("--objective <name>", "use only this objective; repeat it for several", collect)
    .option("--encoding <name>", "of a text file that is not Unicode (default: windows-1252)", encoding)
    .option("--separator <character>", "of a CSV file (default: found by itself)", separator);
}

function addSettings(command: Command): void {
  command
    .optionsGroup("Settings, which replace those in the file:")
    .option("--method <method>", "neutrosophic (default), intuitionistic or fuzzy")
    .option("--whole-units", "ship whole units only")
    .option("--no-whole-units", "allow fractions (default)")
    .option("--time-limit <seconds>", "for the search in whole units (default: 10)")
    .option("--supply <rule>", "atMost (default) or exactly")
    .option("--demand <rule>", "atLeast (default), exactly or atMost")
    .option("--probability <meaning>", "a lane's chance is of survival (default) or of loss")
    .option("--sense <min|max>", "minimise or maximise an objective", collect)
    .option("--s <fraction>", "tolerance, above 0 and up to 1; smaller is stricter (default: 0.9)", collect)
    .option("--t <fraction>", "concern threshold, from 0 to below 1 (default: 0.3)", collect)
    .option("--best <value>", "an objective's best value (default: from the payoff table)", collect)
    .option("--worst <value>", "an objective's worst value (default: from the payoff table)", collect)
    .addHelpText("after", EACH_OBJECTIVE);
}

export function createProgram(): Command {
  const program = new Command("ncpa")
    .description(
      "Plans shipments under several conflicting objectives, with fuzzy costs, supplies and demands.",
    )
    .version(packageJson.version)
    .addHelpText("after", EXIT_STATUS)
    .showHelpAfterError('"ncpa --help" lists the commands and "ncpa help COMMAND" their options.')
    .exitOverride();

  for (const name of Object.keys(MODEL_COMMANDS) as ModelCommand[]) {
    const command = program
      .command(name)
      .description(MODEL_COMMANDS[name])
      .argument("<file>", "a workbook (.xlsx), a table (.csv) or a problem (.json)")
      .action((file: string, flags: Flags) => runCommand(name, file, flags));
    addOutputOptions(command, name);
    addInputOptions(command, name);
    addSettings(command);
  }

  program
    .command("serve")
    .description("serve the Excel add-in and its manifest over HTTPS, to this computer")
    .option("--port <port>", "0 takes any free port", wholeNumber(0, 65_535), 3000)
    .option("--cert <file>", "a certificate for localhost, in PEM")
    .option("--key <file>", "its private key")
    .action(async (flags) => (await import(/* webpackChunkName: "serve" */ "./serve/serve")).serve(flags));
  return program;
}
