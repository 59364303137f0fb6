import { analyse } from "../analysis/analyse";
import type { Front, NoPlan } from "../analysis/types";
import { CELL_FUNCTIONS, type CellFunction } from "../arguments/cell-by-cell";
import { readNetworkFormula } from "../arguments/network-formula";
import { networkSpill } from "../arguments/network-spill";
import type { Spill } from "../arguments/operands";
import type { Display } from "../arguments/options";
import { readFormula } from "../arguments/read-formula";
import type { Area } from "../cells/book";
import type { Model } from "../model/model";
import { solvedOf, withNotices, type Solved } from "./answers";
import type { Workbench } from "./workbench";

/** Where a formula's arguments stand; null for one that was left out. */
interface Arguments {
  areas: (Area | null)[];
}

/** `spill` is a network's shipments or sites, where it has a plan. */
export type FormulaAnswer = Solved & { display: Display; spill?: Spill };

export const formulaTasks = {
  cellByCell(bench: Workbench, { name, areas }: Arguments & { name: CellFunction }): Spill {
    return CELL_FUNCTIONS[name](bench.book, areas);
  },

  async formulaSolve(bench: Workbench, { areas }: Arguments): Promise<FormulaAnswer> {
    const { setup, display, notices } = readFormula(bench.book, areas);
    const engine = await bench.engine(setup);
    return { ...solvedOf(engine.model, withNotices(engine.solve(), notices)), display };
  },

  async formulaNetwork(bench: Workbench, { areas }: Arguments): Promise<FormulaAnswer> {
    const { setup, display, notices } = readNetworkFormula(bench.book, areas);
    const engine = await bench.engine(setup);
    const outcome = withNotices(engine.solve(), notices);
    const spill =
      "shipments" in outcome ? networkSpill(engine.model as Model, outcome.shipments, display) : undefined;
    return { ...solvedOf(engine.model, outcome), display, spill };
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
