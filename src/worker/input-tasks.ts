import type { Area } from "../cells/book";
import { isSheetModel } from "../read/solver/sheet-model";
import { Fingerprint, isUnset } from "../stored/fingerprint";
import type { About, Workbench } from "./workbench";

/** What does not sway the answer: words, places, and the plan that the changing cells hold now. */
const BESIDE_THE_POINT = new Set(["notices", "name", "names", "cell", "display", "present", "solver"]);

function addData(fingerprint: Fingerprint, data: unknown): void {
  if (typeof data !== "object" || data === null) return fingerprint.addText(String(data));
  if (ArrayBuffer.isView(data)) return fingerprint.addText((data as Float64Array).join());
  for (const key of Object.keys(data).sort()) {
    const part = (data as Record<string, unknown>)[key] ?? null;
    // Result sheets keep the fingerprint, so a column or a setting that comes later counts only once it is set.
    if (BESIDE_THE_POINT.has(key) || part === null || isUnset(key, part)) continue;
    fingerprint.addText(key);
    addData(fingerprint, part);
  }
}

export const inputTasks = {
  /** A Solver model's cells are known only once its formulas have been followed. */
  async solverInputs(bench: Workbench, { setup }: About): Promise<{ data: Area[]; fingerprint: string }> {
    const model = await bench.model(setup);
    const fingerprint = new Fingerprint();
    addData(fingerprint, model);
    return { data: isSheetModel(model) ? model.solver.data : [], fingerprint: fingerprint.toString() };
  },
};
