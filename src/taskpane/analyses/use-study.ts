import { useCallback, useEffect, useEffectEvent, useState } from "react";
import { ANALYSES, type Topic } from "../../analysis/catalogue";
import type { Control } from "../../worker/client";
import { useAnnounce } from "../shared/announce";
import { useNumbers } from "../shared/numbers";
import { sayingFor } from "../shared/sentences";
import { useTask, type Task } from "../shared/use-task";
import { useReading } from "../use-reading";
import { isOutOfDate, runStudy, type Found, type Study } from "./study";

export interface Studying {
  task: Task;
  study?: Study;
  /** Counts the runs, so that a view can start afresh with each. */
  runs: number;
  outOfDate: boolean;
  /** The sheet that was last written. */
  written?: string;
  run(): void;
  /** Puts another analysis of the same data in the study's place. */
  replace(found: Found): void;
  write(writeSheet: (control: Control) => Promise<string>): void;
}

/** Runs an analysis as soon as it is opened; a check waits for the user to select a plan. */
export function useStudy(topic: Topic, model: string, revision: number): Studying {
  const task = useTask();
  const announce = useAnnounce();
  const numbers = useNumbers();
  const [state, setState] = useState<{ study?: Study; runs: number; revision: number; written?: string }>({
    runs: 0,
    revision,
  });
  const { study, runs, written } = state;

  function run(): void {
    void task.run("Reading the workbook", async (signal, onProgress) => {
      // What was found earlier must not pass for the answer to a run that then fails.
      setState((old) => ({ runs: old.runs, revision }));
      const study = await runStudy(topic, model, { signal, onProgress });
      signal.throwIfAborted();
      setState((old) => ({ study, revision, runs: old.runs + 1 }));
      const { found, overview } = study;
      const chief = found.kind === "infeasible" ? found.reason : (found.findings[0] ?? "done.");
      announce(`${ANALYSES[topic].title}: ${sayingFor(overview, numbers)(chief)}`);
    });
  }
  const start = useEffectEvent(run);
  useEffect(() => void (topic !== "check" && start()), [topic]);

  // The revision only says that something may have changed; the cells say whether it did.
  const { inputs, fingerprint } = study ?? {};
  const compare = useCallback(
    async () => (inputs && fingerprint && (await isOutOfDate({ inputs, fingerprint })) ? inputs : null),
    [inputs, fingerprint],
  );
  const changed = useReading(compare, revision, revision === state.revision || task.running).value;
  const outOfDate = Boolean(changed) && changed === inputs;
  useEffect(() => void (outOfDate && announce("This analysis is out of date.")), [outOfDate, announce]);

  return {
    task,
    study,
    runs,
    written,
    outOfDate,
    run,
    replace: useCallback(
      (found) =>
        setState((old) => ({ ...old, study: old.study && { ...old.study, found }, written: undefined })),
      [],
    ),
    write(writeSheet) {
      void task.run("Writing the sheet", async (signal, onProgress) => {
        const written = await writeSheet({ signal, onProgress });
        setState((old) => ({ ...old, written }));
        announce(`Written to the sheet ${written}.`);
      });
    },
  };
}
