import type { ReactNode } from "react";
import { useNumbers } from "./numbers";
import { TextField, type TextFieldProps } from "./TextField";

interface Props extends Pick<TextFieldProps, "label" | "hint" | "placeholder"> {
  value: number | undefined;
  /** What is wrong with the number, if anything. */
  check?(value: number): string | undefined;
  /** Undefined when the field was emptied. */
  onChange(value: number | undefined): void;
}

export function NumberField({ value, check, onChange, ...field }: Props): ReactNode {
  const { editable, parse } = useNumbers();
  function checkText(text: string): string | undefined {
    if (text === "") return undefined;
    const number = parse(text);
    return number === null ? `Type a number such as ${editable(0.5)} or 1500.` : check?.(number);
  }
  return (
    <TextField
      {...field}
      inputMode="decimal"
      value={value === undefined ? "" : editable(value)}
      check={checkText}
      onChange={(text) => onChange(parse(text) ?? undefined)}
    />
  );
}
