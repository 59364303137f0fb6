import { Command, CommanderError, InvalidArgumentError } from "commander";
import packageJson from "../../package.json" with { type: "json" };
import type { Sense } from "../model/problem";
import { CRITERION_SETTINGS, MODEL_SETTINGS, type Setting } from "../model/setting-registry";
import { listed } from "../model/wording";
import { ANALYSIS_COMMANDS, wholeNumber } from "./analysis-commands";
import { EXIT, fail } from "./exit";
import type { Flags, ModelCommand } from "./flags";
import { runCommand } from "./run";
import type { Terminal } from "./terminal";

const MODEL_COMMANDS: Record<ModelCommand, (typeof ANALYSIS_COMMANDS)["export"]> = {
  solve: { description: "find the best plan, or the best compromise" },
  ...ANALYSIS_COMMANDS,
};

const EACH_OBJECTIVE = `
A setting for objectives takes one value for all (--s 0.8), one for each (--weight 2,1,1),
or NAME=VALUE for one (--limit "CO2=400000", --s 3=0.4), and may be repeated.`;

const EXIT_STATUS = `
Exit status: 0 a plan, 1 infeasible, 2 bad input or usage, 3 an internal fault.
"ncpa help solve" lists a command's options.`;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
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
  if (name === "export") command.option("--out <file.lp>", "write the model there instead of printing it");
  else command.option("--out <file>", "also write a workbook (.xlsx), or a plan's shipments (.csv)");
  command.option("--overwrite", "let --out replace a file that may hold your own work");
  MODEL_COMMANDS[name].addOptions?.(command);
  if (name !== "check") return;
  command
    .optionsGroup("Input:")
    .requiredOption("--plan <file>", "your plan: a table or a list (.xlsx, .csv), or what --json printed")
    .option("--plan-sheet <name>", "the sheet that holds your plan");
}

function addInputOptions(command: Command): void {
  // The two flags share one list, since their order is that of the objectives.
  const aim = (sense: Sense) => (text: string) =>
    void command.setOptionValue("aims", [...(command.opts<Flags>().aims ?? []), { sense, text }]);
  command
    .optionsGroup("Input:")
    .option("--sheet <name>", "read the model on this sheet")
    .option("--model <name>", "which of a workbook's models to use, by name or number")
    .option("--minimise <cell>", "add a cell of a Solver model, or a column, as an objective", aim("min"))
    .option("--maximise <cell>", "the same, for one of which more is better", aim("max"))
    .option("--lanes <range>", "add a table of lanes; with --sites, use only the ranges given", collect)
    .option("--sites <range>", "add a table of sites", collect)
    .option("--role <column=role>", 'what a heading or a range is; "ncpa tables" lists the roles', collect)
    .option("--answer <question=number>", "settle a question that the tables leave open", collect)
    .option("--encoding <name>", "of a text file that is not Unicode (default: windows-1252)", encoding)
    .option("--separator <character>", "of a CSV file (default: found by itself)", separator);
}

function helpOf({ hint, type, choices, default: usual }: Setting): string {
  const values = choices.map(({ value }) => (value === usual ? `${value} (default)` : `${value}`));
  if (type === "choice") return listed(values, "or");
  const text = hint.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, "");
  return type === "number" && usual !== undefined ? `${text} (default: ${usual})` : text;
}

function addSettings(command: Command): void {
  command.optionsGroup("Settings, which replace those in the file:");
  for (const setting of Object.values(MODEL_SETTINGS)) {
    command.option(setting.flag, helpOf(setting));
    if (setting.type === "switch") command.option(setting.flag.replace("--", "--no-"), "the opposite");
  }
  command
    .optionsGroup("Settings for objectives:")
    .option("--objective <name>", "use only this objective; repeat it for several", collect);
  for (const setting of Object.values(CRITERION_SETTINGS))
    command.option(setting.flag, helpOf(setting), collect);
  command.addHelpText("after", EACH_OBJECTIVE);
}

function fileCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument(
      "<files...>",
      "workbooks (.xlsx) and tables (.csv), read as one workbook; or one problem (.json)",
    )
    .optionsGroup("Output:")
    .option("--json", "print one JSON value instead of text");
}

/** Runs `ncpa` with these arguments, and gives its exit status. */
export async function runProgram(args: string[], terminal: Terminal): Promise<number> {
  const { stdout, stderr } = terminal;
  let status = EXIT.plan;
  const program = new Command("ncpa")
    .description(
      "Plans shipments under several conflicting objectives, with fuzzy costs, supplies and demands.",
    )
    .version(packageJson.version)
    .addHelpText("after", EXIT_STATUS)
    .showHelpAfterError('"ncpa --help" lists the commands and "ncpa help COMMAND" their options.')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .exitOverride();

  for (const name of Object.keys(MODEL_COMMANDS) as ModelCommand[]) {
    const command = fileCommand(program, name, MODEL_COMMANDS[name].description).action(
      async (files: string[], flags: Flags) => void (status = await runCommand(name, files, flags, terminal)),
    );
    addOutputOptions(command, name);
    addInputOptions(command);
    addSettings(command);
  }

  const tables = fileCommand(program, "tables", "show what each column is taken for, without solving");
  addInputOptions(tables);
  tables.action(async (files: string[], flags: Flags) => {
    const { tablesText } = await import(/* webpackChunkName: "tables" */ "./tables-command");
    stdout.write(await tablesText(files, flags));
  });

  program
    .command("serve")
    .description("serve the Excel add-in and its manifest over HTTPS, to this computer")
    .option("--port <port>", "0 takes any free port", wholeNumber(0, 65_535), 3000)
    .option("--cert <file>", "a certificate for localhost, in PEM")
    .option("--key <file>", "its private key")
    .action(async (flags) => (await import(/* webpackChunkName: "serve" */ "./serve/serve")).serve(flags));

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) return fail(error, stderr);
    return error.exitCode === 0 ? EXIT.plan : EXIT.badInput;
  }
}
