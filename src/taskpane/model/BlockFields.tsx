import { useState, type ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import { COLUMNS, type ColumnKind } from "../../model/column-registry";
import type { Key, LaneBlock, SiteBlock } from "../../read/setup";
import { Choice } from "../shared/Choice";
import { TextField } from "../shared/TextField";
import type { Edit } from "./edits";
import { Part } from "./TableFields";

export type Block = LaneBlock | SiteBlock;
type AnyColumn = Block["columns"][number];

interface KeyProps {
  label: string;
  value: Key | undefined;
  /** What to call one name that holds for all the figures. */
  single: string;
  onChange(key: Key | undefined): void;
}

/** Names that stand in cells beside the figures, or one name for them all. */
function KeyField({ label, value, single, onChange }: KeyProps): ReactNode {
  const area = typeof value === "object" ? value : undefined;
  return (
    <>
      <Part label={label} area={area} empty="No cells" onChange={onChange} />
      {!area && (
        <TextField
          label={`Or one ${single} for all`}
          value={typeof value === "string" ? value : ""}
          onChange={(name) => onChange(name || undefined)}
        />
      )}
    </>
  );
}

function ColumnFields({ block, edit }: { block: Block; edit: Edit<Block> }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, block.columns.length - 1);
  const column = block.columns[index];
  const kinds: Record<string, ColumnKind | undefined> = COLUMNS[block.of];
  const set = (changed: Partial<AnyColumn>): void =>
    edit(
      (old) =>
        ({
          ...old,
          columns: old.columns.map((each, k) => (k === index ? { ...each, ...changed } : each)),
        }) as Block,
    );
  return (
    <>
      <Choice<string>
        label="The cells of"
        value={`${index}`}
        choices={Object.fromEntries(
          block.columns.map(({ heading, values }, k) => [k, heading || areaAddress(values)]),
        )}
        onChange={(choice) => setChosen(Number(choice))}
      />
      <Part label="Figures only" area={column.values} required onChange={(values) => set({ values })} />
      <Part label="Low figures" area={column.low} empty="From each cell" onChange={(low) => set({ low })} />
      <Part
        label="High figures"
        area={column.high}
        empty="From each cell"
        onChange={(high) => set({ high })}
      />
      {kinds[column.role]?.byProduct && (
        <KeyField
          label="Products"
          single="product"
          value={column.product}
          onChange={(product) => set({ product })}
        />
      )}
    </>
  );
}

/** Every range of one table, each taken exactly as it is selected. */
export function BlockFields({ block, edit }: { block: Block; edit: Edit<Block> }): ReactNode {
  const key = (field: "names" | "from" | "to", label: string, value: Key): ReactNode => (
    <KeyField
      label={label}
      single="site"
      value={value}
      onChange={(key = "") => edit((old) => ({ ...old, [field]: key }))}
    />
  );
  return (
    <>
      {block.of === "sites" ? (
        key("names", "Names", block.names)
      ) : (
        <>
          {key("from", "From", block.from)}
          {key("to", "To", block.to)}
          <KeyField
            label="Modes or carriers"
            single="mode"
            value={block.mode}
            onChange={(mode) => edit((old) => ({ ...old, mode }))}
          />
        </>
      )}
      {block.columns.length > 0 && <ColumnFields block={block} edit={edit} />}
    </>
  );
}
