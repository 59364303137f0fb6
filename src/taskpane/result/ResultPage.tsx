import type { ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import type { Infeasible } from "../../model/result";
import { NO_PLAN } from "../../report/digest/verdict";
import type { Overview } from "../../worker/answers";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { Notes } from "../shared/Notes";
import { PageHeading } from "../shared/PageHeading";
import { Section } from "../shared/Section";
import { sayNotices, useSay } from "../shared/sentences";
import type { ResultActions } from "./actions";
import { shortageCures } from "./cures";
import { CureButtons } from "./Leading";
import { PlanResult } from "./PlanResult";
import { ResultSheets } from "./ResultSheets";
import type { Latest } from "./use-solve";

function NoPlan({
  outcome: { reason, shortage, notices },
  overview,
  actions,
}: {
  outcome: Infeasible;
  overview: Overview;
  actions: ResultActions;
}): ReactNode {
  const layout = useLayout();
  const say = useSay(overview);
  const cures = shortage && actions.ownRules && (
    <CureButtons cures={shortageCures(overview)} actions={actions} />
  );
  return (
    <>
      <PageHeading>{NO_PLAN}</PageHeading>
      <Message intent="warning" actions={cures}>
        {say(reason)}
      </Message>
      <p className={layout.hint}>
        Nothing was written. {cures ? "Choose how to meet the shortage, or change" : "Change"} the cells or
        the settings and solve again.
      </p>
      <Notes notices={sayNotices(notices, say)} />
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
  actions: ResultActions;
}

export function ResultPage({ model, named, latest, stale, changes, actions }: Props): ReactNode {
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
      {latest.outcome.status === "infeasible" ? (
        <NoPlan outcome={latest.outcome} overview={latest.overview} actions={actions} />
      ) : (
        <PlanResult model={model} latest={latest} plan={latest.outcome} actions={actions} />
      )}
      <Section title="Results in this workbook">{sheets}</Section>
    </>
  );
}
