import type { ReactNode } from "react";
import type { Violation } from "../../analysis/types";
import { Message } from "../shared/Message";
import { NoticeList } from "../shared/NoticeList";

export function Violations({ title, violations }: { title: string; violations: Violation[] }): ReactNode {
  if (violations.length === 0) return null;
  return (
    <Message intent="warning" title={title}>
      <NoticeList notices={violations.map(({ kind, message }) => ({ code: kind, message }))} />
    </Message>
  );
}
