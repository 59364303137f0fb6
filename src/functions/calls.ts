import type { Front, NoPlan } from "../analysis/types";
import type { Area, Book } from "../cells/book";
import type { CellFunction } from "../arguments/cell-by-cell";
import type { Spill } from "../arguments/operands";
import type { Display } from "../arguments/options";
import { WorkerClient } from "../worker/client";
import type { FormulaAnswer } from "../worker/formula-tasks";
import type { Question } from "../worker/tasks";
import { gather, type Argument } from "./arguments";
import { cellError } from "./cell-error";
import { deliver } from "./deliver";
import { SharedWork } from "./shared-work";
import { frontSpill, SOLVED_SPILLS } from "./spills";

const ANSWERS_KEPT = 16;

// Two workers, so that the quick functions never wait for a solve.
const cellWorker = new WorkerClient();
const solveWorker = new WorkerClient();
const solves = new SharedWork<FormulaAnswer>(ANSWERS_KEPT);
const fronts = new SharedWork<{ front: Front | NoPlan; display: Display }>(ANSWERS_KEPT);

type Named = Record<string, Argument["values"]>;

function labelled(named: Named): Argument[] {
  return Object.entries(named).map(([label, values]) => ({ label, values }));
}

/** Stands for the arguments, so that what is remembered of a call does not grow with its tables. */
async function digest(given: { book: Book; areas: (Area | null)[] }): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(given)));
  return new Uint32Array(hash).join();
}

export async function cellByCell(
  name: CellFunction,
  named: Named,
  invocation: CustomFunctions.Invocation,
): Promise<Spill> {
  try {
    const { book, areas } = await gather(name, labelled(named), invocation);
    const spill = await cellWorker.run("cellByCell", book, { name, areas });
    return await deliver(spill, "Split the range between several formulas, or use desktop Excel.");
  } catch (error) {
    throw cellError(error);
  }
}

export async function solving(
  name: keyof typeof SOLVED_SPILLS | "FRONT",
  named: Named,
  tables: Argument["values"][] | null,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<Spill> {
  const caller = new AbortController();
  invocation.onCanceled = () => caller.abort();
  try {
    const given = [
      ...labelled(named),
      ...(tables ?? []).map((values, k) => ({ label: `table ${k + 1}`, values })),
    ];
    const { book, areas } = await gather(name, given, invocation);
    const solve = name === "NETWORK" ? "formulaNetwork" : "formulaSolve";
    const key = solve + (await digest({ book, areas }));
    const ask =
      <Task extends "formulaFront" | typeof solve>(task: Task) =>
      (signal: AbortSignal) =>
        solveWorker.run(task, book, { areas } as Question<Task>, { signal });
    const spill =
      name === "FRONT"
        ? frontSpill(await fronts.get(key, caller.signal, ask("formulaFront")))
        : SOLVED_SPILLS[name](await solves.get(key, caller.signal, ask(solve)));
    const cure = name === "SOLVE" ? 'Give the option "layout=list", or solve' : "Solve";
    return await deliver(spill, `${cure} in the task pane.`);
  } catch (error) {
    throw cellError(error);
  }
}
