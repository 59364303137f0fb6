import { Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { readSelection } from "../../excel/selection";
import type { Area } from "../../cells/book";
import type { LaneTable, Setup, SiteTable } from "../../read/setup";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { withLayout, type Edit } from "./edits";
import { pickLanes, pickSites } from "./pick";
import { RangeField } from "./RangeField";

const LAYOUTS: Record<LaneTable["layout"], string> = {
  tableau: "Sources down, destinations across",
  transposed: "Destinations down, sources across",
  list: "One row for each lane",
};

const useStyles = makeStyles({
  inset: { paddingLeft: tokens.spacingHorizontalM, borderLeft: `2px solid ${tokens.colorNeutralStroke2}` },
});

/** What is rarely wrong about a table, behind a link. */
export function Details({
  summary,
  label,
  children,
}: {
  summary: string;
  label: string;
  children: ReactNode;
}): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [open, setOpen] = useState(false);
  return (
    <>
      <p className={layout.hint}>
        {summary}.{" "}
        <Link
          inline
          style={{ fontSize: "inherit" }}
          aria-label={`Adjust ${label}`}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          Adjust
        </Link>
      </p>
      {open && <div className={mergeClasses(layout.stack, styles.inset)}>{children}</div>}
    </>
  );
}

/** One range of a table, taken exactly as selected. */
export function Part({
  label,
  area,
  empty = "None: matched by position",
  onChange,
  required,
}: {
  label: string;
  area?: Area;
  empty?: string;
  required?: boolean;
  onChange(area?: Area): void;
}): ReactNode {
  return (
    <RangeField
      label={label}
      area={area}
      empty={empty}
      onPick={async (control) => {
        const { area } = await readSelection(control);
        onChange(area);
        return area;
      }}
      onClear={required ? undefined : () => onChange(undefined)}
    />
  );
}

function Group({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={useLayout().tight} role="group" aria-label={label}>
      {children}
    </div>
  );
}

interface Props<Table> {
  label: string;
  empty: string;
  table: Table | undefined;
  edit: Edit<Table | undefined>;
}

export function LaneTableField({
  label,
  empty,
  table,
  edit,
  setup,
  required,
}: Props<LaneTable> & { setup: Setup; required?: boolean }): ReactNode {
  const set = (changed: Partial<LaneTable>): void => edit((old) => old && { ...old, ...changed });
  const list = table?.layout === "list";
  return (
    <Group label={label}>
      <RangeField
        label={label}
        area={table?.values}
        empty={empty}
        onPick={async (control) => {
          const picked = await pickLanes(setup, control);
          edit(() => picked.table);
          return picked.table.values;
        }}
        onClear={required ? undefined : () => edit(() => undefined)}
      />
      {table && (
        <Details
          label={label}
          summary={LAYOUTS[table.layout] + (table.sources || table.destinations ? "" : ", no names")}
        >
          <Choice
            label="Layout"
            value={table.layout}
            choices={LAYOUTS}
            onChange={(layout) => edit((old) => old && withLayout(old, layout))}
          />
          <Part label="Figures only" area={table.values} required onChange={(values) => set({ values })} />
          <Part
            label={list ? "“From” column" : "Source names"}
            area={table.sources}
            onChange={(sources) => set({ sources })}
          />
          <Part
            label={list ? "“To” column" : "Destination names"}
            area={table.destinations}
            onChange={(destinations) => set({ destinations })}
          />
        </Details>
      )}
    </Group>
  );
}

export function SiteTableField({ label, empty, table, edit }: Props<SiteTable>): ReactNode {
  const set = (changed: Partial<SiteTable>): void => edit((old) => old && { ...old, ...changed });
  return (
    <Group label={label}>
      <RangeField
        label={label}
        area={table?.values}
        empty={empty}
        onPick={async (control) => {
          const picked = await pickSites(control);
          edit(() => picked);
          return picked.values;
        }}
      />
      {table && (
        <Details label={label} summary={table.names ? "Matched by name" : "Matched by position"}>
          <Part label="Figures only" area={table.values} required onChange={(values) => set({ values })} />
          <Part label="Names" area={table.names} onChange={(names) => set({ names })} />
        </Details>
      )}
    </Group>
  );
}
