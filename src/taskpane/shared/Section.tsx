import { Badge, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { createContext, useContext, useEffect, useRef, useState, type ReactNode } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  section: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, minWidth: 0 },
  summary: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr) auto",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
    paddingTop: tokens.spacingVerticalMNudge,
    cursor: "pointer",
    listStyleType: "none",
    "::-webkit-details-marker": { display: "none" },
    ":hover": { color: tokens.colorBrandForeground2 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "2px" },
  },
  title: { ...typographyStyles.body1Strong, overflowWrap: "anywhere" },
  note: { gridColumn: "2 / -1" },
  turned: { transform: "rotate(90deg)" },
  body: { padding: `${tokens.spacingVerticalMNudge} 0 0 ${tokens.spacingHorizontalS}` },
});

/** The fold that a button elsewhere leads to. Each `seek` makes a new object. */
export const SoughtFold = createContext<{ sought?: { title: string }; seek(title: string): void }>({
  seek() {},
});

interface Props {
  title: string;
  /** A line that tells what is inside without opening it. */
  summary?: string;
  badge?: string;
  startOpen?: boolean;
  children: ReactNode;
}

/** A fold. Its content is rendered only while it is open, so closed folds load nothing. */
export function Section({ title, summary, badge, startOpen = false, children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [open, setOpen] = useState(startOpen);
  const fold = useRef<HTMLDetailsElement>(null);
  const { sought } = useContext(SoughtFold);
  useEffect(() => {
    if (sought?.title !== title) return;
    fold.current!.open = true;
    fold.current!.querySelector("summary")!.focus({ preventScroll: true });
    requestAnimationFrame(() => requestAnimationFrame(() => fold.current?.scrollIntoView()));
  }, [sought, title]);
  return (
    <details
      ref={fold}
      className={styles.section}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary className={styles.summary}>
        <ChevronRight16Regular className={open ? styles.turned : undefined} />
        <span className={styles.title}>{title}</span>
        {badge && <Badge appearance="tint">{badge}</Badge>}
        {summary && <span className={mergeClasses(layout.hint, styles.note)}>{summary}</span>}
      </summary>
      {open && <div className={mergeClasses(layout.stack, styles.body)}>{children}</div>}
    </details>
  );
}
