import { Link, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { describeFault } from "../../excel/faults";
import { selectCell, showSheet } from "../../excel/selection";
import { useTask } from "./use-task";

function GoTo({
  go,
  title,
  children,
}: {
  go(): Promise<unknown>;
  title: string;
  children: string;
}): ReactNode {
  const { run, fault } = useTask();
  return (
    <>
      <Link
        inline
        title={title}
        style={{ fontSize: "inherit", overflowWrap: "anywhere" }}
        onClick={() => run(title, go)}
      >
        {children}
      </Link>
      {fault && (
        <span role="alert" style={{ color: tokens.colorStatusDangerForeground1 }}>
          {` (${describeFault(fault.error).message})`}
        </span>
      )}
    </>
  );
}

/** An address that selects its cells on a click. */
export function CellLink({ address, label = address }: { address: string; label?: string }): ReactNode {
  return (
    <GoTo go={() => selectCell(address)} title="Select in the sheet">
      {label}
    </GoTo>
  );
}

export function SheetLink({ sheet }: { sheet: string }): ReactNode {
  return (
    <GoTo go={() => showSheet(sheet)} title="Show the sheet">
      {sheet}
    </GoTo>
  );
}
