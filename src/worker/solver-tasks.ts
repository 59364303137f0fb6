import type { Area } from "../cells/book";
import { loadSolverReader, openModel } from "../read/open-book";
import type { SolverSetup } from "../read/setup";
import type { SolverOutline } from "../read/solver/outline";
import type { Workbench } from "./workbench";

export const solverTasks = {
  async solverOutline(bench: Workbench, { sheet }: { sheet: string }): Promise<SolverOutline> {
    return (await loadSolverReader()).solverOutline(bench.book, sheet);
  },

  /** The name that some cells would have as an objective. Refuses cells that cannot be one. */
  async solverObjective(
    bench: Workbench,
    { setup, cell }: { setup: SolverSetup; cell: Area },
  ): Promise<string> {
    const model = await openModel(bench.book, { ...setup, objectives: [{ name: "", sense: "min", cell }] });
    return model.objectives[0].name;
  },
};
