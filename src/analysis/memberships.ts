import * as v from "valibot";
import type { Engine } from "../methods/engine";
import type { Model } from "../model/model";
import { InputError } from "../model/notice";
import type { Preferences } from "../model/problem";
import type { OnProgress } from "../model/progress";
import { OBJECTIVE_SETTINGS } from "../model/settings";
import { listed } from "../model/wording";
import { membershipCurve } from "./membership-curve";
import { SAME, withObjectives, withOptions, type Solved } from "./search";
import type { Memberships } from "./types";
import { figure } from "./words";

/** A preview follows the user's hand, so it gives a search in whole units no longer than this. */
const PREVIEW_SECONDS = 1;

/** An engine for the same model, judged by other preferences. */
export function previewEngine(engine: Engine, preferences: Preferences[], onProgress: OnProgress): Engine {
  const model = withObjectives(engine.model, (own, p) => {
    if (!preferences[p]) return {};
    const { s, t, best, worst } = preferences[p];
    return { s: s ?? own.s, t: t ?? own.t, best: best ?? undefined, worst: worst ?? undefined };
  });
  const faults = model.objectives.flatMap((objective) =>
    (v.safeParse(v.object(OBJECTIVE_SETTINGS), objective).issues ?? []).map((issue) => ({
      code: "bad-setting",
      message: `For ${objective.name}, ${v.getDotPath(issue)} ${issue.message}.`,
    })),
  );
  if (faults.length > 0) throw new InputError(faults);
  const timeLimit = Math.min(model.options.timeLimit, PREVIEW_SECONDS);
  return engine.variant(withOptions(model, { timeLimit }), onProgress);
}

export function memberships(model: Model, { outcome, bounds }: Solved): Memberships {
  const { alpha, beta, gamma } = outcome;
  const objectives = outcome.objectives.map((result, p) => {
    const { best, worst, s, t, held } = bounds[p];
    const curve = held ? [] : membershipCurve(best, worst, s, t);
    return { ...result, sense: model.objectives[p].sense, s, t, curve };
  });
  const judged = objectives.filter(({ curve }) => curve.length > 0);
  const named = (test: (objective: (typeof judged)[number]) => boolean): string =>
    listed(judged.filter(test).map(({ name }) => name));
  const concerning = named(({ falsity }) => falsity > SAME);
  const findings =
    judged.length === 0
      ? [
          "Best and worst are the same for every objective, so there are no curves: T and I are 1, and F is 0.",
        ]
      : [
          `Every objective is at least ${figure(Math.floor(alpha * 1000 + SAME) / 10)}% of the way from its worst to its best.`,
          `Closeness is lowest for ${named(({ truth }) => truth <= alpha + SAME)}.`,
          concerning
            ? `The plan is past the threshold t, where concern begins, for ${concerning}.`
            : "No objective is past its threshold t, where concern begins.",
        ];
  return { kind: "memberships", objectives, alpha, beta, gamma, findings, notices: [] };
}
