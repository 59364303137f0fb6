import type { ReactNode } from "react";
import type { Notice } from "../../model/notice";
import { Message } from "./Message";
import { NoticeList } from "./NoticeList";

/** What is worth knowing but stops nothing. */
export function Notes({ notices }: { notices: Notice[] }): ReactNode {
  return (
    notices.length > 0 && (
      <Message intent="info" title="Worth knowing">
        <NoticeList notices={notices} />
      </Message>
    )
  );
}
