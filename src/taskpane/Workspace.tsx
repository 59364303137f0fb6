import { Button, mergeClasses } from "@fluentui/react-components";
import { Play20Filled } from "@fluentui/react-icons";
import { useCallback, useState, type ReactNode } from "react";
import type { Topic } from "../analysis/catalogue";
import { describeFault } from "../excel/faults";
import { inspectModel } from "../excel/flows";
import { createModel, type SavedModel } from "../excel/models";
import { InputError } from "../model/notice";
import { Frame } from "./Frame";
import { isFinished, withOptions } from "./model/edits";
import { FOLDS } from "./model/folds";
import { ModelHeading } from "./model/ModelHeading";
import { ModelPage } from "./model/ModelPage";
import { ModelSection } from "./model/ModelSection";
import { Pages, type Page } from "./Pages";
import type { ResultActions } from "./result/actions";
import { ResultPage } from "./result/ResultPage";
import { useSolve } from "./result/use-solve";
import { useStale } from "./result/use-stale";
import { FaultMessage } from "./shared/FaultMessage";
import { useLayout } from "./shared/layout";
import { onDemand } from "./shared/on-demand";
import { SoughtFold } from "./shared/Section";
import { TaskProgress } from "./shared/TaskProgress";
import type { Models } from "./use-models";
import { useReading } from "./use-reading";

const Analyses = onDemand(
  "the analyses",
  () => import(/* webpackChunkName: "analyses" */ "./analyses/Analyses"),
);

interface Props {
  model: SavedModel;
  models: Models;
  solveAtOnce?: boolean;
  onSwitch(id: string): void;
  onAdd(): void;
  onCopied(copy: SavedModel): void;
}

/** One model's three pages. A page that was opened stays mounted, so that it is found as it was left. */
export default function Workspace({
  model,
  models,
  solveAtOnce,
  onSwitch,
  onAdd,
  onCopied,
}: Props): ReactNode {
  const layout = useLayout();
  const { id, setup } = model;
  const { all = [], saved, saveFault, readFault } = models;
  const revision = models.revision(id);
  const [{ page, explored, turn }, setPlace] = useState({ page: "Model" as Page, explored: false, turn: 0 });
  const [asked, setAsked] = useState<{ topic?: Topic; count: number }>({ count: 0 });
  const [sought, setSought] = useState<{ title: string }>();
  const go = (page: Page): void =>
    setPlace((old) => ({ page, explored: old.explored || page === "Explore", turn: old.turn + 1 }));
  function showFold(title: string): void {
    go("Model");
    setSought({ title });
  }

  const { task, solve, latest } = useSolve({ id, revision, saved, solveAtOnce, go });
  const stale = useStale(model, revision, latest, task.running);
  const inspect = useCallback(() => saved().then(() => inspectModel(id)), [id, saved]);
  const paused = task.running || page !== "Model";
  const inspection = useReading(inspect, revision, paused || !isFinished(setup));
  const listed = task.fault?.error instanceof InputError && Boolean(inspection.value?.faults.length);
  const edit = (change: Parameters<Models["edit"]>[1]): void => models.edit(id, change);
  const actions: ResultActions = {
    busy: task.running,
    ownRules: setup.kind !== "solver",
    solveWith(options) {
      edit((old) => withOptions(old, options));
      solve();
    },
    showTables: () => showFold(FOLDS.tables),
    showWishes: () => showFold(FOLDS.wishes),
    explore(topic) {
      setAsked(({ count }) => ({ topic, count: count + 1 }));
      go("Explore");
    },
  };

  // In a read-only workbook a new model is held in memory, where it can be changed.
  function solveCopy(): void {
    const [wanted] = saveFault!.wanted([model]);
    saveFault!.dismiss();
    if (wanted) void task.run("Copying the model", async () => onCopied(await createModel(wanted.setup)));
  }

  const body = (name: Page, content: ReactNode): ReactNode => (
    <div hidden={page !== name} className={mergeClasses(page === name && layout.stack)}>
      {content}
    </div>
  );
  const footer = task.progress ? (
    <TaskProgress progress={task.progress} cancel={task.cancel} keep={task.stop} />
  ) : (
    page !== "Explore" && (
      <Button
        appearance="primary"
        icon={<Play20Filled />}
        disabledFocusable={!isFinished(setup)}
        onClick={solve}
      >
        {latest ? "Solve again" : "Solve"}
      </Button>
    )
  );

  return (
    <Frame page={`${turn}`} navigation={<Pages current={page} stale={stale} onChange={go} />} footer={footer}>
      {saveFault && (
        <FaultMessage title="Your change was not saved" {...saveFault}>
          {describeFault(saveFault.error).code === "read-only" && (
            <Button size="small" disabledFocusable={task.running} onClick={solveCopy}>
              Solve without saving
            </Button>
          )}
        </FaultMessage>
      )}
      {task.fault && !listed && (
        <FaultMessage title="Not solved" {...task.fault} retry={solve} dismiss={task.dismiss} />
      )}
      {readFault && <FaultMessage title="The pane may be behind the workbook" {...readFault} />}
      {body(
        "Model",
        <SoughtFold value={{ sought, seek: showFold }}>
          <ModelHeading model={model} all={all} onSwitch={onSwitch} onAdd={onAdd} />
          <ModelPage model={model} revision={revision} inspection={inspection} paused={paused} edit={edit} />
          <ModelSection model={model} all={all} edit={edit} onDelete={() => models.remove(id)} />
        </SoughtFold>,
      )}
      {page === "Result" && (
        <ResultPage
          named={all.length > 1}
          model={model}
          latest={latest}
          stale={stale}
          changes={models.changes}
          actions={actions}
        />
      )}
      {explored &&
        body(
          "Explore",
          <Analyses
            key={asked.count}
            topic={asked.topic}
            traits={(latest && !stale ? latest : inspection.value)?.overview?.traits}
            setup={setup}
            revision={revision}
            onSetupChange={(changed) => edit(() => changed)}
          />,
        )}
    </Frame>
  );
}
