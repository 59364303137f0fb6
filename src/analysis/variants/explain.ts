import { listed } from "../../model/wording";
import type { Variant } from "../types";
import { effects, figure } from "../words";

/** What a variant does to the plan, after a subject such as its name. */
export function variantFinding(
  subject: string,
  objectives: string[],
  base: Variant,
  { outcome, figures }: Variant,
): string {
  if (!figures) return `${subject} leaves no plan. ${outcome.status === "infeasible" ? outcome.reason : ""}`;
  const { unmet, values, changes } = figures;
  const short = unmet > 0 ? [`leaves ${figure(unmet)} undelivered`] : [];
  const totals = base.figures
    ? effects(objectives, base.figures.values, changes)
    : objectives.map((name, p) => `brings ${name} to ${figure(values[p])}`);
  return `${subject} ${listed([...short, ...totals]) || "changes no total"}.`;
}

/** A sentence for each scenario. The pane says them anew as scenarios come and go. */
export function scenarioFindings(objectives: string[], [base, ...others]: Variant[]): string[] {
  const findings = others.map((scenario) => variantFinding(`"${scenario.name}"`, objectives, base, scenario));
  const wanting = !base.figures || base.options.demand;
  return [
    ...findings,
    ...(wanting ? [variantFinding("The model as it stands", objectives, base, base)] : []),
  ];
}
