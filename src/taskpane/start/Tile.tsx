import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useLayout } from "../shared/layout";

const useStyles = makeStyles({
  tile: {
    display: "grid",
    gridTemplateColumns: "24px minmax(0, 1fr)",
    alignItems: "center",
    alignContent: "center",
    columnGap: tokens.spacingHorizontalM,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground1,
    color: tokens.colorNeutralForeground1,
    textAlign: "left",
    cursor: "pointer",
    "& > svg": { gridRow: "span 2", color: tokens.colorBrandForeground1 },
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
    '&[aria-disabled="true"]': { cursor: "progress" },
  },
  title: typographyStyles.body1Strong,
});

interface Props {
  icon: ReactNode;
  title: string;
  description: string;
  busy: boolean;
  onClick(): void;
}

/** A way to begin. While `busy` it ignores clicks, so that a double click inserts one sheet. */
export function Tile({ icon, title, description, busy, onClick }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <button type="button" className={styles.tile} aria-disabled={busy} onClick={busy ? undefined : onClick}>
      {icon}
      <span className={styles.title}>{title}</span>
      <span className={layout.hint}>{description}</span>
    </button>
  );
}
