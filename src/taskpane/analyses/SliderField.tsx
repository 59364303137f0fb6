import { Field, Slider } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface Props {
  label: string;
  /** The value in words, shown after the label. */
  shown: string;

  value: number;
  min: number;
  max: number;
  step: number;
  onChange(value: number): void;
}

export function SliderField({ label, shown, step, onChange, ...range }: Props): ReactNode {
  return (
    <Field label={`${label}: ${shown}`} size="small" style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
      {/* Given to the slider itself, the step would be drawn as hundreds of ticks. */}
      <Slider
        {...range}
        input={{ step }}
        aria-valuetext={shown}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}
