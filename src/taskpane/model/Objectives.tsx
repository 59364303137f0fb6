import { Button } from "@fluentui/react-components";
import { Add20Regular } from "@fluentui/react-icons";
import { useRef, type ReactNode } from "react";
import { MAX_OBJECTIVES } from "../../model/limits";
import { SENSES } from "../../report/wording";
import type { Setup } from "../../read/setup";
import { useAnnounce } from "../shared/announce";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { useTask } from "../shared/use-task";
import { withNewObjective, withObjective, type Edit } from "./edits";
import { ObjectiveSection } from "./ObjectiveSection";
import { pickLanes } from "./pick";
import { whereIs } from "./where";

export function Objectives({ setup, edit }: { setup: Setup; edit: Edit<Setup> }): ReactNode {
  const layout = useLayout();
  const announce = useAnnounce();
  const task = useTask();
  const button = useRef<HTMLButtonElement>(null);
  const { objectives } = setup;
  const full = objectives.length >= MAX_OBJECTIVES;

  const add = (): void =>
    void task.run("Reading the selection", async (signal) => {
      const picked = await pickLanes(setup, { signal });
      edit((old) => withNewObjective(old, picked));
      announce(`Objective added: ${SENSES[picked.sense]} ${whereIs(picked.table)}.`);
    });
  function remove(name: string, index: number): void {
    button.current?.focus();
    edit((old) => withObjective(old, name, index, () => []));
    announce(`${name} is removed.`);
  }

  return (
    <>
      {objectives.map((objective, index) => (
        <ObjectiveSection
          // A fold stays open through a renaming, but not when another objective takes its place.
          key={`${index} of ${objectives.length}`}
          objective={objective}
          setup={setup}
          edit={(change) =>
            edit((old) => withObjective(old, objective.name, index, (found) => [change(found)]))
          }
          onRemove={() => remove(objective.name, index)}
        />
      ))}
      <div className={layout.tight}>
        <Button
          ref={button}
          appearance={objectives.length === 0 ? "primary" : "secondary"}
          icon={<Add20Regular />}
          disabledFocusable={task.running || full}
          onClick={add}
        >
          Add objective from selection
        </Button>
        {full && <p className={layout.hint}>A model has at most {MAX_OBJECTIVES} objectives.</p>}
      </div>
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
    </>
  );
}
