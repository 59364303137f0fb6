import type { ProblemChange, ProblemScenario } from "../../model/problem";
import type { Overview } from "../../worker/answers";

const MONEY = /cost|price|rate|freight|spend|tariff|[$€£¥₹]/i;

/** "up 10%" or "down 5%". */
function moved(percent: number): string {
  return `${percent < 0 ? "down" : "up"} ${Math.abs(percent)}%`;
}

/** A scenario that scales one kind of figure, everywhere or at the one site or carrier that `where` names. */
export function scaling(
  what: string,
  percent: number,
  where: Pick<ProblemChange, "site" | "mode"> = {},
): ProblemScenario {
  const place =
    where.site === undefined ? (where.mode === undefined ? "" : ` by ${where.mode}`) : ` at ${where.site}`;
  const name = `${what[0].toUpperCase()}${what.slice(1)}${place} ${moved(percent)}`;
  return { name, changes: [{ what, ...where, times: (100 + percent) / 100 }] };
}

export function closing(site: string): ProblemScenario {
  return { name: `${site} closed`, changes: [{ what: "closed", site }] };
}

/** The objective that a dearer carrier shows in: one that is minimised and sounds like money, or else the first minimised. */
export function costObjective({ objectives }: Overview): string | undefined {
  const costs = objectives.filter(({ sense }) => sense === "min");
  return (
    costs.find(({ name, display }) => MONEY.test(`${name} ${display?.unit} ${display?.format}`)) ?? costs[0]
  )?.name;
}

export function dearer(objective: string, mode?: string): ProblemScenario {
  const { name, changes } = scaling(objective, 5, mode === undefined ? {} : { mode });
  return { name: MONEY.test(objective) ? `${mode ?? "Shipping"} 5% dearer` : name, changes };
}
