import { Button, makeStyles, mergeClasses, ProgressBar, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import type { Progress } from "../../model/progress";
import { useAnnounce } from "./announce";
import { rescueFocus } from "./focus";
import { useLayout } from "./layout";
import { useNumbers } from "./numbers";

// Quick steps pass unspoken, so that a screen reader does not fall behind.
const SPEAK_AFTER_MS = 400;

const useStyles = makeStyles({
  progress: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
  },
  search: { gridColumn: "1 / -1", fontVariantNumeric: "tabular-nums" },
  best: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  track: { backgroundColor: tokens.colorNeutralStroke2 },
});

interface Props {
  progress: Progress;
  cancel(): void;
  /** For work that can end early with the best plan so far. */
  keep?(): void;
}

export function TaskProgress({ progress, cancel, keep }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const announce = useAnnounce();
  const button = useRef<HTMLButtonElement>(null);
  const { number, percent } = useNumbers();
  const { step, done, search } = progress;

  useEffect(() => rescueFocus(button.current), []);
  useEffect(() => {
    const timer = setTimeout(() => announce(step), SPEAK_AFTER_MS);
    return () => clearTimeout(timer);
  }, [announce, step]);

  function stop({ detail }: MouseEvent): void {
    // Cancel appears under the pointer between the two halves of a double click.
    if (detail > 1) return;
    cancel();
    announce("Cancelled.");
  }

  return (
    <div className={styles.progress}>
      {search && keep && (
        <div className={mergeClasses(layout.tight, styles.search)}>
          <p className={mergeClasses(layout.text, styles.best)}>
            Best so far: {search.name} <strong>{number(search.value)}</strong>
          </p>
          <p className={layout.hint}>
            {search.gap === null
              ? "It is not yet known how much better a plan can be"
              : `At most ${percent(Math.ceil(search.gap * 1e4) / 1e4, 2)} from the best possible`}
          </p>
          <Button appearance="primary" onClick={keep}>
            Stop and keep the best
          </Button>
        </div>
      )}
      <div className={layout.tight}>
        <span className={layout.hint}>{/[.…]$/.test(step) ? step : `${step}…`}</span>
        <ProgressBar
          className={styles.track}
          thickness="large"
          value={done > 0 ? Math.min(done, 1) : undefined}
          aria-label={step}
        />
      </div>
      <Button ref={button} onClick={stop}>
        Cancel
      </Button>
    </div>
  );
}
