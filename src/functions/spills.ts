import type { Front, NoPlan } from "../analysis/types";
import { MAX_LANES } from "../model/limits";
import { describeNotice, InputError } from "../model/notice";
import type { Infeasible } from "../model/result";
import { SHEET_COLUMNS } from "../cells/address";
import type { Spill } from "../arguments/operands";
import type { Display } from "../arguments/options";
import { CORNER, MEMBERSHIPS, STATUSES, withSymbol } from "../report/wording";
import type { FormulaAnswer } from "../worker/formula-tasks";
import { noAnswer, withPlaces } from "./cell-error";

function feasible<Found extends object>(found: Found | Infeasible): Found {
  if ("reason" in found) throw noAnswer(found.reason);
  return found;
}

/** A spill must be a rectangle, and a null in it would show as 0. */
function padded(rows: Spill): Spill {
  const width = rows[0].length;
  return rows.map((row) => [...row, ...new Array<string>(width - row.length).fill("")]);
}

/** The rows under their heading; without labels, only the numbers to the right of the first column. */
function table(labels: boolean, heading: string[], rows: Spill): Spill {
  return labels ? [heading, ...rows] : rows.map((row) => row.slice(1));
}

function planSpill({ overview: { sites, tableau }, outcome, display }: FormulaAnswer): Spill {
  const { flows } = feasible(outcome);
  if (display.layout === "list") {
    const lanes = flows.map(({ from, to, amount }) => [sites[from], sites[to], amount]);
    return display.labels === false && lanes.length > 0 ? lanes : [["From", "To", "Amount"], ...lanes];
  }
  const { sourceCount } = tableau!;
  const [sources, destinations] = [sites.slice(0, sourceCount), sites.slice(sourceCount)];
  const turned = display.layout === "transposed";
  const [down, across] = turned ? [destinations, sources] : [sources, destinations];
  if (down.length * across.length > MAX_LANES || across.length >= SHEET_COLUMNS) {
    const message = `This plan is too large for a table. Give the option "layout=list".`;
    throw new InputError([{ code: "plan-too-large", message }]);
  }
  const rows: Spill = down.map((name) => [name, ...across.map(() => 0)]);
  for (const { from: source, to, amount } of flows) {
    const destination = to - sourceCount;
    rows[turned ? destination : source][1 + (turned ? source : destination)] = amount;
  }
  return table(display.labels ?? display.named ?? false, [turned ? "To \\ From" : CORNER, ...across], rows);
}

function objectivesSpill({ outcome, display: { labels = true } }: FormulaAnswer): Spill {
  const { objectives, alpha, beta, gamma, status, gap, notices } = feasible(outcome);
  const heading = ["Objective", "Value", "Best", "Worst", ...Object.values(MEMBERSHIPS).map(withSymbol)];
  const figures = table(labels, heading, [
    ...objectives.map((o) => [o.name, o.value, o.best, o.worst, o.truth, o.indeterminacy, o.falsity]),
    ["Overall (α, β, γ)", "", "", "", alpha, beta ?? "", gamma ?? ""],
  ]);
  if (!labels) return figures;
  return padded([
    ...figures,
    ["Status", STATUSES[status].label, ...(status === "feasible" ? ["Gap", gap] : [])],
    ...notices.map((notice) => ["Notice", withPlaces(describeNotice(notice))]),
  ]);
}

function payoffSpill({ outcome, display: { labels = true } }: FormulaAnswer): Spill {
  const { objectives, payoff } = feasible(outcome);
  const names = objectives.map(({ name }) => name);
  return table(
    labels,
    ["Best plan for", ...names],
    payoff.map((row, p) => [names[p], ...row]),
  );
}

function networkSpill(answer: FormulaAnswer): Spill {
  feasible(answer.outcome);
  const { show } = answer.display;
  return show === "objectives"
    ? objectivesSpill(answer)
    : show === "payoff"
      ? payoffSpill(answer)
      : answer.spill!;
}

export const SOLVED_SPILLS = {
  SOLVE: planSpill,
  NETWORK: networkSpill,
  OBJECTIVES: objectivesSpill,
  PAYOFF: payoffSpill,
};

export function frontSpill({
  front,
  display: { labels = true },
}: {
  front: Front | NoPlan;
  display: Display;
}): Spill {
  const { objectives, points, compromise } = feasible<Front>(front);
  const rows: Spill = points.map((point, k) => [point.compromise ? "Compromise" : k + 1, ...point.values]);
  if (labels && compromise && !points.some((point) => point.compromise))
    rows.push(["Compromise", ...compromise.values]);
  return table(labels, ["Point", ...objectives], rows);
}
