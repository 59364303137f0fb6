import { useMemo, useState, type ReactNode } from "react";
import type { Comparison } from "../../analysis/types";
import { DEGREES } from "../../report/wording";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { useSay } from "../shared/sentences";
import { IndexChoice } from "./IndexChoice";
import { OtherPlan } from "./OtherPlan";
import type { ViewProps } from "./view";

/** With more objectives than this, a method's bar is that of the objective that fares worst. */
const MOST_SERIES = 5;

function closenessChart({ objectives, methods }: Comparison, { percent }: Numbers): ChartSpec {
  const truths = methods.map(({ outcome }) =>
    outcome.status === "infeasible" ? null : outcome.objectives.map(({ truth }) => truth),
  );
  const lowest = truths.map((row) => row && Math.min(...row));
  const series =
    objectives.length > MOST_SERIES
      ? [{ name: DEGREES.alpha.label, shares: lowest }]
      : objectives.map((name, p) => ({ name, shares: truths.map((row) => row && row[p]) }));
  const told = methods.map(
    ({ label }, k) => `${label}, ${lowest[k] === null ? "no plan" : percent(lowest[k])}`,
  );
  return {
    type: "bar",
    horizontal: true,
    title: "How close to the best each method comes",
    description: `The closeness to its best of the objective that fares worst: ${told.join("; ")}.`,
    xTitle: `${series.length < objectives.length ? DEGREES.alpha.label : "Closeness"} to the best (%)`,
    xRange: [0, 100],
    categories: methods.map(({ label }) => label),
    series: series.map(({ name, shares }) => ({ name, values: shares.map((share) => share && 100 * share) })),
  };
}

export function CompareView({ study, write }: ViewProps<Comparison>): ReactNode {
  const layout = useLayout();
  const say = useSay(study.overview);
  const numbers = useNumbers();
  const { found } = study;
  const [index, setIndex] = useState(0);
  const chart = useMemo(() => closenessChart(found, numbers), [found, numbers]);
  const { label, outcome, sameAs } = found.methods[index];
  const request = useMemo(
    () =>
      outcome.status !== "infeasible" &&
      ({ kind: "plan", title: label, shipments: outcome.shipments } as const),
    [label, outcome],
  );

  return (
    <>
      <Chart spec={chart} />
      <DataTable
        caption="Each method's totals"
        columns={["Method", ...found.objectives]}
        rows={found.methods.map(({ label, outcome }) => [
          label,
          ...found.objectives.map((_, p) =>
            outcome.status === "infeasible" ? "No plan" : outcome.objectives[p].value,
          ),
        ])}
      />
      <Section title="Each method's plan">
        <IndexChoice
          label="Method"
          names={found.methods.map(({ label }) => label)}
          index={index}
          onChange={setIndex}
        />
        {sameAs && <p className={layout.hint}>Its totals are those of {sameAs}.</p>}
        {outcome.status === "infeasible" && <p className={layout.text}>{say(outcome.reason)}</p>}
        {request && <OtherPlan study={study} write={write} request={request} />}
      </Section>
    </>
  );
}
