import { Link } from "@fluentui/react-components";
import { useState, type ComponentProps, type ReactNode } from "react";
import { DataTable } from "../shared/DataTable";
import { useNumbers } from "../shared/numbers";

const PAGE = 25;

/** A table that may have thousands of rows, shown a page more at a time. */
export function LongTable({ rows, ...table }: ComponentProps<typeof DataTable>): ReactNode {
  const { count } = useNumbers();
  const [limit, setLimit] = useState(PAGE);
  const left = rows.length - limit;
  return (
    <>
      <DataTable {...table} rows={rows.slice(0, limit)} />
      {rows.length > PAGE && (
        <Link inline onClick={() => setLimit(left > 0 ? limit + PAGE : PAGE)}>
          {left > 0 ? `Show more (${count(left)} left)` : "Show fewer"}
        </Link>
      )}
    </>
  );
}
