import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import { counted, listed } from "../../model/wording";
import type { Findings, Parameter, Sensitivity, SensitivityRun } from "../types";
import { exceeds } from "../violations";
import { effects, figure, isSetting, laneLabel, percent } from "../words";

type Figures = Omit<Sensitivity, keyof Findings>;

/** A run that the solver could not finish, or whose answer failed its check. */
export interface Failure extends Pick<SensitivityRun, "label" | "step"> {
  fault: Error;
}

type SolvedRun = Exclude<SensitivityRun, { status: "infeasible" }>;

/** The step that the findings speak of: the one that a planner fears. */
const ADVERSE: Partial<Record<Parameter, number>> = {
  demand: 0.1,
  supply: -0.1,
  capacity: -0.1,
  lanes: 0.1,
  survival: -0.1,
};

function runName({ label, step }: Pick<SensitivityRun, "label" | "step">): string {
  return `${label} ${step < 0 ? "−" : "+"}${percent(step)}`;
}

/** "10% more demand at York". */
function subjectOf({ parameter, site, objective, step }: SensitivityRun): string {
  const size = `${percent(step)} ${step < 0 ? "less" : "more"}`;
  if (parameter === "lanes") return `${size} ${objective} on the busiest lanes`;
  if (parameter === "survival") return `${size} survival Ψ in ${objective}`;
  return `${size} ${parameter}${site === null ? "" : ` at ${site}`}`;
}

function finding({ objectives, base }: Figures, run: SensitivityRun): string {
  if (run.status === "infeasible") return `${subjectOf(run)} leaves no plan. ${run.reason}`;
  const short = exceeds(run.unmet, base.unmet)
    ? [`leaves ${figure(run.unmet - base.unmet)}${base.unmet > 0 ? " more" : ""} undelivered`]
    : [];
  const all = [...short, ...effects(objectives, base.values, run.changes)];
  return `${subjectOf(run)} ${listed(all) || "changes nothing"}.`;
}

/** What more demand does, then the single site and the rates that matter most, each at a step of 10%. */
export function explainSensitivity(figures: Figures, usedLanes: number): string[] {
  const { base, runs, steadyLanes } = figures;
  const data = runs.filter(({ parameter }) => !isSetting(parameter));
  const weight = (run: SolvedRun): number =>
    Math.max(...run.changes.map((change, p) => Math.abs(change / (base.values[p] || 1))));
  const greatest = (...parameters: Parameter[]): SolvedRun[] =>
    data
      .filter((run) => run.status !== "infeasible")
      .filter(({ parameter, step }) => parameters.includes(parameter) && step === ADVERSE[parameter])
      .filter((run) => (run.site !== null || run.objective !== null) && weight(run) > 0)
      .sort((a, b) => weight(b) - weight(a))
      .slice(0, 1);
  const together = (parameter: Parameter): SensitivityRun[] =>
    data.filter((run) => run.parameter === parameter && run.site === null && run.step === ADVERSE[parameter]);
  const told = [
    ...together("demand"),
    ...together("supply"),
    ...together("capacity"),
    ...greatest("demand"),
    ...greatest("supply"),
    ...greatest("capacity"),
    ...greatest("lanes", "survival"),
  ];
  const planless = runs.filter(({ status }) => status === "infeasible");
  // The cause is given once; the table of runs has each one's.
  const sentences = told.map((run, k) =>
    k > 0 && run.status === "infeasible" ? `${subjectOf(run)} leaves no plan.` : finding(figures, run),
  );
  return [
    ...sentences,
    `The model was solved again ${runs.length} times, each with one figure changed by 10% or 20%.`,
    ...(planless.length > 0
      ? [`There is no plan in ${counted(planless.length, "run")}: ${listed(planless.map(runName))}.`]
      : []),
    `Of the plan's ${counted(usedLanes, "lane")}, every run that has a plan uses ${steadyLanes.length}.`,
  ];
}

export function failureNotice(failure: Failure): Notice {
  const message = `The run "${runName(failure)}" is left out, through no fault of the data. ${failure.fault.message}`;
  return { code: "run-failed", message };
}

export function sensitivityNotices({ options }: Model, { runs, busiestLanes }: Figures): Notice[] {
  const unproved = runs.filter(({ status }) => status === "feasible").length;
  const lanes = listed(busiestLanes.map(laneLabel));
  const notices: [boolean, string, string][] = [
    [
      busiestLanes.length > 0,
      "busiest-lanes",
      `The busiest lanes, whose figures change together, are ${lanes}.`,
    ],
    [
      options.method !== "neutrosophic",
      "settings-not-heeded",
      `The ${options.method} method takes no account of ${options.method === "fuzzy" ? "s or t" : "s"}, so those runs are left out.`,
    ],
    [
      unproved > 0,
      "runs-not-proved",
      `The runs shared the time limit, and the best plan is not proved in ${counted(unproved, "run")}. Small changes there may be the search's own. Raise the time limit${options.wholeUnits ? ", or allow fractions" : ""}.`,
    ],
  ];
  return notices.flatMap(([applies, code, message]) => (applies ? { code, message } : []));
}
