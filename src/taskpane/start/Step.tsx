import { Button } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { Frame } from "../Frame";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { TaskProgress } from "../shared/TaskProgress";
import type { Task } from "../shared/use-task";

export interface StepProps {
  task: Task;
  onBack?(): void;
}

interface Props extends StepProps {
  actions?: ReactNode;
  /** For a page whose fields may have changed since the task failed. */
  retry?(): void;
  children: ReactNode;
}

/** A page on the way to a new model. While its task runs, progress takes the place of its actions. */
export function Step({ task, onBack, actions, retry, children }: Props): ReactNode {
  const layout = useLayout();
  const back = onBack && (
    <Button
      appearance="transparent"
      icon={<ArrowLeft20Regular />}
      style={{ marginLeft: -8, paddingLeft: 6, minWidth: 0 }}
      onClick={onBack}
    >
      Back
    </Button>
  );
  const footer = task.progress ? (
    <TaskProgress progress={task.progress} cancel={task.cancel} />
  ) : (
    actions && <div className={layout.columns}>{actions}</div>
  );
  return (
    <Frame page="step" navigation={back} footer={footer}>
      {task.fault && <FaultMessage {...task.fault} {...(retry && { retry })} dismiss={task.dismiss} />}
      {children}
    </Frame>
  );
}
