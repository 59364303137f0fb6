import { Button } from "@fluentui/react-components";
import { Add20Regular, Delete20Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import type { Setup } from "../../sheets/setup";
import { SheetLink } from "../shared/CellLink";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { Section } from "../shared/Section";
import { TextField } from "../shared/TextField";
import { checkName, type Edit } from "./edits";

interface Props {
  model: SavedModel;
  all: SavedModel[];
  edit: Edit<Setup>;
  onAdd(): void;
  onDelete(): void;
}

export function ModelSection({ model, all, edit, onAdd, onDelete }: Props): ReactNode {
  const layout = useLayout();
  const [asking, setAsking] = useState(false);
  const others = all.filter(({ id }) => id !== model.id).map(({ setup }) => setup.name);
  const confirm = (
    <Button size="small" onClick={onDelete}>
      Yes, delete it
    </Button>
  );

  return (
    <Section title="Models" summary="Rename or delete this one, or start another">
      <TextField
        label="Name of this model"
        value={model.setup.name}
        check={(name) => checkName(name, others)}
        onChange={(name) => edit((old) => ({ ...old, name }))}
      />
      <p className={layout.hint}>
        It is kept on the sheet <SheetLink sheet={model.sheet} />, so it travels with the file.
      </p>
      <div className={layout.row}>
        <Button icon={<Add20Regular />} onClick={onAdd}>
          New model
        </Button>
        <Button icon={asking ? undefined : <Delete20Regular />} onClick={() => setAsking(!asking)}>
          {asking ? "Keep model" : "Delete model"}
        </Button>
      </div>
      {asking && (
        <div role="alert">
          <Message intent="warning" title="Delete this model for everyone?" actions={confirm}>
            Its sheet goes, and Excel cannot undo that. Your tables and results stay.
          </Message>
        </div>
      )}
    </Section>
  );
}
