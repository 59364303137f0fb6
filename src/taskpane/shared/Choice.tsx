import { Field, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface Props<Value extends string> {
  label: string;
  hint?: string;
  value: Value;
  /** Each value with the words shown for it. */
  choices: Record<Value, string>;
  onChange(value: Value): void;
}

export function Choice<Value extends string>({
  label,
  hint,
  value,
  choices,
  onChange,
}: Props<Value>): ReactNode {
  return (
    <Field label={label} hint={hint} style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
      <Select
        value={value}
        select={{ style: { width: "100%" } }}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {Object.entries<string>(choices).map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}
