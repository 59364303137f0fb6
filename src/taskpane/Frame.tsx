import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import { rescueFocus } from "./shared/focus";
import { useLayout } from "./shared/layout";

const GUTTER = "max(16px, (100% - 640px) / 2)";

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", height: "100%" },
  // Office draws its own menu over the top right 34 × 32 px.
  header: {
    display: "flex",
    alignItems: "center",
    flexShrink: 0,
    height: "38px",
    padding: `0 40px 0 ${GUTTER}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { ...typographyStyles.subtitle2, margin: 0, color: tokens.colorBrandForeground1 },
  main: {
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    position: "relative",
    padding: `12px ${GUTTER} 16px`,
  },
  footer: {
    display: "grid",
    flexShrink: 0,
    padding: `8px ${GUTTER}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

interface Props {
  /** When this changes the page starts again from its top. */
  page: string;
  /** Takes the place of the product's name. */
  navigation?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** A fixed header and footer around a page that scrolls, so that the main action is in reach at any height. */
export function Frame({ page, navigation, footer, children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const main = useRef<HTMLElement>(null);
  const foot = useRef<HTMLElement>(null);
  const shown = useRef<string>(undefined);

  useLayoutEffect(() => void main.current?.scrollTo(0, 0), [page]);
  // When the focused control goes, the focus moves to a new page's heading, or else to the main action.
  useEffect(() => {
    const heading = main.current?.querySelector<HTMLElement>("h2[tabindex]:not([hidden] *)");
    const action = foot.current?.querySelector("button");
    rescueFocus(shown.current === page ? (action ?? heading) : heading);
    shown.current = page;
  });

  return (
    <div className={styles.frame}>
      <header className={styles.header}>
        <h1 className={navigation ? layout.unseen : styles.title}>NCPA for Excel</h1>
        {navigation}
      </header>
      <main ref={main} className={mergeClasses(layout.stack, styles.main)}>
        {children}
      </main>
      {footer && (
        <footer ref={foot} className={styles.footer}>
          {footer}
        </footer>
      )}
    </div>
  );
}
