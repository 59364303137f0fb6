import type { ReactNode } from "react";
import type { Violation } from "../../analysis/types";
import type { Overview } from "../../worker/answers";
import { Message } from "../shared/Message";
import { NoticeList } from "../shared/NoticeList";
import { useSay } from "../shared/sentences";

interface Props {
  title: string;
  violations: Violation[];
  overview: Overview;
}

export function Violations({ title, violations, overview }: Props): ReactNode {
  const say = useSay(overview);
  if (violations.length === 0) return null;
  return (
    <Message intent="warning" title={title}>
      <NoticeList notices={violations.map(({ kind, message }) => ({ code: kind, message: say(message) }))} />
    </Message>
  );
}
