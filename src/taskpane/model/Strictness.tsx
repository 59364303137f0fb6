import type { ReactNode } from "react";
import { CRITERION_SETTINGS, DEFAULT_S, DEFAULT_T, type Preferences } from "../../model/setting-registry";
import type { NamedObjective } from "../../read/setup";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { SettingField } from "./SettingField";

const KEYS = ["s", "t", "best", "worst"] as const;

function checkOrder({ best, worst, sense }: NamedObjective): string | undefined {
  if (best === undefined || worst === undefined || (sense === "min" ? best < worst : best > worst))
    return undefined;
  return `The best value must be ${sense === "min" ? "below" : "above"} the worst.`;
}

/** What has been changed of it, for a one-line summary. */
export function unusualStrictness(objective: NamedObjective, { editable }: Numbers): string[] {
  const { s = DEFAULT_S, t = DEFAULT_T, best, worst } = objective;
  return [
    ...(s === DEFAULT_S ? [] : [`s = ${editable(s)}`]),
    ...(t === DEFAULT_T ? [] : [`t = ${editable(t)}`]),
    ...((best ?? worst) === undefined ? [] : ["own best or worst"]),
  ];
}

interface Props {
  objective: NamedObjective;
  /** An objective that has no rival has nothing to be strict about, unless it was set so. */
  alone: boolean;
  onChange(preferences: Preferences): void;
}

export function Strictness({ objective, alone, onChange }: Props): ReactNode {
  const { editable } = useNumbers();
  const { s = DEFAULT_S, t = DEFAULT_T, best, worst } = objective;
  if (alone && (best ?? worst) === undefined) return null;
  return (
    <Section
      title="Be stricter on this objective"
      summary={`Tolerance ${editable(s)} · concern from ${editable(t)}`}
    >
      {KEYS.map((key) => (
        <SettingField
          key={key}
          setting={CRITERION_SETTINGS[key]}
          value={objective[key]}
          check={(value) => checkOrder({ ...objective, [key]: value })}
          onChange={(value) => onChange({ [key]: value })}
        />
      ))}
    </Section>
  );
}
