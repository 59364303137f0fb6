import { Chart, type ChartConfiguration } from "chart.js/auto";
import { format } from "numfmt";
import { useEffect, useRef, type ReactElement } from "react";
import type { Axis } from "../host/workbook/chart";
import type { ChartView } from "../view-types";

function scale({ title, minimum, maximum, majorGridlines, numberFormat }: Axis, stacked: boolean): object {
  return {
    stacked,
    min: minimum === "" ? undefined : minimum,
    max: maximum === "" ? undefined : maximum,
    title: { display: title.visible, text: title.text },
    grid: { display: majorGridlines.visible },
    ticks: numberFormat === "General" ? {} : { callback: (value: number) => format(numberFormat, value) },
  };
}

function configuration({
  type,
  title,
  legend,
  categoryAxis,
  valueAxis,
  series,
}: ChartView): ChartConfiguration {
  const [scatter, sideways, stacked] = [
    type.startsWith("XY"),
    type.startsWith("Bar"),
    type.endsWith("Stacked"),
  ];
  const [categories, values] = [scale(categoryAxis, stacked), scale(valueAxis, stacked)];
  const datasets = series.map(({ name, color, joined, x, y }) => ({
    label: name,
    data: scatter ? y.map((value, index) => ({ x: x[index] ?? index + 1, y: value ?? NaN })) : y,
    backgroundColor: color,
    borderColor: color,
    showLine: joined,
    pointRadius: joined ? 0 : 4,
  }));
  return {
    type: scatter ? "scatter" : "bar",
    data: { labels: scatter ? undefined : series[0]?.labels, datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: sideways ? "y" : "x",
      // Excel stacks the bars of a sideways chart from the bottom, and Chart.js from the top.
      scales: sideways
        ? { x: values, y: { ...categories, reverse: !categoryAxis.reversePlotOrder } }
        : { x: categories, y: values },
      plugins: {
        title: { display: title !== "", text: title },
        legend: { display: legend, position: "bottom" },
      },
    },
  };
}

export function SheetChart({ chart }: { chart: ChartView }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  // Every view brings a new object, but seldom a new chart.
  const content = JSON.stringify(chart);
  useEffect(() => {
    const drawn = new Chart(canvas.current as HTMLCanvasElement, configuration(JSON.parse(content)));
    return () => drawn.destroy();
  }, [content]);
  return (
    <div className="chart" style={chart.place}>
      <canvas ref={canvas} role="img" aria-label={`Chart: ${chart.title}`} />
    </div>
  );
}
