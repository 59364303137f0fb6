import { makeStyles, mergeClasses, ProgressBar, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { shareOfWay } from "../../report/digest/verdict";
import type { Plan } from "../../worker/answers";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import type { Say } from "../shared/sentences";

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
export function ObjectiveScores({ plan: { objectives, digest }, say }: { plan: Plan; say: Say }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { number, percent } = useNumbers();
  return (
    <ul className={mergeClasses(layout.list, layout.stack)} aria-label="Objectives">
      {digest.totals.map(({ name, value, text, parts, average }, index) => {
        const { best, worst, truth } = objectives[index];
        // The ends of the bar are totals, which say nothing beside an average.
        const end = (word: string, total: number): string => (average ? word : `${word} ${number(total)}`);
        return (
          <li key={index} className={layout.tight}>
            <div className={styles.line}>
              <span className={layout.text}>{name}</span>
              <data className={styles.value} value={value}>
                {say(text)}
              </data>
            </div>
            {objectives.length > 1 && (
              <>
                <ProgressBar className={styles.track} thickness="large" value={truth} aria-hidden />
                <div className={mergeClasses(layout.hint, styles.scale)}>
                  <span>{end("Worst", worst)}</span>
                  <span>{percent(shareOfWay(truth))}</span>
                  <span className={styles.end}>{end("Best", best)}</span>
                </div>
              </>
            )}
            {parts.length > 0 && (
              <p className={layout.hint}>
                {parts.map(({ label, text }) => `${label} ${say(text)}`).join(" · ")}
              </p>
            )}
          </li>
        );
      })}
    </ul>
  );
}
