import {
  Box24Regular,
  BuildingFactory24Regular,
  CursorClick24Regular,
  FoodCake24Regular,
  FoodFish24Regular,
  Syringe24Regular,
  TableAdd24Regular,
  TableSearch24Regular,
  VehicleTruck24Regular,
} from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import { findTables, insertModel, type FoundModel } from "../../excel/flows";
import { createModel, type SavedModel } from "../../excel/models";
import { EXAMPLE_TITLES, type ExampleId } from "../../examples/titles";
import type { AnySetup, Setup } from "../../read/setup";
import type { Control } from "../../worker/client";
import { Frame } from "../Frame";
import { useAnnounce } from "../shared/announce";
import { useLayout } from "../shared/layout";
import { onDemand } from "../shared/on-demand";
import { PageHeading } from "../shared/PageHeading";
import { useTask } from "../shared/use-task";
import { Step } from "./Step";
import type { Size } from "./TemplateForm";
import { Tile } from "./Tile";

const Found = onDemand("the tables", () => import(/* webpackChunkName: "found" */ "./Found"), Frame);
const TemplateForm = onDemand(
  "the form",
  () => import(/* webpackChunkName: "template" */ "./TemplateForm"),
  Frame,
);

const ICONS: Record<ExampleId, ReactNode> = {
  "paper-mills": <VehicleTruck24Regular />,
  "new-depots": <BuildingFactory24Regular />,
  bakery: <FoodCake24Regular />,
  vaccines: <Syringe24Regular />,
  seafood: <FoodFish24Regular />,
  canneries: <Box24Regular />,
};
const BY_HAND: Setup = { name: "My model", supply: [], demand: [], objectives: [], options: {} };

const loadExamples = (): Promise<typeof import("../../examples")> =>
  import(/* webpackChunkName: "examples" */ "../../examples");

async function insertExample(id: ExampleId, control: Control): Promise<SavedModel> {
  const { build, setup } = (await loadExamples()).EXAMPLES.find((example) => example.id === id)!;
  return insertModel(build(), setup, control);
}

async function insertTemplate(
  { sources, destinations, objectives }: Size,
  control: Control,
): Promise<SavedModel> {
  const { templateReport, templateSetup } = await loadExamples();
  const report = templateReport(sources, destinations, objectives);
  return insertModel(report, (sheet) => templateSetup(sources, destinations, objectives, sheet), control);
}

type Stage = { name: "menu" | "template" } | { name: "found"; proposals: FoundModel[]; foundAt: number };

interface Props {
  /** Rises with every change to the workbook. */
  changes: number;
  onCreated(model: SavedModel, solveAtOnce?: boolean): void;
  /** The user has set out on one of the ways, so a model that appears meanwhile must not take over the pane. */
  onBegin(): void;
  onBack?(): void;
}

/** The ways to a new model. Nothing is written until one is chosen. */
export function Start({ changes, onCreated, onBegin, onBack }: Props): ReactNode {
  const layout = useLayout();
  const announce = useAnnounce();
  const task = useTask();
  const [stage, setStage] = useState<Stage>({ name: "menu" });

  function create(
    label: string,
    make: (control: Control) => Promise<SavedModel>,
    solveAtOnce?: boolean,
  ): void {
    onBegin();
    void task.run(label, async (signal, onProgress) => {
      const model = await make({ signal, onProgress });
      signal.throwIfAborted();
      if (!model.unsaved) announce(`The model ${model.setup.name} is saved in the workbook.`);
      onCreated(model, solveAtOnce);
    });
  }
  const keep = (setup: AnySetup, solveAtOnce?: boolean): void =>
    create("Saving the model", () => createModel(setup), solveAtOnce);

  function find(): void {
    onBegin();
    void task.run("Looking for tables", async (signal, onProgress) => {
      const proposals = await findTables({ signal, onProgress });
      signal.throwIfAborted();
      setStage({ name: "found", proposals, foundAt: changes });
    });
  }

  function go(stage: Stage): void {
    onBegin();
    task.cancel();
    setStage(stage);
  }

  const toMenu = (): void => go({ name: "menu" });
  if (stage.name === "template") {
    const insert = (size: Size): void =>
      create("Writing the template", (control) => insertTemplate(size, control));
    return <TemplateForm task={task} onBack={toMenu} onInsert={insert} />;
  }

  const busy = task.running;
  const otherWays = (
    <>
      <Tile
        icon={<CursorClick24Regular />}
        title="Pick ranges by hand"
        description="For any layout at all."
        busy={busy}
        onClick={() => keep(BY_HAND)}
      />
      <Tile
        icon={<TableAdd24Regular />}
        title="Start from a blank template"
        description="Empty tables of the size you choose."
        busy={busy}
        onClick={() => go({ name: "template" })}
      />
    </>
  );
  if (stage.name === "found") {
    const none = (
      <Step key="none" task={task} onBack={toMenu}>
        <PageHeading text="It looked for lists of lanes with from and to, for tables with sources down and destinations across, and for a model saved by Solver.">
          No tables found
        </PageHeading>
        <div className={layout.tiles}>{otherWays}</div>
      </Step>
    );
    if (stage.proposals.length === 0) return none;
    return (
      <Found
        task={task}
        onBack={toMenu}
        proposals={stage.proposals}
        foundAt={stage.foundAt}
        changes={changes}
        none={none}
        onKeep={keep}
      />
    );
  }

  const example = ({ id, title, description }: (typeof EXAMPLE_TITLES)[number]): ReactNode => (
    <Tile
      key={id}
      icon={ICONS[id]}
      title={`${title} example`}
      description={description}
      busy={busy}
      onClick={() => create("Writing the example", (control) => insertExample(id, control))}
    />
  );
  const [first, ...more] = EXAMPLE_TITLES;
  return (
    <Step task={task} onBack={onBack}>
      <PageHeading text="Find the shipping plan that best balances cost, time, profit or risk, even when your figures are rough.">
        {onBack ? "New model" : "Who should ship what to whom?"}
      </PageHeading>
      <div className={layout.tiles}>
        {example(first)}
        <Tile
          icon={<TableSearch24Regular />}
          title="Find my tables"
          description="Use the lanes and sites, or the Solver model, already in this workbook."
          busy={busy}
          onClick={find}
        />
        {otherWays}
        {more.map(example)}
      </div>
    </Step>
  );
}
