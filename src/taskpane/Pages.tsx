import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Warning16Filled } from "@fluentui/react-icons";
import type { ReactNode } from "react";

const PAGES = ["Model", "Result", "Explore"] as const;
export type Page = (typeof PAGES)[number];

const useStyles = makeStyles({
  pages: { display: "flex", alignSelf: "stretch", marginLeft: "-10px" },
  page: {
    ...typographyStyles.body1,
    position: "relative",
    padding: "0 10px",
    border: "none",
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    cursor: "pointer",
    ":hover": { color: tokens.colorBrandForeground2 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-3px" },
  },
  stale: { marginLeft: "4px", verticalAlign: "-3px", color: tokens.colorStatusWarningForeground1 },
  current: {
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightSemibold,
    "::after": {
      content: "''",
      position: "absolute",
      inset: "auto 10px 0",
      borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}`,
    },
  },
});

interface Props {
  current: Page;
  /** Whether the newest result is out of date. */
  stale: boolean;
  onChange(page: Page): void;
}

/** Plain buttons, because Fluent's TabList adds hidden focusable elements that accessibility checks refuse. */
export function Pages({ current, stale, onChange }: Props): ReactNode {
  const styles = useStyles();
  return (
    <nav className={styles.pages} aria-label="Pages">
      {PAGES.map((page) => (
        <button
          key={page}
          type="button"
          className={mergeClasses(styles.page, page === current && styles.current)}
          aria-current={page === current && "page"}
          onClick={() => onChange(page)}
        >
          {page}
          {stale && page === "Result" && (
            <Warning16Filled className={styles.stale} aria-label="(out of date)" />
          )}
        </button>
      ))}
    </nav>
  );
}
