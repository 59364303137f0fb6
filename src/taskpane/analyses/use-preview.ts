import { useCallback, useEffect, useState } from "react";
import type { Memberships } from "../../analysis/types";
import type { Preferences } from "../../model/problem";
import type { Control } from "../../worker/client";
import { useReading, type Reading } from "../use-reading";
import { analyseAgain } from "./study";
import type { ViewProps } from "./view";

/** Up to this many open lanes, a solve is quick enough to follow a slider. */
const LIVE_LANES = 10_000;

type Tried = Preferences & Required<Pick<Preferences, "s" | "t">>;

export interface Preview {
  preferences: Tried[];
  changed: boolean;
  /** Whether the plan that is shown was found for other preferences. */
  behind: boolean;
  /** Why the preferences allow no plan. */
  noPlan?: string;
  fault?: Reading<unknown>["fault"];
  change(objective: number, change: Preferences): void;
  reset(): void;
  /** Solves for the preferences, where that does not happen by itself. */
  update?(): void;
}

/** Preferences that are being tried. The plan that they lead to replaces the study's, so it is the one written. */
export function usePreview({ study: { inputs, overview }, task, replace }: ViewProps<Memberships>): Preview {
  const [own] = useState<Tried[]>(() =>
    overview.objectives.map(({ s, t, best, worst }) => ({ s, t, best, worst })),
  );
  const [preferences, setPreferences] = useState(own);
  const [solved, setSolved] = useState<{ preferences: Tried[]; noPlan?: string }>({ preferences });

  const solve = useCallback(
    async (control?: Control) => {
      const request = { kind: "memberships", ...(preferences !== own && { preferences }) } as const;
      return { preferences, analysis: await analyseAgain({ inputs }, request, control) };
    },
    [inputs, preferences, own],
  );
  const show = useCallback(
    ({ preferences, analysis }: Awaited<ReturnType<typeof solve>>) => {
      setSolved({ preferences, noPlan: analysis.kind === "infeasible" ? analysis.reason : undefined });
      if (analysis.kind === "memberships") replace(analysis);
    },
    [replace],
  );

  const behind = solved.preferences !== preferences;
  const live = overview.openLanes <= LIVE_LANES;
  const { value, fault } = useReading(solve, preferences, !live || !behind);
  useEffect(() => value && show(value), [value, show]);

  return {
    preferences,
    changed: preferences !== own,
    behind,
    noPlan: behind ? undefined : solved.noPlan,
    fault: behind ? fault : undefined,
    change: (objective, change) =>
      setPreferences((old) => old.map((tried, p) => (p === objective ? { ...tried, ...change } : tried))),
    reset: () => setPreferences(own),
    update: live
      ? undefined
      : () =>
          void task.run("Solving", async (signal, onProgress) => show(await solve({ signal, onProgress }))),
  };
}
