import { Button, Checkbox } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular } from "@fluentui/react-icons";
import { useRef, type ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import { readSelection } from "../../excel/selection";
import { columnsOf } from "../../read/found-network";
import { listColumns, withBlocks, withoutBlock } from "../../read/roles";
import type { NetworkSetup } from "../../read/setup";
import { paneWorker } from "../../worker/client";
import { sameData } from "../../worker/same-data";
import { useAnnounce } from "../shared/announce";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { useTask } from "../shared/use-task";
import { counted } from "../shared/words";
import { BlockFields, type Block } from "./BlockFields";
import { Columns } from "./Columns";
import { isFinished, type Edit } from "./edits";
import { FOLDS } from "./folds";
import { asProposal, networkAfter, withRoleIfOffered } from "./roles";
import { Details } from "./TableFields";
import { whereIs } from "./where";

const KINDS = { lanes: "Lanes", sites: "Sites" };

function keyWords(block: Block): string {
  const keys =
    block.of === "lanes" ? { From: block.from, to: block.to, by: block.mode } : { Names: block.names };
  const named = Object.entries(keys).flatMap(([word, key]) =>
    key ? `${word} ${typeof key === "string" ? key : whereIs({ values: key })}` : [],
  );
  return named.join(", ") || "No names";
}

/** Finds a table by its figures, since a co-author may have added or removed one ahead of it. */
function placeOf({ tables }: NetworkSetup, block: Block, seenAt: number): number {
  const figures = ({ columns }: Block): unknown => columns.map(({ values }) => values);
  return (
    [seenAt, ...tables.keys()].find((k) => tables[k] && sameData(figures(tables[k]), figures(block))) ?? -1
  );
}

/** Every table of a network with its columns' roles, and the buttons that take more from the selection. */
export function NetworkTables({ setup, edit }: { setup: NetworkSetup; edit: Edit<NetworkSetup> }): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const announce = useAnnounce();
  const task = useTask();
  const adders = useRef<HTMLDivElement>(null);
  const listed = listColumns(asProposal(setup));
  const unused = listed.filter(({ role }) => role === "unused").length;

  const add = (of: Block["of"]): void =>
    void task.run("Reading the selection", async (signal) => {
      const { area, book } = await readSelection({ signal });
      const picked = await paneWorker.run("pickBlocks", book, { area, of, setup }, { signal });
      edit((old) => networkAfter(old, (proposal) => withBlocks(proposal, picked)));
      announce(`${KINDS[of]} added, with ${counted(columnsOf(picked).length, "column", numbers)}.`);
    });

  function table(block: Block, index: number): ReactNode {
    const ranges = block.columns.map(({ values }) => areaAddress(values));
    const label = `${KINDS[block.of]} ${setup.tables.slice(0, index + 1).filter(({ of }) => of === block.of).length}`;
    const at = (change: (old: NetworkSetup, place: number) => NetworkSetup): void =>
      edit((old) => (placeOf(old, block, index) < 0 ? old : change(old, placeOf(old, block, index))));
    const editBlock: Edit<Block> = (change) =>
      at((old, place) => ({
        ...old,
        tables: old.tables.map((each, k) => (k === place ? change(each) : each)),
      }));
    function remove(): void {
      adders.current?.querySelector("button")?.focus();
      at((old, place) => networkAfter(old, (proposal) => withoutBlock(proposal, place)));
      announce(`${label} is removed.`);
    }
    return (
      <div
        key={`${index} of ${setup.tables.length}`}
        className={layout.tight}
        role="group"
        aria-label={label}
      >
        <div className={layout.row} style={{ justifyContent: "space-between" }}>
          <span className={layout.subheading}>{label}</span>
          <Button
            size="small"
            appearance="subtle"
            icon={<Delete16Regular />}
            title={`Remove ${label} from the model`}
            aria-label={`Remove ${label}`}
            onClick={remove}
          />
        </div>
        <Details label={label} summary={keyWords(block)}>
          <BlockFields block={block} edit={editBlock} />
        </Details>
        <Columns
          label={`Columns of ${label}`}
          columns={listed.filter(({ range }) => ranges.includes(range))}
          onRole={(range, role) =>
            edit((old) => networkAfter(old, (proposal) => withRoleIfOffered(proposal, range, role)))
          }
        />
      </div>
    );
  }

  const summary = [
    counted(listed.length - unused, "range", numbers) + " in use",
    unused > 0 && `${unused} not used`,
  ];
  return (
    <Section
      title={FOLDS.tables}
      summary={summary.filter(Boolean).join(" · ")}
      startOpen={!isFinished(setup)}
    >
      {setup.tables.map(table)}
      <div ref={adders} className={layout.tight}>
        {(["lanes", "sites"] as const).map((of) => (
          <Button key={of} icon={<Add16Regular />} disabledFocusable={task.running} onClick={() => add(of)}>
            Add {of} from selection
          </Button>
        ))}
        <p className={layout.hint}>
          Select a whole table with its headings, or one more column of a table that is here.
        </p>
      </div>
      <Checkbox
        label="A name under both From and To is one site"
        checked={!setup.apart}
        onChange={(_, { checked }) => edit((old) => ({ ...old, apart: !checked }))}
      />
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
    </Section>
  );
}
