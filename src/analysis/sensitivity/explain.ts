import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import { counted, listed } from "../../model/wording";
import type { Findings, Sensitivity, SensitivityRun } from "../types";

type Figures = Omit<Sensitivity, keyof Findings>;

/** A run that the solver could not finish, or whose answer failed its check. */
export interface Failure extends Pick<SensitivityRun, "label" | "step"> {
  fault: Error;
}

function percent(value: number): string {
  return `${Number(Math.abs(value).toPrecision(2))}%`;
}

function runName({ label, step }: Pick<SensitivityRun, "label" | "step">): string {
  return `${label} ${step < 0 ? "−" : "+"}${percent(100 * step)}`;
}

export function explainSensitivity({ objectives, runs, steadyLanes }: Figures, usedLanes: number): string[] {
  const solved = runs.filter((run) => run.status !== "infeasible");
  const planless = runs.filter(({ status }) => status === "infeasible");
  const greatest = objectives.map((name, p) => {
    const [run] = solved.toSorted((a, b) => Math.abs(b.changes[p]) - Math.abs(a.changes[p]));
    if (!run?.changes[p]) return `${name} does not move in any run.`;
    const size = run.percents[p] === null ? "" : ` by ${percent(run.percents[p])}`;
    return `${name} moves most in the run "${runName(run)}", where it ${run.changes[p] < 0 ? "falls" : "rises"}${size}.`;
  });
  return [
    `The model was solved again ${runs.length} times, each with one figure changed by 10% or 20%.`,
    ...greatest,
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
  const lanes = listed(busiestLanes.map(({ source, destination }) => `${source} → ${destination}`));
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
      `The runs shared the time for whole units, and the best plan is not proved in ${counted(unproved, "run")}. Small changes there may be the search's own. Raise the time limit, or allow fractions.`,
    ],
  ];
  return notices.flatMap(([applies, code, message]) => (applies ? { code, message } : []));
}
