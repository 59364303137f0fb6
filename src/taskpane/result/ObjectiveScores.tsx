import { makeStyles, mergeClasses, ProgressBar, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { ObjectiveResult } from "../../model/result";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { shareOfWay } from "./verdict";

const useStyles = makeStyles({
  line: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "baseline",
    columnGap: tokens.spacingHorizontalS,
  },
  value: { ...typographyStyles.subtitle2, fontVariantNumeric: "tabular-nums", whiteSpace: "nowrap" },
  scale: { display: "grid", gridTemplateColumns: "1fr auto 1fr", columnGap: tokens.spacingHorizontalS },
  end: { textAlign: "right" },
  track: { backgroundColor: tokens.colorNeutralStroke2 },
});

/** Each objective's value, on a bar that runs from its worst to its best. */
export function ObjectiveScores({ objectives }: { objectives: ObjectiveResult[] }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const numbers = useNumbers();
  const { number } = numbers;
  return (
    <ul className={mergeClasses(layout.list, layout.stack)} aria-label="Objectives">
      {objectives.map(({ name, value, best, worst, truth }, index) => (
        <li key={index} className={layout.tight}>
          <div className={styles.line}>
            <span className={layout.text}>{name}</span>
            <span className={styles.value}>{number(value)}</span>
          </div>
          {objectives.length > 1 && (
            <>
              <ProgressBar className={styles.track} thickness="large" value={truth} aria-hidden />
              <div className={mergeClasses(layout.hint, styles.scale)}>
                <span>Worst {number(worst)}</span>
                <span>{shareOfWay(truth, numbers)}</span>
                <span className={styles.end}>Best {number(best)}</span>
              </div>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
