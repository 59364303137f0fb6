import { Engine } from "../methods/engine";
import { loadGlpk, type Glpk } from "../solver/glpk";
import { solveAnswer, type Answer } from "./answer";
import { EXIT } from "./exit";
import type { Flags, ModelCommand } from "./flags";
import { harmlessLines } from "./harmless";
import { loadInput, type Input } from "./load-input";
import { ProgressLine } from "./progress-line";
import { checkOutput, checkReplaceable, writeOutput } from "../files/write-file";

/** Reads the file, answers the command, and prints and writes the answer. */
export async function runCommand(command: ModelCommand, file: string, flags: Flags): Promise<void> {
  const { out, plan = file } = flags;
  if (out !== undefined) checkOutput(out, command === "export" ? "text" : "workbook", [file, plan]);
  if (out !== undefined && !flags.overwrite) checkReplaceable(out);
  // GLPK compiles on other threads while the file is read.
  const [glpk, input] = await Promise.all([loadGlpk(), loadInput(file, flags)]);
  const answer = await answerCommand(command, glpk, input, flags);

  const json = flags.json && JSON.stringify({ ...answer.json(), found: input.found });
  if (out !== undefined && answer.file) writeOutput(out, await answer.file());
  process.exitCode = answer.infeasible ? EXIT.infeasible : EXIT.plan;
  if (json) process.stdout.write(`${json}\n`);
  else await printText(answer, input, out);
}

async function answerCommand(command: ModelCommand, glpk: Glpk, input: Input, flags: Flags): Promise<Answer> {
  const progress = new ProgressLine(process.stderr);
  const engine = new Engine(glpk, input.model, progress.show);
  try {
    if (command === "solve") return solveAnswer(engine, input.found?.saved ? input.found.model : undefined);
    const { analysisAnswer, exportAnswer } = await import(
      /* webpackChunkName: "analyses" */ "./analysis-answer"
    );
    if (command === "export") return exportAnswer(engine, flags);
    return await analysisAnswer(command, engine, input, flags, progress.show);
  } finally {
    progress.clear();
  }
}

async function printText(answer: Answer, { description = [] }: Input, out?: string): Promise<void> {
  const written = answer.file ? `Written to ${out}` : `Nothing was written to ${out}`;
  const paragraphs = [
    harmlessLines(description),
    await answer.text(process.stdout.columns || undefined),
    harmlessLines(out === undefined ? [] : [written]),
  ];
  const text = paragraphs.filter((paragraph) => paragraph !== "").join("\n");
  if (answer.verbatim !== undefined) process.stderr.write(text);
  process.stdout.write(answer.verbatim ?? text);
}
