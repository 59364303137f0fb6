import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { choiceOf, type Setting, type SettingValue } from "../../model/setting-registry";
import { Choice } from "../shared/Choice";
import { NumberField } from "../shared/NumberField";

interface Props {
  setting: Setting;
  value: SettingValue | undefined;
  /** What else is wrong with a number that the setting allows. */
  check?(value: number): string | undefined;
  /** Undefined when a number was cleared. */
  onChange(value: SettingValue | undefined): void;
}

/** The control for any setting of the registry. */
export function SettingField({ setting, value = setting.default, check, onChange }: Props): ReactNode {
  const { type, label, hint, choices, unset, allowed } = setting;
  if (type === "switch") {
    const words = hint.replace(/\.$/, "");
    return (
      <Checkbox
        label={words}
        checked={value === true}
        onChange={(_, data) => onChange(data.checked === true)}
      />
    );
  }
  if (type === "choice") {
    return (
      <Choice<string>
        label={label}
        hint={choiceOf(setting, value)?.hint}
        value={`${value}`}
        choices={Object.fromEntries(choices.map((choice) => [choice.value, choice.label]))}
        onChange={onChange}
      />
    );
  }
  return (
    <NumberField
      label={label}
      hint={hint}
      placeholder={unset}
      value={value as number | undefined}
      check={(number) => (setting.allows(number) ? check?.(number) : `Type ${allowed}.`)}
      onChange={onChange}
    />
  );
}
