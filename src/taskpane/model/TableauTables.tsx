import { Link } from "@fluentui/react-components";
import { useContext, type ReactNode } from "react";
import { nameKey } from "../../model/names";
import { asNetwork, isPositional, networkSetup } from "../../read/found-network";
import type { AnySetup, Setup, SiteTable } from "../../read/setup";
import type { Overview } from "../../worker/answers";
import { useLayout } from "../shared/layout";
import { Section, SoughtFold } from "../shared/Section";
import { editOf, isFinished, type Edit } from "./edits";
import { FOLDS } from "./folds";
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

interface Props {
  setup: Setup;
  overview?: Overview | null;
  edit: Edit<AnySetup>;
}

/** The ranges of a model of sources and destinations alone. */
export function TableauTables({ setup, overview, edit }: Props): ReactNode {
  const layout = useLayout();
  const seek = useContext(SoughtFold).seek;
  function widen(): void {
    // A depot is one site under From and To. But a source and a destination that share a name stay two.
    const names = overview?.sites.map(nameKey) ?? [];
    const apart = overview ? new Set(names).size < names.length : setup.objectives.length > 0;
    edit((old) => (old.kind ? old : networkSetup({ ...asNetwork(old), apart })));
    seek(FOLDS.tables);
  }
  return (
    <>
      <Objectives setup={setup} edit={editOf(setup, edit)} />
      <Limits setup={setup} edit={editOf(setup, edit)} />
      <p className={layout.hint}>
        Depots, carriers, products or charges?{" "}
        {isPositional(asNetwork(setup)) ? (
          "They are matched by name, so first give each table its names."
        ) : (
          <Link inline style={{ fontSize: "inherit" }} onClick={widen}>
            Pick them as a network
          </Link>
        )}
      </p>
    </>
  );
}
