import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";

export interface TextFieldProps {
  label: string;
  hint?: string;
  value: string;
  placeholder?: string;
  inputMode?: "decimal";
  /** What is wrong with the text, if anything. Text that is wrong stays in the field and is never passed on. */
  check?(text: string): string | undefined;
  onChange(text: string): void;
}

/** Passes its text on at Enter or on leaving, so that nothing half typed reaches the workbook. Escape undoes. */
export function TextField({ label, hint, value, check, onChange, ...input }: TextFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();

  function commit(): void {
    if (draft === undefined) return;
    const text = draft.trim();
    const found = text === value ? undefined : check?.(text);
    setFault(found);
    if (found) return;
    setDraft(undefined);
    if (text !== value) onChange(text);
  }

  function undo(): void {
    setDraft(undefined);
    setFault(undefined);
  }

  return (
    <Field label={label} hint={hint} validationMessage={fault}>
      <Input
        {...input}
        style={{ minWidth: 0 }}
        autoComplete="off"
        value={draft ?? value}
        onChange={(_, data) => setDraft(data.value)}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === "Enter") commit();
          if (key === "Escape") undo();
        }}
      />
    </Field>
  );
}
