import { Button, mergeClasses } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { whyNot, type Topic } from "../../analysis/catalogue";
import { describeFault } from "../../excel/faults";
import type { SavedModel } from "../../excel/models";
import type { Plan } from "../../worker/answers";
import { SheetLink } from "../shared/CellLink";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { Notes } from "../shared/Notes";
import { onDemand } from "../shared/on-demand";
import { PageHeading } from "../shared/PageHeading";
import { PlanPicture } from "../shared/PlanPicture";
import { sayNotices, useSay } from "../shared/sentences";
import type { ResultActions } from "./actions";
import { Degrees } from "./Degrees";
import { Leading } from "./Leading";
import { ObjectiveScores } from "./ObjectiveScores";
import { Openings, SiteUses } from "./Sites";
import type { Latest } from "./use-solve";

const PlanMap = onDemand("the map", () => import(/* webpackChunkName: "map" */ "../plan/PlanMap"));

const SolverResult = onDemand(
  "the changing cells",
  () => import(/* webpackChunkName: "solver-pane" */ "../solver/SolverResult"),
);

const NEXT_QUESTIONS: [Topic, string][] = [
  ["scenarios", "What if…"],
  ["risk", "How sure is this?"],
  ["depots", "How many depots?"],
];

interface Props {
  model: SavedModel;
  latest: Latest;
  plan: Plan;
  actions: ResultActions;
}

/** A plan in the order in which a planner needs it: what to know, the totals, the shipments, the sites, the method. */
export function PlanResult({ model, latest, plan, actions }: Props): ReactNode {
  const layout = useLayout();
  const { overview, sheet, writeFault } = latest;
  const { digest, flows, places } = plan;
  const { setup } = model;
  const say = useSay(overview);
  const drawn = useMemo(() => ({ ...overview, flows, places }), [overview, flows, places]);
  return (
    <>
      <PageHeading text={say(digest.verdict.text)}>{digest.verdict.title}</PageHeading>
      <Leading notices={sayNotices(digest.leading, say)} overview={overview} actions={actions} />
      <Openings digest={digest} />
      <ObjectiveScores plan={plan} say={say} />
      {digest.restrictions.length > 0 && (
        <ul className={mergeClasses(layout.list, layout.tight)} aria-label="Limits and rules">
          {digest.restrictions.map(({ binds, text }, key) => (
            <li key={key} className={binds ? layout.text : layout.hint}>
              {say(text)}
            </li>
          ))}
        </ul>
      )}
      {writeFault !== undefined && (
        <Message intent="warning" title="Solved, but no result sheet was written">
          {describeFault(writeFault).message}
        </Message>
      )}
      {sheet && (
        <p className={layout.text}>
          The full report is on the sheet <SheetLink sheet={sheet} />.
        </p>
      )}
      <div className={layout.row} role="group" aria-label="Next questions">
        <Button size="small" onClick={actions.showWishes}>
          {digest.totals.length > 1 ? "Priorities and limits" : "Limits and rules"}
        </Button>
        {NEXT_QUESTIONS.filter(([topic]) => !whyNot(topic, overview.traits)).map(([topic, words]) => (
          <Button key={topic} size="small" onClick={() => actions.explore(topic)}>
            {words}
          </Button>
        ))}
      </div>
      {setup.kind === "solver" && <SolverResult sheet={setup.sheet} plan={plan} />}
      {places.length > 1 && <PlanMap plan={drawn} name={model.setup.name} />}
      {!overview.linear && <PlanPicture plan={drawn} />}
      <SiteUses digest={digest} />
      <Notes notices={sayNotices(digest.notes, say)} />
      {digest.compromise && (
        <Degrees
          summary={plan}
          weighted={new Set(overview.objectives.map(({ weight = 1 }) => weight)).size > 1}
        />
      )}
    </>
  );
}
