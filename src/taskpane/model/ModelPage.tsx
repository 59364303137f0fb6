import type { ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import type { Setup, SiteTable } from "../../read/setup";
import type { Inspection } from "../../worker/answers";
import { Message } from "../shared/Message";
import { Notes } from "../shared/Notes";
import { NoticeList } from "../shared/NoticeList";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import type { Reading } from "../use-reading";
import { isFinished, type Edit } from "./edits";
import { Findings } from "./Findings";
import { Objectives } from "./Objectives";
import { Settings } from "./Settings";
import { LaneTableField, SiteTableField } from "./TableFields";
import { whereIs } from "./where";

function nextStep({ objectives, supply }: Setup): string {
  if (objectives.length === 0) {
    return "In the sheet, select a table of costs, times or profits, with its names. Then add it as an objective.";
  }
  return `In the sheet, select the ${supply.length === 0 ? "supplies" : "demands"}, with their names. Then press Use selection beside ${supply.length === 0 ? "Supply" : "Demand"}.`;
}

function Limits({ setup, edit }: { setup: Setup; edit: Edit<Setup> }): ReactNode {
  const tables = [setup.supply[0], setup.demand[0], setup.capacity].filter((table) => table !== undefined);
  // A table picked by hand stands alone: the repeats found with the old one may no longer be meant.
  const editSide =
    (side: "supply" | "demand"): Edit<SiteTable | undefined> =>
    (change) =>
      edit((old) => ({ ...old, [side]: [change(old[side][0]) ?? []].flat() }));
  return (
    <Section
      title="Supply, demand and capacity"
      summary={tables.map(whereIs).join(" · ") || "Still to be picked"}
      startOpen={!isFinished(setup)}
    >
      <SiteTableField
        label="Supply"
        empty="What each source has"
        table={setup.supply[0]}
        edit={editSide("supply")}
      />
      <SiteTableField
        label="Demand"
        empty="What each destination needs"
        table={setup.demand[0]}
        edit={editSide("demand")}
      />
      <LaneTableField
        label="Lane capacity"
        empty="No limits"
        setup={setup}
        table={setup.capacity}
        edit={(change) => edit((old) => ({ ...old, capacity: change(old.capacity) }))}
      />
    </Section>
  );
}

interface Props {
  model: SavedModel;
  inspection: Reading<Inspection>;
  edit: Edit<Setup>;
}

export function ModelPage({ model: { setup, notices, faults }, inspection, edit }: Props): ReactNode {
  const { count } = useNumbers();
  const finished = isFinished(setup);
  const remarks = (finished && inspection.value?.overview?.notices) || [];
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
      <Objectives setup={setup} edit={edit} />
      <Limits setup={setup} edit={edit} />
      {remarks.length > 0 && (
        <Section title="Notes on your cells" badge={count(remarks.length)} summary="They do not stop a solve">
          <NoticeList notices={remarks} />
        </Section>
      )}
      <Settings setup={setup} edit={edit} />
    </>
  );
}
