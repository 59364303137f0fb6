import { Button } from "@fluentui/react-components";
import { Delete20Regular } from "@fluentui/react-icons";
import { useRef, useState, type ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import type { AnySetup } from "../../read/setup";
import { SheetLink } from "../shared/CellLink";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { Section } from "../shared/Section";
import { TextField } from "../shared/TextField";
import { checkName, type Edit } from "./edits";

interface Props {
  model: SavedModel;
  all: SavedModel[];
  edit: Edit<AnySetup>;
  onDelete(): void;
}

export function ModelSection({ model, all, edit, onDelete }: Props): ReactNode {
  const layout = useLayout();
  const [asking, setAsking] = useState(false);
  const others = all.filter(({ id }) => id !== model.id).map(({ setup }) => setup.name);
  const opener = useRef<HTMLButtonElement>(null);
  function keep(): void {
    opener.current?.focus();
    setAsking(false);
  }
  const answers = (
    <>
      <Button size="small" onClick={onDelete}>
        Yes, delete it
      </Button>
      <Button size="small" autoFocus onClick={keep}>
        Keep it
      </Button>
    </>
  );

  return (
    <Section title="This model" summary="Rename it, or delete it">
      <TextField
        label="Name of this model"
        value={model.setup.name}
        check={(name) => checkName(name, others)}
        onChange={(name) => edit((old) => ({ ...old, name }))}
      />
      {!model.unsaved && (
        <p className={layout.hint}>
          It is kept on the sheet <SheetLink sheet={model.sheet} />, so it travels with the file.
        </p>
      )}
      <span>
        <Button
          ref={opener}
          icon={<Delete20Regular />}
          aria-expanded={asking}
          onClick={model.unsaved ? onDelete : () => setAsking(true)}
        >
          Delete model
        </Button>
      </span>
      {asking && (
        <div role="alert">
          <Message intent="warning" title="Delete this model for everyone?" actions={answers}>
            Its sheet goes, and Excel cannot undo that. Your tables and results stay.
          </Message>
        </div>
      )}
    </Section>
  );
}
