import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { ANALYSES, TOPICS, whyNot, type Topic, type Traits } from "../../analysis/catalogue";
import { useLayout } from "../shared/layout";
import { Section } from "../shared/Section";
import { TopicPage } from "./TopicPage";
import type { ModelProps } from "./view";

const useStyles = makeStyles({
  topic: {
    ...typographyStyles.body1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 16px",
    alignItems: "center",
    width: "100%",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalXS}`,
    border: "none",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: "transparent",
    color: "inherit",
    textAlign: "left",
    cursor: "pointer",
    ":hover": { color: tokens.colorBrandForeground2 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  words: { display: "grid" },
});

export interface AnalysesProps extends ModelProps {
  /** The analysis to open at once. */
  topic?: Topic;
  /** Without them every analysis is offered, and one that does not apply says so when it is opened. */
  traits?: Traits;
}

/** The list of analyses, or the one that was chosen from it. */
export default function Analyses({ topic: first, traits, ...props }: AnalysesProps): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [{ topic, open }, setPlace] = useState<{ topic?: Topic; open: boolean }>({
    topic: first,
    open: Boolean(first),
  });
  const obstacle = (choice: Topic): string | undefined => traits && whyNot(choice, traits);
  const ruledOut = TOPICS.filter(obstacle);
  const lastOpened = useRef<HTMLButtonElement>(null);
  useEffect(() => lastOpened.current?.focus(), [open]);

  if (topic && open)
    return <TopicPage {...props} topic={topic} onBack={() => setPlace({ topic, open: false })} />;
  return (
    <div className={layout.tight}>
      <h2 className={layout.heading} tabIndex={-1}>
        Question the plan
      </h2>
      <ul className={layout.list}>
        {TOPICS.filter((choice) => !obstacle(choice)).map((choice) => (
          <li key={choice}>
            <button
              ref={choice === topic ? lastOpened : undefined}
              type="button"
              className={styles.topic}
              onClick={() => setPlace({ topic: choice, open: true })}
            >
              <span className={styles.words}>
                <span className={layout.subheading}>{ANALYSES[choice].title}</span>
                <span className={layout.hint}>{ANALYSES[choice].question}</span>
              </span>
              <ChevronRight16Regular />
            </button>
          </li>
        ))}
      </ul>
      {ruledOut.length > 0 && (
        <Section title="Not for this model">
          {ruledOut.map((choice) => (
            <p key={choice} className={layout.hint}>
              <strong>{ANALYSES[choice].title}</strong> {obstacle(choice)}
            </p>
          ))}
        </Section>
      )}
    </div>
  );
}
