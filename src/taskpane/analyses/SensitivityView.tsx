import { useMemo, useState, type ReactNode } from "react";
import type { Sensitivity, SensitivityRun } from "../../analysis/types";
import { figure, isSetting, laneLabel } from "../../analysis/words";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { useSay, type Say } from "../shared/sentences";
import { counted } from "../shared/words";
import { IndexChoice } from "./IndexChoice";
import { LongTable } from "./LongTable";
import { signed } from "./signed";
import { MOST_BARS, type ViewProps } from "./view";

function tornadoChart(
  { objectives, tornado, base }: Sensitivity,
  p: number,
  { number }: Numbers,
): ChartSpec | null {
  const bars = tornado[p]
    .filter(({ parameter, fall, rise }) => rise > fall && !isSetting(parameter))
    .slice(0, MOST_BARS);
  if (bars.length === 0) return null;
  const told = bars.map(({ label, fall, rise }) => `${label}, ${number(fall)} to ${signed(rise, number)}`);
  return {
    type: "bar",
    horizontal: true,
    stacked: true,
    title: `What moves ${objectives[p]} most`,
    description: `How far ${objectives[p]} moves when a figure changes by up to 20%: ${told.join("; ")}.`,
    xTitle: `Change from ${number(base.values[p])}`,
    categories: bars.map(({ label }) => label),
    series: [
      { name: "Greatest fall", values: bars.map(({ fall }) => fall) },
      { name: "Greatest rise", values: bars.map(({ rise }) => rise) },
    ],
  };
}

function RunName({ run, say }: { run: SensitivityRun; say: Say }): ReactNode {
  const layout = useLayout();
  const { percent } = useNumbers();
  const notes = [
    run.clipped,
    run.status === "infeasible" && run.reason,
    run.status !== "infeasible" && run.unmet > 0 && `${figure(run.unmet)} is not delivered.`,
    run.status === "feasible" && "Not proved to be the best plan.",
  ].filter(Boolean);
  return (
    <>
      {run.label}, {signed(run.step, percent)}
      {notes.length > 0 && <p className={layout.hint}>{say(notes.join(" "))}</p>}
    </>
  );
}

export function SensitivityView({ study: { found, overview } }: ViewProps<Sensitivity>): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const say = useSay(overview);
  const { objectives, runs, steadyLanes } = found;
  const planless = runs.filter(({ status }) => status === "infeasible").length;
  const [p, setObjective] = useState(0);
  const chart = useMemo(() => tornadoChart(found, p, numbers), [found, p, numbers]);

  function changes(run: SensitivityRun): string[] {
    if (run.status === "infeasible") return ["No plan", ""];
    const percent = run.percents[p];
    return [
      signed(run.changes[p], numbers.number),
      percent === null ? "" : signed(percent / 100, (share) => numbers.percent(share, 2)),
    ];
  }

  function table(title: string, settings: boolean): ReactNode {
    const own = runs.filter(({ parameter }) => isSetting(parameter) === settings);
    if (own.length === 0) return null;
    return (
      <Section title={title} summary={counted(own.length, "run", numbers)}>
        <LongTable
          caption={settings ? `${objectives[p]} under other settings` : `Change in ${objectives[p]}`}
          columns={["What was changed", "Change", "In %"]}
          rows={own.map((run) => [<RunName run={run} say={say} />, ...changes(run)])}
        />
      </Section>
    );
  }

  return (
    <>
      <IndexChoice label="Objective" names={objectives} index={p} onChange={setObjective} />
      {chart ? <Chart spec={chart} /> : <p className={layout.text}>No run changes {objectives[p]}.</p>}
      {planless > 0 && (
        <Message intent="warning">
          No plan is possible in {counted(planless, "run", numbers)}, which the bars leave out. See below.
        </Message>
      )}
      {table("Every change of the data", false)}
      {steadyLanes.length > 0 && (
        <Section title="Lanes used in every run" summary={counted(steadyLanes.length, "lane", numbers)}>
          <LongTable
            caption="Amount shipped"
            columns={["Lane", "Now", "Least", "Most"]}
            rows={steadyLanes.map((lane) => [laneLabel(lane), lane.amount, lane.least, lane.most])}
          />
        </Section>
      )}
      {table("The method's range, s and t", true)}
    </>
  );
}
