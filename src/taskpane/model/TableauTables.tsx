import type { ReactNode } from "react";
import type { Setup, SiteTable } from "../../read/setup";
import { Section } from "../shared/Section";
import { isFinished, type Edit } from "./edits";
import { Objectives } from "./Objectives";
import { LaneTableField, SiteTableField } from "./TableFields";
import { whereIs } from "./where";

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

/** The ranges of a model of sources and destinations alone. */
export function TableauTables(props: { setup: Setup; edit: Edit<Setup> }): ReactNode {
  return (
    <>
      <Objectives {...props} />
      <Limits {...props} />
    </>
  );
}
