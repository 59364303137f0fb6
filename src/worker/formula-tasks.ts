import { analyse } from "../analysis/analyse";
import type { Front, NoPlan } from "../analysis/types";
import { CELL_FUNCTIONS, type CellFunction } from "../arguments/cell-by-cell";
import type { Spill } from "../arguments/operands";
import type { Display } from "../arguments/options";
import { readFormula } from "../arguments/read-formula";
import type { Area } from "../cells/book";
import { solvedOf, withNotices, type Solved } from "./answers";
import type { Workbench } from "./workbench";

/** Where a formula's arguments stand; null for one that was left out. */
interface Arguments {
  areas: (Area | null)[];
}

export const formulaTasks = {
  cellByCell(bench: Workbench, { name, areas }: Arguments & { name: CellFunction }): Spill {
    return CELL_FUNCTIONS[name](bench.book, areas);
  },

  async formulaSolve(bench: Workbench, { areas }: Arguments): Promise<Solved & { display: Display }> {
    const { setup, display, notices } = readFormula(bench.book, areas);
    const engine = await bench.engine(setup);
    return { ...solvedOf(engine.model, withNotices(engine.solve(), notices)), display };
  },

  async formulaFront(
    bench: Workbench,
    { areas }: Arguments,
  ): Promise<{ front: Front | NoPlan; display: Display }> {
    const { setup, display } = readFormula(bench.book, areas);
    const front = analyse(await bench.engine(setup), { kind: "front", points: display.points }) as
      Front | NoPlan;
    return { front, display };
  },
};
