import type { ReactNode } from "react";
import type { NetworkSetup, SolverSetup } from "../../read/setup";
import { SENSES } from "../../report/wording";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { TextField } from "../shared/TextField";
import { checkName, withEachObjective, withObjectiveName, type Edit } from "./edits";
import { Strictness, unusualStrictness } from "./Strictness";

interface Props<Kind> {
  setup: Kind;
  edit: Edit<Kind>;
}

/** Objectives that are made, turned and removed where their cells are listed. Here each has its name and strictness. */
export function NamedObjectives<Kind extends NetworkSetup | SolverSetup>({
  setup,
  edit,
}: Props<Kind>): ReactNode {
  const numbers = useNumbers();
  const { objectives } = setup;
  return objectives.map((objective, index) => {
    const { name, sense } = objective;
    const others = objectives.filter((other) => other !== objective).map((other) => other.name);
    return (
      <Section
        key={`${index} of ${objectives.length}`}
        title={name}
        badge={SENSES[sense]}
        summary={unusualStrictness(objective, numbers).join(" · ")}
      >
        <TextField
          label="Name"
          value={name}
          check={(typed) => checkName(typed, others)}
          onChange={(typed) => edit((old) => withObjectiveName(old, name, typed))}
        />
        <Strictness
          objective={objective}
          alone={others.length === 0}
          onChange={(changed) =>
            edit((old) => withEachObjective(old, (other) => (other.name === name ? changed : {})))
          }
        />
      </Section>
    );
  });
}
