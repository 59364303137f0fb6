import { checkOutput, checkReplaceable, isCsv, writeOutput } from "../files/write-file";
import { keptOutcome, openEngine } from "../methods/engine";
import { heldPlanNotices } from "../read/solver/sheet-model";
import { loadGlpk } from "../solver/glpk";
import { resultAnswer, type Answer } from "./answer";
import { EXIT, usageError } from "./exit";
import type { Flags, ModelCommand } from "./flags";
import { harmlessLines } from "./harmless";
import type { Input } from "./input";
import { untilInterrupted } from "./interrupt";
import { loadInput } from "./load-input";
import { ProgressLine } from "./progress-line";
import type { Terminal } from "./terminal";

/** Reads the files, answers the command, and prints and writes the answer. Gives the exit status. */
export async function runCommand(
  command: ModelCommand,
  files: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<number> {
  const { out, plan } = flags;
  if (out !== undefined)
    checkOutput(out, command === "export" ? "text" : "workbook", plan ? [...files, plan] : files);
  if (out !== undefined && !flags.overwrite) checkReplaceable(out);
  // GLPK compiles on other threads while the files are read.
  const [, input] = await Promise.all([loadGlpk(), loadInput(files, flags)]);
  const answer = await answerCommand(
    command,
    input,
    flags,
    new ProgressLine(terminal.stderr, command === "solve"),
  );
  if (!answer) return EXIT.interrupted;

  const json = flags.json && JSON.stringify({ ...answer.json(), found: input.found });
  if (out !== undefined && answer.file) {
    const contents = isCsv(out) ? answer.csv : answer.file;
    if (!contents)
      throw usageError(
        "A CSV file holds one plan, and this answer is not one. Give --out a name that ends in .xlsx.",
      );
    writeOutput(out, await contents());
  }
  if (json) terminal.stdout.write(`${json}\n`);
  else await printText(answer, input, terminal, out);
  return answer.infeasible ? EXIT.infeasible : EXIT.plan;
}

/** Null if Ctrl-C came before any plan. */
async function answerCommand(
  command: ModelCommand,
  input: Input,
  flags: Flags,
  progress: ProgressLine,
): Promise<Answer | null> {
  const { model, found } = input;
  try {
    const engine = await openEngine(model, progress.show);
    if (command === "solve") {
      const outcome =
        untilInterrupted(() => engine.solve()) ??
        (progress.search && keptOutcome(model, progress.search.kept));
      if (!outcome) return null;
      const notices = [...heldPlanNotices(model, outcome), ...outcome.notices];
      return resultAnswer(
        model,
        { ...outcome, notices },
        { modelName: found?.saved ? found.model : undefined },
      );
    }
    const { analysisAnswer, exportAnswer } = await import(
      /* webpackChunkName: "analyses" */ "./analysis-answer"
    );
    if (command === "export") return exportAnswer(engine, flags);
    return await analysisAnswer(command, engine, input, flags, progress.show);
  } finally {
    progress.clear();
  }
}

async function printText(
  answer: Answer,
  { description = [] }: Input,
  { stdout, stderr }: Terminal,
  out?: string,
): Promise<void> {
  const written = answer.file ? `Written to ${out}` : `Nothing was written to ${out}`;
  const paragraphs = [
    harmlessLines(description),
    await answer.text(stdout.columns || undefined),
    harmlessLines(out === undefined ? [] : [written]),
  ];
  const text = paragraphs.filter((paragraph) => paragraph !== "").join("\n");
  if (answer.verbatim !== undefined) stderr.write(text);
  stdout.write(answer.verbatim ?? text);
}
