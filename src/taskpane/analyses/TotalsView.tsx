import { useMemo, type ReactNode } from "react";
import type { FuzzyTotal, FuzzyTotals } from "../../analysis/types";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers, type Numbers } from "../shared/numbers";
import type { ViewProps } from "./view";
import { Violations } from "./Violations";

/** In percent, since the objectives' units differ. */
function spreadChart(totals: FuzzyTotal[], { number }: Numbers): ChartSpec | null {
  const fuzzy = totals.filter(({ low, likely, high }) => high > low && likely !== 0);
  if (fuzzy.length === 0) return null;
  const from = (end: "low" | "high"): number[] =>
    fuzzy.map((total) => (100 * (total[end] - total.likely)) / Math.abs(total.likely));
  return {
    type: "bar",
    horizontal: true,
    stacked: true,
    title: "How far each total could stray",
    description: fuzzy
      .map(
        ({ name, low, likely, high }) =>
          `${name} is likely ${number(likely)}, from ${number(low)} to ${number(high)}.`,
      )
      .join(" "),
    xTitle: "From the likely total (%)",
    categories: fuzzy.map(({ name }) => name),
    series: [
      { name: "Low", values: from("low") },
      { name: "High", values: from("high") },
    ],
  };
}

export function TotalsView({ study: { found, overview } }: ViewProps<FuzzyTotals>): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const chart = useMemo(() => spreadChart(found.objectives, numbers), [found, numbers]);
  const blended = found.objectives
    .filter(({ value, likely }) => numbers.number(value) !== numbers.number(likely))
    .map(({ name, value }) => `${name} ${numbers.number(value)}`);
  return (
    <>
      {chart && <Chart spec={chart} />}
      <DataTable
        caption="The plan's totals"
        columns={["Objective", "Low", "Likely", "High"]}
        rows={found.objectives.map(({ name, low, likely, high }) => [name, low, likely, high])}
      />
      {blended.length > 0 && (
        <p className={layout.hint}>
          The result blends each rough figure's low, likely and high values, so it differs from the likely
          total: {blended.join("; ")}.
        </p>
      )}
      <Violations title="If limits turn out at their worst" violations={found.risks} overview={overview} />
    </>
  );
}
