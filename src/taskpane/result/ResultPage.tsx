import { useMemo, type ReactNode } from "react";
import { describeFault } from "../../excel/faults";
import type { SavedModel } from "../../excel/models";
import { SheetLink } from "../shared/CellLink";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { Notes } from "../shared/Notes";
import { useNumbers } from "../shared/numbers";
import { PageHeading } from "../shared/PageHeading";
import { PlanPicture } from "../shared/PlanPicture";
import { Section } from "../shared/Section";
import { sayNotices, useSay } from "../shared/sentences";
import { Degrees } from "./Degrees";
import { ObjectiveScores } from "./ObjectiveScores";
import { ResultSheets } from "./ResultSheets";
import type { Latest } from "./use-solve";
import { NO_PLAN, verdict } from "./verdict";

function Outcome({ latest: { outcome, overview, sheet, writeFault } }: { latest: Latest }): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const say = useSay(overview);
  const notes = <Notes notices={sayNotices(outcome.notices, say)} />;
  const plan = useMemo(
    () => ({ ...overview, flows: "flows" in outcome ? outcome.flows : [] }),
    [overview, outcome],
  );
  if (outcome.status === "infeasible") {
    return (
      <>
        <PageHeading>{NO_PLAN}</PageHeading>
        <Message intent="warning">{say(outcome.reason)}</Message>
        <p className={layout.hint}>
          Nothing was written. Change the cells, or the settings on the Model page, and solve again.
        </p>
        {notes}
      </>
    );
  }
  const { title, text } = verdict(outcome, numbers);
  return (
    <>
      {writeFault !== undefined && (
        <Message intent="warning" title="Solved, but no result sheet was written">
          {describeFault(writeFault).message}
        </Message>
      )}
      <PageHeading text={text}>{title}</PageHeading>
      <ObjectiveScores objectives={outcome.objectives} />
      <PlanPicture plan={plan} />
      {sheet && (
        <p className={layout.text}>
          The full report is on the sheet <SheetLink sheet={sheet} />.
        </p>
      )}
      {notes}
      <Degrees summary={outcome} />
    </>
  );
}

interface Props {
  model: SavedModel;
  latest?: Latest;
  /** Whether to say which model this is. */
  named: boolean;
  stale: boolean;
  changes: number;
}

export function ResultPage({ model, named, latest, stale, changes }: Props): ReactNode {
  const layout = useLayout();
  const name = named && <p className={layout.hint}>Model: {model.setup.name}</p>;
  const sheets = <ResultSheets model={model} changes={changes} />;
  if (!latest) {
    return (
      <>
        {name}
        <PageHeading text="Press Solve to see a plan here. It is also written to a new sheet.">
          Results
        </PageHeading>
        {sheets}
      </>
    );
  }
  return (
    <>
      {name}
      {stale && (
        <Message intent="warning" title="Out of date">
          The model or its cells have changed since this was solved.
        </Message>
      )}
      <Outcome latest={latest} />
      <Section title="Results in this workbook">{sheets}</Section>
    </>
  );
}
