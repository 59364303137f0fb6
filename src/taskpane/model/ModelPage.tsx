import type { ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import type { AnySetup } from "../../read/setup";
import type { Inspection, Overview } from "../../worker/answers";
import { Message } from "../shared/Message";
import { Notes } from "../shared/Notes";
import { NoticeList } from "../shared/NoticeList";
import { useNumbers } from "../shared/numbers";
import { onDemand } from "../shared/on-demand";
import { Section } from "../shared/Section";
import type { Reading } from "../use-reading";
import { Wishes } from "../wishes/Wishes";
import { editOf, isFinished, withEachObjective, type Edit } from "./edits";
import { Findings } from "./Findings";
import { NamedObjectives } from "./NamedObjectives";
import { NetworkTables } from "./NetworkTables";
import { Settings } from "./Settings";
import { TableauTables } from "./TableauTables";

const SolverModel = onDemand(
  "the Solver model",
  () => import(/* webpackChunkName: "solver-pane" */ "../solver/SolverModel"),
);

function nextStep(setup: AnySetup): string {
  if (setup.kind)
    return "In the sheet, select a table of lanes with its headings and names, and add it. Then do the same with each table of sites.";
  const { objectives, supply } = setup;
  if (objectives.length === 0) {
    return "In the sheet, select a table of costs, times or profits, with its names. Then add it as an objective.";
  }
  return `In the sheet, select the ${supply.length === 0 ? "supplies" : "demands"}, with their names. Then press Use selection beside ${supply.length === 0 ? "Supply" : "Demand"}.`;
}

/** Solver's target may have been turned round since the model was saved, and a limit's words depend on that. */
function withSensesRead(setup: AnySetup, overview?: Overview | null): AnySetup {
  if (setup.kind !== "solver") return setup;
  return withEachObjective(setup, ({ name, sense }) => ({
    sense: overview?.objectives.find((read) => read.name === name)?.sense ?? sense,
  }));
}

interface Props {
  model: SavedModel;
  revision: number;
  inspection: Reading<Inspection>;
  /** Set while the page is out of sight, or a solve runs. */
  paused: boolean;
  edit: Edit<AnySetup>;
}

export function ModelPage({ model, revision, inspection, paused, edit }: Props): ReactNode {
  const { count } = useNumbers();
  const { id, notices, faults } = model;
  const setup = withSensesRead(model.setup, inspection.value?.overview);
  const finished = isFinished(setup);
  const overview = finished ? inspection.value?.overview : undefined;
  const remarks = overview?.notices ?? [];
  return (
    <>
      {finished || faults.length > 0 ? (
        <Findings inspection={faults.length > 0 ? { value: { overview: null, faults } } : inspection} />
      ) : (
        <div role="status">
          <Message intent="info">{nextStep(setup)}</Message>
        </div>
      )}
      <Notes notices={notices} />
      {setup.kind === "solver" && (
        <SolverModel setup={setup} edit={editOf(setup, edit)} revision={revision} />
      )}
      {finished && <Wishes {...{ id, revision, setup, overview, paused, edit }} />}
      {setup.kind === "network" && <NetworkTables setup={setup} edit={editOf(setup, edit)} />}
      {setup.kind ? (
        <NamedObjectives setup={setup} edit={editOf(setup, edit)} />
      ) : (
        <TableauTables setup={setup} overview={overview} edit={edit} />
      )}
      {remarks.length > 0 && (
        <Section title="Notes on your cells" badge={count(remarks.length)} summary="They do not stop a solve">
          <NoticeList notices={remarks} />
        </Section>
      )}
      <Settings setup={setup} overview={overview} edit={edit} />
    </>
  );
}
