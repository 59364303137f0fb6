import type { ReactNode } from "react";
import type { ChartSpec } from "./chart-spec";
import { Figure } from "./Figure";
import { onDemand } from "./on-demand";

const ChartCanvas = onDemand("the chart", () => import(/* webpackChunkName: "chart" */ "./ChartCanvas"));

export function Chart({ spec }: { spec: ChartSpec }): ReactNode {
  const rows = spec.type === "bar" && spec.horizontal ? spec.categories.length : 0;
  const barsInRow = spec.type === "bar" && spec.stacked ? 1 : spec.series.length;
  const height = spec.height ?? Math.max(200, 80 + rows * Math.max(32, 12 + 9 * barsInRow));
  return (
    <Figure title={spec.title}>
      <div style={{ position: "relative", height }}>
        <ChartCanvas spec={spec} />
      </div>
    </Figure>
  );
}
