import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Setup } from "../../read/setup";
import { useLayout } from "../shared/layout";
import { TopicPage } from "./TopicPage";
import { TOPICS, type Topic } from "./topics";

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

export interface AnalysesProps {
  setup: Setup;
  /** Changes whenever the model's settings or cells may have changed. */
  revision: number;
  onSetupChange(setup: Setup): void;
}

/** The list of analyses, or the one that was chosen from it. */
export default function Analyses(props: AnalysesProps): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [{ topic, open }, setPlace] = useState<{ topic?: Topic; open: boolean }>({ open: false });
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
        {(Object.keys(TOPICS) as Topic[]).map((choice) => (
          <li key={choice}>
            <button
              ref={choice === topic ? lastOpened : undefined}
              type="button"
              className={styles.topic}
              onClick={() => setPlace({ topic: choice, open: true })}
            >
              <span className={styles.words}>
                <span className={layout.subheading}>{TOPICS[choice].title}</span>
                <span className={layout.hint}>{TOPICS[choice].question}</span>
              </span>
              <ChevronRight16Regular />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
