import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { deleteModel, listModels, updateModel, type SavedModel } from "../excel/models";
import { touchesModel, watchWorkbook } from "../excel/watch";
import type { AnySetup } from "../read/setup";
import { useReading, type Reading } from "./use-reading";

type Fault = NonNullable<Reading<unknown>["fault"]>;

/** A change that the pane shows ahead of the workbook, until a reading has caught up with it. */
interface Pending {
  apply(models: SavedModel[]): SavedModel[];
}

export interface Models {
  /** Undefined until first read. */
  all?: SavedModel[];
  readFault?: Fault;
  /** `wanted` is the workbook's models as they would have been. */
  saveFault?: Fault & { dismiss(): void; wanted: Pending["apply"] };
  /** Rises with every change to the workbook. */
  changes: number;
  /** Rises when a model's settings or cells may have changed. */
  revision(id: string): number;
  /** Shows a model that has just been saved. */
  adopt(model: SavedModel): void;
  edit(id: string, change: (setup: AnySetup) => AnySetup): void;
  remove(id: string): void;
  /** Waits for the changes under way, and tells whether all of them were saved. */
  saved(): Promise<boolean>;
}

/** The workbook's models. The workbook is their only home: a change by anyone is read, and never answered by a write. */
export function useModels(): Models {
  const [changes, setChanges] = useState(0);
  const [revisions, setRevisions] = useState<Record<string, number>>({});
  const [pending, setPending] = useState<Pending[]>([]);
  const [saveFault, setSaveFault] = useState<Models["saveFault"]>();
  const saving = useRef(new Set<Promise<boolean>>());
  const saved = useCallback(async () => (await Promise.all(saving.current)).every(Boolean), []);

  const read = useCallback(async () => {
    await saved();
    return { models: await listModels(), includes: new Set(pending) };
  }, [pending, saved]);
  const { value, fault: readFault } = useReading(read, changes);
  const all = useMemo(
    () =>
      value &&
      pending
        .filter((change) => !value.includes.has(change))
        .reduce((models, { apply }) => apply(models), value.models),
    [value, pending],
  );

  const touch = useCallback((ids: string[]) => {
    setChanges((count) => count + 1);
    setRevisions((old) => ({ ...old, ...Object.fromEntries(ids.map((id) => [id, (old[id] ?? 0) + 1])) }));
  }, []);
  const known = useRef(all);
  useEffect(() => void (known.current = all));
  useEffect(
    () =>
      watchWorkbook((change) =>
        touch((known.current ?? []).filter((model) => touchesModel(change, model)).map(({ id }) => id)),
      ),
    [touch],
  );

  function save(id: string, change: Pending, write: () => Promise<unknown>): void {
    const dismiss = (): void => setSaveFault(undefined);
    const written = write().then(
      () => true,
      (error: unknown) => {
        setPending((old) => old.filter((other) => other !== change));
        setSaveFault({ error, dismiss, wanted: change.apply, retry: () => save(id, { ...change }, write) });
        return false;
      },
    );
    saving.current.add(written);
    void written.then(() => {
      saving.current.delete(written);
      touch([id]);
    });
    dismiss();
    setPending((old) => [...old, change]);
  }

  return {
    all,
    readFault,
    saveFault,
    changes,
    saved,
    revision: (id) => revisions[id] ?? 0,
    adopt(model) {
      const apply: Pending["apply"] = (models) =>
        models.some(({ id }) => id === model.id) ? models : [...models, model];
      setPending((old) => [...old, { apply }]);
    },
    edit(id, change) {
      const apply: Pending["apply"] = (models) =>
        models.map((model) => (model.id === id ? { ...model, setup: change(model.setup) } : model));
      save(id, { apply }, () => updateModel(id, change));
    },
    remove(id) {
      save(id, { apply: (models) => models.filter((model) => model.id !== id) }, () => deleteModel(id));
    },
  };
}
