import { Badge, mergeClasses, Spinner } from "@fluentui/react-components";
import { useCallback, type ReactNode } from "react";
import type { SavedModel } from "../../excel/models";
import { listResults } from "../../excel/results";
import { SheetLink } from "../shared/CellLink";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { useReading } from "../use-reading";

export function ResultSheets({ model, changes }: { model: SavedModel; changes: number }): ReactNode {
  const layout = useLayout();
  const { moment } = useNumbers();
  const { value: sheets, fault } = useReading(
    useCallback(() => listResults(model), [model]),
    changes,
  );
  if (fault) return <FaultMessage title="The result sheets could not be checked" {...fault} />;
  if (!sheets) return <Spinner size="tiny" delay={300} label="Looking for result sheets…" />;
  if (sheets.length === 0) return <p className={layout.hint}>This model has no result sheet.</p>;
  return (
    <ul className={mergeClasses(layout.list, layout.stack)} aria-label="Result sheets">
      {sheets.map(({ sheet, written, state }) => (
        <li key={sheet}>
          <div className={layout.row} style={{ justifyContent: "space-between" }}>
            <span>
              <SheetLink sheet={sheet} />
            </span>
            {state === "current" ? (
              <Badge appearance="tint">Up to date</Badge>
            ) : (
              <Badge appearance="tint" color="warning">
                Out of date
              </Badge>
            )}
          </div>
          <p className={layout.hint}>{moment(written)}</p>
        </li>
      ))}
    </ul>
  );
}
