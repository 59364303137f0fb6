import { judge, type Bounds } from "../methods/bounds";
import type { AnyModel } from "../model/linear-model";
import type { ObjectiveResult } from "../model/result";
import { SAME } from "./search";

/** Judges a plan that is not the compromise, and so may miss a held objective: that fails it outright. */
export function judgeOther(model: AnyModel, bounds: Bounds[], values: number[]): ObjectiveResult[] {
  return judge(model, bounds, values).map((result, p) => {
    const missed = bounds[p].held && (result.value - result.worst) / bounds[p].scale.unit > SAME;
    return missed ? { ...result, truth: 0, indeterminacy: 0, falsity: 1 } : result;
  });
}
