import { makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { ListedColumn } from "../../read/roles";
import { CellLink } from "../shared/CellLink";
import { useLayout } from "../shared/layout";

const useStyles = makeStyles({
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 184px",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
    paddingBottom: tokens.spacingVerticalXS,
  },
  select: { "& select": { width: "100%", textOverflow: "ellipsis" } },
  unused: { "& select": { backgroundColor: tokens.colorStatusWarningBackground1 } },
});

interface Props {
  label: string;
  columns: ListedColumn[];
  /** Whether an unused range is accounted for, as the parts of a total are. */
  isExplained?(range: string): boolean;
  onRole(range: string, role: string): void;
}

/** Ranges of numbers, each with its role as a choice. */
export function Columns({ label, columns, isExplained, onRole }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <ul className={mergeClasses(layout.list, layout.tight)} aria-label={label}>
      {columns.map(({ range, heading, role, choices }, key) => (
        <li key={key} className={styles.column}>
          <div>
            <p className={layout.text}>{heading || "No heading"}</p>
            <p className={layout.hint}>
              <CellLink address={range} />
            </p>
          </div>
          <Select
            size="small"
            className={mergeClasses(
              styles.select,
              role === "unused" && !isExplained?.(range) && styles.unused,
            )}
            aria-label={`Role of ${heading || range}`}
            value={role}
            onChange={(_, { value }) => onRole(range, value)}
          >
            {choices.map(({ id, label }) => (
              <option key={id} value={id}>
                {id === "unused" && id === role && isExplained?.(range) ? "No role of its own" : label}
              </option>
            ))}
          </Select>
        </li>
      ))}
    </ul>
  );
}
