import { Spinner } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { SavedModel } from "../excel/models";
import { Frame } from "./Frame";
import { FaultMessage } from "./shared/FaultMessage";
import { onDemand } from "./shared/on-demand";
import { Start } from "./start/Start";
import { useModels } from "./use-models";

const Workspace = onDemand(
  "the model",
  () => import(/* webpackChunkName: "workspace" */ "./Workspace"),
  Frame,
);

/** What the user last chose to look at. Until they choose, it is the workbook's last model, if there is one. */
interface View {
  id?: string;
  adding?: boolean;
  solveAtOnce?: boolean;
}

export function App(): ReactNode {
  const models = useModels();
  const [view, setView] = useState<View>({});
  const { all, readFault } = models;

  if (!all) {
    return (
      <Frame page="opening">
        {readFault ? (
          <FaultMessage {...readFault} />
        ) : (
          <Spinner size="small" delay={300} label="Reading the workbook…" />
        )}
      </Frame>
    );
  }

  const model = all.find(({ id }) => id === view.id) ?? all.at(-1);
  // A co-author's new model must not take the place of the one on show.
  if (model && model.id !== view.id) setView({ adding: view.adding, id: model.id });

  function open(created: SavedModel, solveAtOnce?: boolean): void {
    models.adopt(created);
    setView({ id: created.id, solveAtOnce });
  }

  if (!model || view.adding) {
    return (
      <Start
        changes={models.changes}
        onCreated={open}
        onBegin={() => setView({ ...view, adding: true })}
        onBack={model && (() => setView({ id: model.id }))}
      />
    );
  }
  return (
    <Workspace
      key={model.id}
      model={model}
      models={models}
      solveAtOnce={view.solveAtOnce}
      onSwitch={(id) => setView({ id })}
      onCopied={(copy) => open(copy, true)}
      onAdd={() => setView({ adding: true, id: model.id })}
    />
  );
}
