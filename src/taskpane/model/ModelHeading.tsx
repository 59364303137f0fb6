import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import { useLayout } from "../shared/layout";
import { PageHeading } from "../shared/PageHeading";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
  },
  select: { "& select": { width: "100%", fontWeight: tokens.fontWeightSemibold } },
});

interface Props {
  model: SavedModel;
  all: SavedModel[];
  onSwitch(id: string): void;
  onAdd(): void;
}

/** The model's name, which is a choice where the workbook has several. */
export function ModelHeading({ model, all, onSwitch, onAdd }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const several = all.length > 1;
  return (
    <div className={styles.row}>
      <div className={several ? layout.unseen : undefined}>
        <PageHeading>{model.setup.name}</PageHeading>
      </div>
      {several && (
        <Select
          className={styles.select}
          aria-label="Model"
          value={model.id}
          onChange={(_, { value }) => onSwitch(value)}
        >
          {all.map(({ id, setup }) => (
            <option key={id} value={id}>
              {setup.name}
            </option>
          ))}
        </Select>
      )}
      <Button size="small" appearance="subtle" icon={<Add16Regular />} onClick={onAdd}>
        New model
      </Button>
    </div>
  );
}
