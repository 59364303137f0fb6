import { useEffect, useEffectEvent, useState } from "react";
import { solveModel, type SolvedModel } from "../../excel/flows";
import { InputError } from "../../model/notice";
import { NO_PLAN } from "../../report/digest/verdict";
import type { Page } from "../Pages";
import { useAnnounce } from "../shared/announce";
import { useNumbers, type Numbers } from "../shared/numbers";
import { sayingFor } from "../shared/sentences";
import { useTask, type Task } from "../shared/use-task";
import { counted } from "../shared/words";

/** The last solve, with the revision of the model at which it began. */
export type Latest = SolvedModel & { revision: number };

interface Question {
  id: string;
  revision: number;
  saved(): Promise<boolean>;
  solveAtOnce?: boolean;
  go(page: Page): void;
}

function spokenOutcome({ outcome, overview }: SolvedModel, numbers: Numbers): string {
  const say = sayingFor(overview, numbers);
  if (outcome.status === "infeasible") return `${NO_PLAN}. ${say(outcome.reason)}`;
  const { verdict, leading, totals } = outcome.digest;
  const values = totals.map(({ name, text }) => `${name}: ${text}.`);
  return say(
    [`${verdict.title}.`, verdict.text, ...leading.map(({ message }) => message), ...values].join(" "),
  );
}

export function useSolve({ id, revision, saved, solveAtOnce, go }: Question): {
  task: Task;
  latest?: Latest;
  solve(): void;
} {
  const task = useTask();
  const announce = useAnnounce();
  const numbers = useNumbers();
  const [latest, setLatest] = useState<Latest>();

  function solve(): void {
    // Text that a field refused was never saved, so solving now would quietly use the value before it.
    const refused = document.querySelector<HTMLElement>("main input[aria-invalid=true]:not([hidden] *)");
    if (refused) return refused.focus();
    // Likewise a rule that has been filled in is meant for this solve.
    document.querySelector<HTMLElement>("main [data-unsaved]:not([hidden] *)")?.click();
    void task.run("Reading the workbook", async (signal, onProgress, stop) => {
      // A setting typed just before the click belongs to this solve.
      if (!(await saved())) return;
      try {
        const solved = await solveModel(id, { signal, onProgress, stop });
        signal.throwIfAborted();
        setLatest({ ...solved, revision });
        go("Result");
        announce(spokenOutcome(solved, numbers));
      } catch (error) {
        if (error instanceof InputError) {
          go("Model");
          announce(`Not solved: ${counted(error.faults.length, "thing", numbers)} to mend.`);
        }
        throw error;
      }
    });
  }

  const begin = useEffectEvent(() => solveAtOnce && solve());
  useEffect(() => void begin(), []);
  // A refusal of the input says nothing about cells that have changed since.
  const forget = useEffectEvent(() => task.fault?.error instanceof InputError && task.dismiss());
  useEffect(() => void forget(), [revision]);

  return { task, latest, solve };
}
