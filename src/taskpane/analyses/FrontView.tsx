import { useMemo, useState, type ReactNode } from "react";
import type { Front } from "../../analysis/types";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { counted } from "../shared/words";
import { IndexChoice } from "./IndexChoice";
import { LongTable } from "./LongTable";
import { OtherPlan } from "./OtherPlan";
import { SliderField } from "./SliderField";
import { signed } from "./signed";
import type { ViewProps } from "./view";

/** The objectives drawn across and up. */
type Axes = [x: number, y: number];

function frontChart(
  { objectives, points, compromise }: Front,
  [x, y]: Axes,
  chosen: number,
  choose: (point: number) => void,
  numbers: Numbers,
): ChartSpec {
  const place = ({ values }: { values: number[] }): { x: number; y: number } => ({
    x: values[x],
    y: values[y],
  });
  const span = (p: number): string => {
    const sorted = points.map(({ values }) => values[p]).sort((a, b) => a - b);
    return `${objectives[p]} runs from ${numbers.number(sorted[0])} to ${numbers.number(sorted[sorted.length - 1])}`;
  };
  const middle =
    compromise &&
    ` The compromise is at ${[x, y].map((p) => numbers.number(compromise.values[p])).join(" and ")}.`;
  return {
    type: "scatter",
    title: "Plans that none can beat",
    description: `${counted(points.length, "point", numbers)}. ${span(x)}, and ${span(y)}.${middle ?? ""}`,
    height: 220,
    xTitle: objectives[x],
    yTitle: objectives[y],
    series: [
      { name: "Points", line: objectives.length === 2, points: points.map(place) },
      { name: "Chosen", marked: true, points: [place(points[chosen])] },
      ...(compromise ? [{ name: "Compromise", marked: true, points: [place(compromise)] }] : []),
    ],
    onPick: (series, point) => series === 0 && choose(point),
  };
}

export function FrontView({ study, write }: ViewProps<Front>): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const { found } = study;
  const { objectives, points, compromise } = found;
  const [axes, setAxes] = useState<Axes>([0, Math.min(1, objectives.length - 1)]);
  const [chosen, choose] = useState(
    Math.max(
      0,
      points.findIndex((point) => point.compromise),
    ),
  );
  const chart = useMemo(
    () => frontChart(found, axes, chosen, choose, numbers),
    [found, axes, chosen, numbers],
  );
  const request = useMemo(
    () => ({ kind: "plan", title: `Point ${chosen + 1}`, point: points[chosen] }) as const,
    [points, chosen],
  );
  const [x, y] = axes;

  return (
    <>
      {points.length > 1 && (
        <>
          <Chart spec={chart} />
          {objectives.length > 2 && (
            <p className={layout.hint}>
              A point that looks worse in both of these is better in an objective that is not drawn.
            </p>
          )}
          <SliderField
            label="Point"
            shown={`${numbers.count(chosen + 1)} of ${numbers.count(points.length)}`}
            value={chosen}
            min={0}
            max={points.length - 1}
            step={1}
            onChange={choose}
          />
        </>
      )}
      {points.length > 1 && objectives.length > 2 && (
        <div className={layout.columns}>
          <IndexChoice
            label="Across"
            names={objectives}
            index={x}
            onChange={(p) => setAxes([p, p === y ? x : y])}
          />
          <IndexChoice
            label="Up"
            names={objectives}
            index={y}
            onChange={(p) => setAxes([p === x ? y : x, p])}
          />
        </div>
      )}
      <DataTable
        caption={`Totals at point ${numbers.count(chosen + 1)}`}
        columns={["Objective", "Value", ...(compromise ? ["Against the compromise"] : [])]}
        rows={points[chosen].values.map((value, p) => [
          objectives[p],
          value,
          ...(compromise
            ? [signed(points[chosen].compromise ? 0 : value - compromise.values[p], numbers.number)]
            : []),
        ])}
      />
      <OtherPlan study={study} write={write} request={request} />
      <Section title="Every point" summary={counted(points.length, "point", numbers)}>
        <LongTable
          caption="Totals"
          columns={["Point", ...objectives]}
          rows={points.map((point, k) => [
            `${numbers.count(k + 1)}${point.compromise ? " (compromise)" : ""}`,
            ...point.values,
          ])}
        />
      </Section>
    </>
  );
}
