import { Button, Field, Input } from "@fluentui/react-components";
import { useId, useState, type FormEvent, type ReactNode } from "react";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { PageHeading } from "../shared/PageHeading";
import { Step, type StepProps } from "./Step";

export type Size = Record<"sources" | "destinations" | "objectives", number>;

const FIELDS = [
  { key: "sources", label: "Sources", hint: "Plants, depots" },
  { key: "destinations", label: "Destinations", hint: "Shops, cities" },
  { key: "objectives", label: "Objectives", hint: "Cost, time" },
] as const;

export default function TemplateForm({
  onInsert,
  ...step
}: StepProps & { onInsert(size: Size): void }): ReactNode {
  const layout = useLayout();
  const { parse } = useNumbers();
  const form = useId();
  const [texts, setTexts] = useState({ sources: "4", destinations: "4", objectives: "2" });

  // The template itself refuses a size that it cannot have, and says which it can.
  function submit(event?: FormEvent): void {
    event?.preventDefault();
    if (step.task.running) return;
    onInsert(Object.fromEntries(FIELDS.map(({ key }) => [key, parse(texts[key]) ?? NaN])) as Size);
  }

  const insert = (
    <Button appearance="primary" type="submit" form={form}>
      Insert template
    </Button>
  );
  return (
    <Step {...step} actions={insert} retry={submit}>
      <PageHeading text="It goes on a new sheet, with one table for each objective.">
        Blank template
      </PageHeading>
      <form
        id={form}
        className={layout.columns}
        style={{ gridTemplateColumns: "repeat(3, minmax(0, 1fr))" }}
        onSubmit={submit}
      >
        {FIELDS.map(({ key, label, hint }) => (
          <Field key={key} label={label} hint={hint}>
            <Input
              inputMode="numeric"
              style={{ minWidth: 0 }}
              value={texts[key]}
              onChange={(_, { value }) => setTexts({ ...texts, [key]: value })}
            />
          </Field>
        ))}
      </form>
    </Step>
  );
}
