import { Link, mergeClasses } from "@fluentui/react-components";
import { Fragment, useState, type ReactNode } from "react";
import type { Notice } from "../../model/notice";
import { parseArea } from "../../cells/address";
import { CellLink } from "./CellLink";
import { useLayout } from "./layout";
import { useNumbers } from "./numbers";

const FIRST = 5;
const MORE = 100;

/** Notices that say the same of several cells say it once. */
function grouped(notices: Notice[]): { cells: string[]; message: string }[] {
  const groups = new Map<string, string[]>();
  for (const { cell, message } of notices)
    groups.set(message, (groups.get(message) ?? []).concat(cell ?? []));
  return [...groups].map(([message, cells]) => ({ message, cells }));
}

/** Every notice can be reached, a page at a time: a table of a million bad cells must not freeze the pane. */
export function NoticeList({ notices }: { notices: Notice[] }): ReactNode {
  const layout = useLayout();
  const { count } = useNumbers();
  const [limit, setLimit] = useState(FIRST);
  const left = notices.length - limit;
  return (
    <>
      <ul className={mergeClasses(layout.list, layout.tight)}>
        {grouped(notices.slice(0, limit)).map(({ cells, message }, index) => (
          <li key={index} className={layout.text}>
            {cells.map((cell, k) => (
              <Fragment key={k}>
                {parseArea(cell) ? <CellLink address={cell} /> : cell}
                {k < cells.length - 1 ? ", " : ": "}
              </Fragment>
            ))}
            {message}
          </li>
        ))}
      </ul>
      {notices.length > FIRST && (
        <Link inline onClick={() => setLimit(left > 0 ? limit + MORE : FIRST)}>
          {left > MORE
            ? `Show ${MORE} more of ${count(left)}`
            : left > 0
              ? `Show ${left} more`
              : "Show fewer"}
        </Link>
      )}
    </>
  );
}
