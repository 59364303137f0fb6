import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import { useEffect, useRef, type ReactNode } from "react";
import { ANALYSES, type Topic } from "../../analysis/catalogue";
import { FaultMessage } from "../shared/FaultMessage";
import { rescueFocus } from "../shared/focus";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { TaskProgress } from "../shared/TaskProgress";
import { StudyView } from "./StudyView";
import { writeStudy } from "./study";
import { useStudy } from "./use-study";
import type { ModelProps } from "./view";

const useStyles = makeStyles({
  head: { flexWrap: "nowrap", marginLeft: "-6px", gap: tokens.spacingHorizontalXS },
  // It stays at the foot of the pane, over the page's own padding, however far the page is scrolled.
  actions: {
    position: "sticky",
    bottom: "-16px",
    zIndex: 1,
    margin: "0 -4px -16px",
    padding: "8px 4px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  // Else a control that takes the focus could lie behind the actions.
  body: { "& *": { scrollMarginBottom: "76px" } },
});

interface Props extends ModelProps {
  topic: Topic;
  onBack(): void;
}

/** What every analysis has: a way back, its findings, progress with Cancel, and a way to a sheet. */
export function TopicPage({ topic, setup, revision, onSetupChange, onBack }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const studying = useStudy(topic, setup.name, revision);
  const { task, study, outOfDate, written, run, write } = studying;
  const heading = useRef<HTMLHeadingElement>(null);
  const actions = useRef<HTMLDivElement>(null);
  useEffect(() => {
    heading.current?.closest("main")?.scrollTo(0, 0);
    heading.current?.focus();
  }, []);
  useEffect(() => rescueFocus(actions.current?.querySelector("button")), [task.running]);

  const writable = study && study.found.kind !== "infeasible";
  const mustRun = !writable || outOfDate;
  return (
    <div className={layout.stack}>
      <div className={mergeClasses(layout.row, styles.head)}>
        <Button
          appearance="subtle"
          icon={<ArrowLeft20Regular />}
          aria-label="All analyses"
          title="All analyses"
          onClick={onBack}
        />
        <h2 ref={heading} className={layout.heading} tabIndex={-1}>
          {ANALYSES[topic].title}
        </h2>
      </div>
      <div className={mergeClasses(layout.stack, styles.body)}>
        {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
        {study ? (
          <StudyView
            key={studying.runs}
            {...studying}
            study={study}
            setup={setup}
            onSetupChange={onSetupChange}
          />
        ) : (
          <p className={layout.text}>
            {topic === "check"
              ? "In the sheet, select a plan of your own: a table of amounts with sources down and destinations across, or a list of from, to and amount."
              : ANALYSES[topic].question}
          </p>
        )}
      </div>
      <div ref={actions} className={mergeClasses(layout.tight, styles.actions)}>
        {task.progress ? (
          <TaskProgress progress={task.progress} cancel={task.cancel} />
        ) : (
          <>
            {outOfDate ? (
              <Message intent="warning">Out of date: the model has changed.</Message>
            ) : (
              written && <p className={layout.hint}>Written to the sheet “{written}”.</p>
            )}
            <div className={layout.columns}>
              {(mustRun || topic === "check") && (
                <Button appearance={mustRun ? "primary" : "secondary"} onClick={run}>
                  {topic === "check" ? "Check selection" : study ? "Run again" : "Run"}
                </Button>
              )}
              {writable && (
                <Button
                  appearance={mustRun ? "secondary" : "primary"}
                  onClick={() => write((control) => writeStudy(study, control))}
                >
                  Write to a sheet
                </Button>
              )}
            </div>
          </>
        )}
      </div>
    </div>
  );
}
