import { Button } from "@fluentui/react-components";
import { Play20Filled } from "@fluentui/react-icons";
import { useCallback, useState, type ReactNode } from "react";
import { findTables } from "../../excel/flows";
import { readAreas } from "../../excel/read-book";
import { areaAddress } from "../../sheets/address";
import type { Area } from "../../sheets/book";
import type { Proposal } from "../../sheets/read/detect";
import { SENSES } from "../../sheets/report/wording";
import { setupAreas, type Setup } from "../../sheets/setup";
import { paneWorker } from "../../worker/client";
import { Findings } from "../model/Findings";
import { CellLink } from "../shared/CellLink";
import { Choice } from "../shared/Choice";
import { DataTable } from "../shared/DataTable";
import { Notes } from "../shared/Notes";
import { PageHeading } from "../shared/PageHeading";
import { useReading } from "../use-reading";
import { Step, type StepProps } from "./Step";

function parts({ objectives, supply, demand, capacity }: Setup): ReactNode[][] {
  const row = (name: ReactNode, table: { values: Area } | undefined): ReactNode[][] =>
    table ? [[name, <CellLink address={areaAddress(table.values)} />]] : [];
  return [
    ...objectives.flatMap(({ name, sense, values, low, high, survival }) => [
      ...row(
        <>
          <strong>{SENSES[sense]}</strong> {name}
        </>,
        values,
      ),
      ...row(`${name}: low`, low),
      ...row(`${name}: high`, high),
      ...row(`${name}: chance (Ψ)`, survival),
    ]),
    ...row("Supply", supply[0]),
    ...row("Demand", demand[0]),
    ...row("Capacity", capacity),
  ];
}

interface Props extends StepProps {
  proposals: Proposal[];
  changes: number;
  onKeep(setup: Setup, solveAtOnce: boolean): void;
}

/** What detection proposes. Nothing is saved until the user agrees. */
export function Found({ proposals: first, changes, onKeep, ...step }: Props): ReactNode {
  const [wanted, setWanted] = useState(0);
  const [foundAt] = useState(changes);
  // Unsaved ranges do not follow their cells, so after any change the tables are looked for again.
  const { value: again } = useReading(findTables, changes, changes === foundAt || step.task.running);
  const proposals = again?.length ? again : first;
  const chosen = Math.min(wanted, proposals.length - 1);
  const { setup, notices } = proposals[chosen];

  const inspect = useCallback(
    async () => paneWorker.run("inspect", await readAreas(setupAreas(setup)), { setup }),
    [setup],
  );
  const inspection = useReading(inspect, again);
  const overview = inspection.value?.overview;

  const actions = (
    <>
      <Button
        appearance="primary"
        icon={<Play20Filled />}
        disabledFocusable={!overview}
        onClick={() => onKeep(setup, true)}
      >
        Solve
      </Button>
      <Button onClick={() => onKeep(setup, false)}>Adjust first</Button>
    </>
  );
  return (
    <Step {...step} actions={actions}>
      <PageHeading>Are these your tables?</PageHeading>
      {proposals.length > 1 && (
        <Choice
          label={`${proposals.length} models were found`}
          value={`${chosen}`}
          choices={Object.fromEntries(
            proposals.map(({ setup }, index) => [index, `${index + 1}. ${setup.name}`]),
          )}
          onChange={(index) => setWanted(Number(index))}
        />
      )}
      <Findings inspection={inspection} />
      <DataTable caption="Where they are" columns={["Table", "Cells"]} rows={parts(setup)} />
      <Notes notices={[...notices, ...(overview?.notices ?? [])]} />
    </Step>
  );
}
