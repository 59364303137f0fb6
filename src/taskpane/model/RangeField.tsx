import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { useRef, type ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import { isDeleted } from "../../stored/reference";
import type { Control } from "../../worker/client";
import { useAnnounce } from "../shared/announce";
import { CellLink } from "../shared/CellLink";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { useTask } from "../shared/use-task";

const useStyles = makeStyles({
  field: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
  },
  buttons: { display: "flex", gap: tokens.spacingHorizontalXXS },
  deleted: { color: tokens.colorStatusDangerForeground1 },
});

interface Props {
  label: string;
  area: Area | undefined;
  /** Shown while there is no range: what to select, or what its absence means. */
  empty: string;
  /** Takes the selection into the model, and gives the cells that were taken. */
  onPick(control: Control): Promise<Area>;
  onClear?(): void;
}

/** A range of the model, with a button that takes the sheet's selection in its place. */
export function RangeField({ label, area, empty, onPick, onClear }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const announce = useAnnounce();
  const task = useTask();
  const button = useRef<HTMLButtonElement>(null);

  const pick = (): void =>
    void task.run("Reading the selection", async (signal) =>
      announce(`${label}: ${areaAddress(await onPick({ signal }))}`),
    );
  function clear(): void {
    button.current?.focus();
    onClear?.();
  }

  return (
    <>
      <div className={styles.field}>
        <div>
          <p className={layout.text}>{label}</p>
          <p className={mergeClasses(layout.hint, area && isDeleted(area) && styles.deleted)}>
            {!area ? (
              empty
            ) : isDeleted(area) ? (
              "Deleted. Pick it again."
            ) : (
              <CellLink address={areaAddress(area)} />
            )}
          </p>
        </div>
        <div className={styles.buttons}>
          {area && onClear && (
            <Button
              size="small"
              appearance="subtle"
              icon={<Dismiss16Regular />}
              title={`Clear ${label}`}
              aria-label={`Clear ${label}`}
              onClick={clear}
            />
          )}
          <Button
            ref={button}
            size="small"
            aria-label={`Use selection for ${label}`}
            disabledFocusable={task.running}
            onClick={pick}
          >
            Use selection
          </Button>
        </div>
      </div>
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
    </>
  );
}
