import type { ReactNode } from "react";
import { Choice } from "../shared/Choice";

interface Props {
  label: string;
  names: string[];
  index: number;
  onChange(index: number): void;
}

/** A choice from a list, by position. With nothing to choose between, it is not shown. */
export function IndexChoice({ label, names, index, onChange }: Props): ReactNode {
  if (names.length < 2) return null;
  const choices: Record<string, string> = Object.fromEntries(names.entries());
  return (
    <Choice
      label={label}
      value={String(index)}
      choices={choices}
      onChange={(value) => onChange(Number(value))}
    />
  );
}
