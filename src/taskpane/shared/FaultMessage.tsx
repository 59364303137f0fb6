import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import { describeFault } from "../../excel/faults";
import { useLayout } from "./layout";
import { Message } from "./Message";
import { NoticeList } from "./NoticeList";

interface Props {
  error: unknown;
  title?: string;
  retry(): void;
  dismiss?(): void;
  /** Another way on. */
  children?: ReactNode;
}

/** A fault in plain words, with a way on. It scrolls into view, since the pane may be much shorter than its content. */
export function FaultMessage({ error, title, retry, dismiss, children }: Props): ReactNode {
  const layout = useLayout();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [error]);
  const { message, notices, detail } = describeFault(error);
  const actions = (
    <>
      <Button size="small" onClick={retry}>
        Try again
      </Button>
      {children}
      {dismiss && (
        <Button size="small" appearance="transparent" onClick={dismiss}>
          Dismiss
        </Button>
      )}
    </>
  );
  return (
    <div ref={box}>
      <Message intent="error" title={title} actions={actions}>
        {message}
        {notices.length > 0 && <NoticeList notices={notices} />}
        {detail && (
          <details className={layout.hint}>
            <summary>Technical detail</summary>
            {detail}
          </details>
        )}
      </Message>
    </div>
  );
}
