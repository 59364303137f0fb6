import { Button, makeStyles, mergeClasses, ProgressBar, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import type { Progress } from "../../model/progress";
import { useAnnounce } from "./announce";
import { rescueFocus } from "./focus";
import { useLayout } from "./layout";

// Quick steps pass unspoken, so that a screen reader does not fall behind.
const SPEAK_AFTER_MS = 400;

const useStyles = makeStyles({
  progress: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalM,
  },
  step: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  track: { backgroundColor: tokens.colorNeutralStroke2 },
});

export function TaskProgress({ progress, cancel }: { progress: Progress; cancel(): void }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const announce = useAnnounce();
  const button = useRef<HTMLButtonElement>(null);
  const { step, done } = progress;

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
      <div className={layout.tight}>
        <span className={mergeClasses(layout.hint, styles.step)}>{step}…</span>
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
