import { Button } from "@fluentui/react-components";
import { Play20Filled } from "@fluentui/react-icons";
import { useCallback, useState, type ReactNode } from "react";
import { findTables, type FoundModel } from "../../excel/flows";
import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import { SENSES } from "../../report/wording";
import type { Setup } from "../../read/setup";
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
  proposals: FoundModel[];
  /** The count of changes when the search began. */
  foundAt: number;
  changes: number;
  /** Shown if an edit leaves no tables. */
  none: ReactNode;
  onKeep(setup: Setup, solveAtOnce: boolean): void;
}

/** What detection proposes. Nothing is saved until the user agrees. */
export function Found({ proposals: first, foundAt, changes, none, onKeep, ...step }: Props): ReactNode {
  const [wanted, setWanted] = useState({ index: 0, name: first[0].setup.name });
  // Unsaved ranges do not follow their cells, so after any change the tables are looked for again.
  const { value: again, fault } = useReading(findTables, changes, changes === foundAt || step.task.running);
  const proposals = again?.length ? again : first;
  // An edit can change their order, and the choice must stay with its model.
  const isWanted = (proposal?: FoundModel): boolean => proposal?.setup.name === wanted.name;
  const chosen = isWanted(proposals[wanted.index])
    ? wanted.index
    : Math.max(0, proposals.findIndex(isWanted));
  const { setup, notices, inspect } = proposals[chosen];

  const read = useCallback(async () => ({ chosen, ...(await inspect()) }), [inspect, chosen]);
  const reading = useReading(read, 0);
  // What was read of one model must not stand for the next, even for a moment.
  const value = reading.value?.chosen === chosen ? reading.value : undefined;
  const inspection: typeof reading = fault ? { fault } : { ...reading, value };
  const overview = inspection.value?.overview;

  if (again?.length === 0) return none;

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
          onChange={(index) => setWanted({ index: Number(index), name: proposals[Number(index)].setup.name })}
        />
      )}
      <Findings inspection={inspection} />
      <DataTable caption="Where they are" columns={["Table", "Cells"]} rows={parts(setup)} />
      <Notes notices={[...notices, ...(overview?.notices ?? [])]} />
    </Step>
  );
}
