import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";
import { useLayout } from "./layout";
import { useNumbers } from "./numbers";

const useStyles = makeStyles({
  scroller: { overflowX: "auto", position: "relative" },
  table: { ...typographyStyles.caption1, width: "100%", borderCollapse: "collapse" },
  cell: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalSNudge}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
    overflowWrap: "break-word",
    maxWidth: "180px",
    ":first-child": { paddingLeft: 0 },
    ":last-child": { paddingRight: 0 },
  },
  head: { fontWeight: tokens.fontWeightSemibold, verticalAlign: "bottom" },
  right: { textAlign: "right", fontVariantNumeric: "tabular-nums" },
  unbroken: { whiteSpace: "nowrap" },
});

interface Props {
  caption: string;
  columns: string[];
  /** The first cell names its row. Numbers are shown in the user's locale. */
  rows: ReactNode[][];
}

function isFigure(cell: ReactNode): boolean {
  return typeof cell === "number" || (typeof cell === "string" && /^[-+−]?\d[\d\s.,'’]*%?$/.test(cell));
}

export function DataTable({ caption, columns, rows }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { number } = useNumbers();
  const id = useId();
  const figures = columns.map((_, column) => column > 0 && rows.some((row) => isFigure(row[column])));
  const classes = (column: number, extra?: string | false): string =>
    mergeClasses(styles.cell, figures[column] && styles.right, extra);

  return (
    <div className={layout.tight}>
      <p id={id} className={layout.subheading}>
        {caption}
      </p>
      <div className={styles.scroller} role="group" aria-labelledby={id} tabIndex={0}>
        <table className={styles.table} aria-labelledby={id}>
          <thead>
            <tr>
              {columns.map((name, column) => (
                <th key={column} scope="col" className={classes(column, styles.head)}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => {
                  const Cell = column === 0 ? "th" : "td";
                  return (
                    <Cell
                      key={column}
                      scope={column === 0 ? "row" : undefined}
                      className={classes(column, isFigure(cell) && styles.unbroken)}
                    >
                      {typeof cell === "number" ? number(cell) : cell}
                    </Cell>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
