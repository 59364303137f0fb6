import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactNode } from "react";
import { listEarlier, restore, type Earlier } from "../../excel/put-plan";
import { useAnnounce } from "../shared/announce";
import { SheetLink } from "../shared/CellLink";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { useNumbers } from "../shared/numbers";
import { useTask } from "../shared/use-task";
import { useReading } from "../use-reading";

const RESTORED = "The earlier values are back in your cells.";

interface Props {
  /** The sheet of the changing cells. */
  sheet: string;
  revision: number;
  /** Called when cells have been written. */
  onRestore?(): void;
}

/** The values that plans have replaced, whoever put those in, each with a button that brings them back. */
export function EarlierValues({ sheet, revision, onRestore }: Props): ReactNode {
  const layout = useLayout();
  const announce = useAnnounce();
  const { moment } = useNumbers();
  const task = useTask();
  const [last, setLast] = useState<{ stopped: boolean }>();
  const { value: kept = [] } = useReading(
    useCallback(() => listEarlier(sheet), [sheet]),
    `${revision} ${task.running}`,
    task.running,
  );

  const putBack = (earlier: Earlier): void =>
    void task.run("Restoring", async () => {
      setLast(undefined);
      const { state } = await restore(earlier);
      setLast({ stopped: state === "stopped" });
      onRestore?.();
      if (state === "done") announce(RESTORED);
    });

  return (
    <>
      {kept.length > 0 && (
        <ul className={layout.list} aria-label="Earlier values">
          {kept.map((earlier) => (
            <li key={earlier.sheet} className={layout.row}>
              <Button
                size="small"
                aria-label={`Restore ${earlier.sheet}`}
                disabledFocusable={task.running}
                onClick={() => putBack(earlier)}
              >
                Restore
              </Button>
              <span className={layout.hint}>
                <SheetLink sheet={earlier.sheet} />, {moment(new Date(earlier.time))}
              </span>
            </li>
          ))}
        </ul>
      )}
      {kept.length > 0 && (
        <p className={layout.hint}>
          Restore puts the values back and deletes their sheet, which clears Excel&apos;s Undo.
        </p>
      )}
      {last?.stopped && (
        <Message intent="error">Excel stopped before all the values were back. Press Restore again.</Message>
      )}
      {last && !last.stopped && kept.length === 0 && <p className={layout.hint}>{RESTORED}</p>}
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
    </>
  );
}
