import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { DEFAULT_OPTIONS, DEFAULT_S, DEFAULT_T, type Options } from "../../model/problem";
import {
  DEMAND_RULES,
  METHODS,
  OPTION_LABELS,
  PROBABILITIES,
  SUPPLY_RULES,
  type Term,
} from "../../report/wording";
import type { Setup } from "../../read/setup";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { NumberField } from "../shared/NumberField";
import { Section } from "../shared/Section";
import type { Edit } from "./edits";

const CHOICES = { supply: SUPPLY_RULES, demand: DEMAND_RULES, probability: PROBABILITIES, method: METHODS };
type Chosen = keyof typeof CHOICES;

function methodsAgree({ objectives }: Setup): boolean {
  return new Set(objectives.map(({ s = DEFAULT_S, t = DEFAULT_T }) => `${s} ${t}`)).size <= 1;
}

export function Settings({ setup, edit }: { setup: Setup; edit: Edit<Setup> }): ReactNode {
  const layout = useLayout();
  const options = { ...DEFAULT_OPTIONS, ...setup.options };
  const set = (changed: Options): void =>
    edit((old) => ({ ...old, options: { ...old.options, ...changed } }));
  const terms = (key: Chosen): Record<string, Term> => CHOICES[key];

  const choice = (key: Chosen): ReactNode => (
    <Choice<string>
      label={OPTION_LABELS[key]}
      hint={terms(key)[options[key]].hint}
      value={options[key]}
      choices={Object.fromEntries(Object.entries(terms(key)).map(([value, { label }]) => [value, label]))}
      onChange={(value) => set({ [key]: value })}
    />
  );
  const unusual = (Object.keys(CHOICES) as Chosen[])
    .filter((key) => options[key] !== DEFAULT_OPTIONS[key])
    .map((key) => `${OPTION_LABELS[key]}: ${terms(key)[options[key]].label.toLowerCase()}`)
    .concat(options.wholeUnits ? OPTION_LABELS.wholeUnits : []);

  return (
    <Section title="Settings" summary={unusual.join(" · ") || "Defaults, which suit most models"}>
      <div className={layout.columns}>
        {choice("supply")}
        {choice("demand")}
      </div>
      <Checkbox
        label="Ship whole units only"
        checked={options.wholeUnits}
        onChange={(_, { checked }) => set({ wholeUnits: checked === true })}
      />
      {options.wholeUnits && (
        <NumberField
          label={OPTION_LABELS.timeLimit}
          hint="When time is up you get the best plan so far, and how far it can be from the very best."
          value={options.timeLimit}
          check={(seconds) => (seconds > 0 ? undefined : "Type a number above 0.")}
          onChange={(timeLimit = DEFAULT_OPTIONS.timeLimit) => set({ timeLimit })}
        />
      )}
      {choice("probability")}
      {choice("method")}
      {methodsAgree(setup) && (
        <Message intent="info">
          All three methods give the same plan as long as every objective is equally strict (the same s and
          t). To part them, open an objective and be stricter on it.
        </Message>
      )}
    </Section>
  );
}
