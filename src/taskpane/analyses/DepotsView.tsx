import { useMemo, useState, type ReactNode } from "react";
import type { DepotCounts } from "../../analysis/types";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { IndexChoice } from "./IndexChoice";
import { VariantPlans, VariantTable } from "./Variants";
import type { ViewProps } from "./view";

function countChart({ objectives, counts, present }: DepotCounts, p: number, { number }: Numbers): ChartSpec {
  const points = counts.flatMap(({ count, figures }) => (figures ? { x: count, y: figures.values[p] } : []));
  return {
    type: "scatter",
    title: `${objectives[p]} by the count of open sites`,
    description: `${points.map(({ x, y }) => `With ${x} open, ${number(y)}`).join(". ")}.`,
    height: 200,
    xTitle: "Open sites",
    yTitle: objectives[p],
    xRange: [points[0].x - 1, points[points.length - 1].x + 1],
    series: [
      { name: "Best for each count", line: true, points },
      { name: "The plan's count", marked: true, points: points.filter(({ x }) => x === present) },
    ],
  };
}

export function DepotsView({ study, write }: ViewProps<DepotCounts>): ReactNode {
  const numbers = useNumbers();
  const { found } = study;
  const { objectives, counts, present } = found;
  const [p, setObjective] = useState(0);
  const chart = useMemo(() => countChart(found, p, numbers), [found, p, numbers]);
  const first = counts.findIndex(({ count, figures }) => figures && count >= (present ?? 0));
  return (
    <>
      <IndexChoice label="Objective" names={objectives} index={p} onChange={setObjective} />
      <Chart spec={chart} />
      <VariantTable head="Plan" objectives={objectives} variants={counts} />
      <Section title="The plan for a count">
        <VariantPlans
          study={study}
          write={write}
          label="Count"
          variants={counts}
          first={Math.max(0, first)}
        />
      </Section>
    </>
  );
}
