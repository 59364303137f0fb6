import { Button } from "@fluentui/react-components";
import { Delete20Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { SENSES } from "../../report/wording";
import type { ObjectiveSetup, Setup } from "../../read/setup";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { TextField } from "../shared/TextField";
import { checkName, type Edit } from "./edits";
import { Strictness, unusualStrictness } from "./Strictness";
import { LaneTableField } from "./TableFields";
import { whereIs } from "./where";

const EXTRA_TABLES = [
  { key: "survival", label: "Chance of survival (Ψ)", empty: "From each cell, or else certain" },
  { key: "low", label: "Low figures", empty: "From each cell" },
  { key: "high", label: "High figures", empty: "From each cell" },
] as const;

interface Props {
  objective: ObjectiveSetup;
  setup: Setup;
  edit: Edit<ObjectiveSetup>;
  onRemove(): void;
}

export function ObjectiveSection({ objective, setup, edit, onRemove }: Props): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const { name, sense, values } = objective;
  const otherNames = setup.objectives.filter((other) => other !== objective).map(({ name }) => name);
  const extras = EXTRA_TABLES.filter(({ key }) => objective[key]).map(({ label }) => label);
  const summary = [whereIs(values), ...unusualStrictness(objective, numbers)];

  return (
    <Section title={name} badge={SENSES[sense]} summary={summary.join(" · ")}>
      <div className={layout.columns}>
        <TextField
          label="Name"
          value={name}
          check={(name) => checkName(name, otherNames)}
          onChange={(name) => edit((old) => ({ ...old, name }))}
        />
        <Choice
          label="Goal"
          value={sense}
          choices={SENSES}
          onChange={(sense) => edit((old) => ({ ...old, sense }))}
        />
      </div>
      <LaneTableField
        label="Figures for each lane"
        empty="Not set"
        required
        setup={setup}
        table={values}
        edit={(change) => edit((old) => ({ ...old, values: change(old.values) ?? old.values }))}
      />
      <Strictness
        objective={objective}
        alone={otherNames.length === 0}
        onChange={(changed) => edit((old) => ({ ...old, ...changed }))}
      />
      <Section
        title="Uncertainty in other tables"
        summary={extras.join(" · ") || "Survival, low and high figures"}
      >
        {EXTRA_TABLES.map(({ key, ...words }) => (
          <LaneTableField
            key={key}
            {...words}
            setup={setup}
            table={objective[key]}
            edit={(change) => edit((old) => ({ ...old, [key]: change(old[key]) }))}
          />
        ))}
      </Section>
      <div>
        <Button icon={<Delete20Regular />} onClick={onRemove}>
          Remove objective
        </Button>
      </div>
    </Section>
  );
}
