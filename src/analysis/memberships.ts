import type { Engine } from "../methods/engine";
import type { AnyModel } from "../model/linear-model";
import { InputError } from "../model/notice";
import type { Preferences } from "../model/problem";
import type { OnProgress } from "../model/progress";
import { CRITERION_SETTINGS } from "../model/setting-registry";
import { listed } from "../model/wording";
import { membershipCurve } from "./membership-curve";
import { SAME, withObjectives, withOptions, type Solved } from "./search";
import type { Memberships } from "./types";
import { figure } from "./words";

/** A preview follows the user's hand, so it gives a search no longer than this. */
const PREVIEW_SECONDS = 1;
const PREFERENCES = ["s", "t", "best", "worst", "weight", "limit"] as const;

/** An engine for the same model, judged by other preferences. */
export function previewEngine(
  engine: Engine<AnyModel>,
  preferences: Preferences[],
  onProgress: OnProgress,
): Engine<AnyModel> {
  const model = withObjectives(engine.model, (own, p) => {
    if (!preferences[p]) return {};
    const { s = own.s, t = own.t, weight = own.weight, limit = own.limit, best, worst } = preferences[p];
    return { s, t, weight, limit, best: best ?? undefined, worst: worst ?? undefined };
  });
  const faults = model.objectives.flatMap((objective) =>
    PREFERENCES.flatMap((key) => {
      const { allowed, allows } = CRITERION_SETTINGS[key];
      const message = `For ${objective.name}, ${key} must be ${allowed}.`;
      return objective[key] === undefined || allows(objective[key]) ? [] : { code: "bad-setting", message };
    }),
  );
  if (faults.length > 0) throw new InputError(faults);
  const timeLimit = Math.min(model.options.timeLimit, PREVIEW_SECONDS);
  return engine.variant(withOptions(model, { timeLimit }), onProgress);
}

export function memberships(model: AnyModel, { outcome, bounds }: Solved): Memberships {
  const { alpha, beta, gamma } = outcome;
  const objectives = outcome.objectives.map((result, p) => {
    const { best, worst, s, t, held } = bounds[p];
    const curve = held ? [] : membershipCurve(best, worst, s, t);
    return { ...result, sense: model.objectives[p].sense, s, t, curve };
  });
  const judged = objectives.filter(({ curve }) => curve.length > 0);
  const named = (test: (objective: (typeof judged)[number]) => boolean): string =>
    listed(judged.filter(test).map(({ name }) => name));
  // With unequal importances this is not α, which weighs them in.
  const lowest = Math.min(...judged.map(({ truth }) => truth));
  const concerning = named(({ falsity }) => falsity > SAME);
  const findings =
    judged.length === 0
      ? [
          "Best and worst are the same for every objective, so there are no curves: T and I are 1, and F is 0.",
        ]
      : [
          `Every objective is at least ${figure(Math.floor(lowest * 1000 + SAME) / 10)}% of the way from its worst to its best.`,
          `Closeness is lowest for ${named(({ truth }) => truth <= lowest + SAME)}.`,
          concerning
            ? `The plan is past the threshold t, where concern begins, for ${concerning}.`
            : "No objective is past its threshold t, where concern begins.",
        ];
  return { kind: "memberships", objectives, alpha, beta, gamma, findings, notices: [] };
}
