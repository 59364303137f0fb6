import { Button } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import { readWorkbook } from "../../excel/read-book";
import { readSelection } from "../../excel/selection";
import { InputError } from "../../model/notice";
import type { Sense } from "../../model/problem";
import { sameArea } from "../../read/areas";
import type { SolverSetup } from "../../read/setup";
import { SENSES } from "../../report/wording";
import { isDeleted } from "../../stored/reference";
import { paneWorker } from "../../worker/client";
import { freeName, type Edit } from "../model/edits";
import { useAnnounce } from "../shared/announce";
import { CellLink } from "../shared/CellLink";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { useTask } from "../shared/use-task";
import { EarlierValues } from "./EarlierValues";
import Outline from "./Outline";

interface Props {
  setup: SolverSetup;
  edit: Edit<SolverSetup>;
  revision: number;
}

function FurtherObjectives({ setup, edit }: Omit<Props, "revision">): ReactNode {
  const layout = useLayout();
  const announce = useAnnounce();
  const task = useTask();

  const add = (sense: Sense): void =>
    void task.run("Reading the selection", async (signal) => {
      const { area: cell } = await readSelection({ signal });
      const { book } = await readWorkbook({ signal }, false);
      const { target } = await paneWorker.run("solverOutline", book, { sheet: setup.sheet });
      if (
        target?.cells === areaAddress(cell) ||
        setup.objectives.some((other) => sameArea(other.cell, cell))
      ) {
        const message = "This is an objective already. Select another total.";
        throw new InputError([{ code: "bad-objective", message, cell: areaAddress(cell) }]);
      }
      const wish = await paneWorker.run("solverObjective", book, { setup, cell });
      signal.throwIfAborted();
      edit((old) => {
        const name = freeName(
          wish,
          old.objectives.map((other) => other.name),
        );
        return { ...old, objectives: [...old.objectives, { name, sense, cell }] };
      });
      announce(`Added: ${SENSES[sense]} ${wish}.`);
    });
  const remove = (name: string): void =>
    edit((old) => ({ ...old, objectives: old.objectives.filter((other) => other.name !== name) }));

  return (
    <div className={layout.tight}>
      <h3 className={layout.subheading}>Further objectives</h3>
      <ul className={layout.list} aria-label="Further objectives">
        {setup.objectives.map(
          ({ name, sense, cell }) =>
            cell && (
              <li key={name} className={layout.row}>
                <span>{`${SENSES[sense]} ${name}`}</span>
                <span className={layout.hint}>
                  {isDeleted(cell) ? "Its cell was deleted." : <CellLink address={areaAddress(cell)} />}
                </span>
                <Button
                  size="small"
                  appearance="subtle"
                  icon={<Dismiss16Regular />}
                  title={`Remove ${name}`}
                  aria-label={`Remove ${name}`}
                  onClick={() => remove(name)}
                />
              </li>
            ),
        )}
      </ul>
      <p className={layout.hint}>
        Select a cell with another total of the plan, such as its hours, or a table with a rate for each
        changing cell. Solver&apos;s own model stays as it is.
      </p>
      <div className={layout.row}>
        {(["min", "max"] as const).map((sense) => (
          <Button key={sense} size="small" disabledFocusable={task.running} onClick={() => add(sense)}>
            {`${SENSES[sense]} selection`}
          </Button>
        ))}
      </div>
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
    </div>
  );
}

/** The Model page's part for a Solver model. */
export default function SolverModel({ setup, edit, revision }: Props): ReactNode {
  return (
    <>
      <FurtherObjectives setup={setup} edit={edit} />
      <Outline sheet={setup.sheet} revision={revision} />
      <EarlierValues sheet={setup.sheet} revision={revision} />
    </>
  );
}
