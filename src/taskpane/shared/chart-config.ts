import type { ChartConfiguration, ChartDataset, PointStyle, Scale, TooltipItem } from "chart.js";
import type { BarSpec, ChartSpec, ScatterSpec } from "./chart-spec";
import type { Numbers } from "./numbers";
import { seriesColor, type Palette } from "./palette";

type Kind = ChartSpec["type"];

export interface Look {
  palette: Palette;
  numbers: Numbers;
  textColor: string;
}

// Series differ in dash and shape too, so that none is told by colour alone.
const DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3]];
const SHAPES: PointStyle[] = ["circle", "rectRot", "triangle", "rect"];
const LONGEST_LABEL = 20;

function bars({ series }: BarSpec, palette: Palette): ChartDataset<Kind>[] {
  return series.map(({ name, values }, index) => ({
    label: name,
    data: values,
    backgroundColor: seriesColor(palette, index),
    maxBarThickness: 28,
    pointStyle: "rect",
  }));
}

function dots({ series, onPick }: ScatterSpec, palette: Palette): ChartDataset<Kind>[] {
  return series.map(({ name, points, line, marked }, index) => {
    const bare = line && !onPick;
    return {
      label: name,
      data: points,
      backgroundColor: seriesColor(palette, index),
      borderColor: seriesColor(palette, index),
      borderWidth: 2,
      borderDash: line ? DASHES[index % DASHES.length] : [],
      showLine: line,
      pointStyle: bare ? "line" : SHAPES[index % SHAPES.length],
      pointRadius: marked ? 6 : bare ? 0 : 3,
      pointHoverRadius: marked ? 8 : 5,
      pointHitRadius: 8,
      order: marked ? 0 : 1,
      clip: false,
    };
  });
}

/** A long label on two lines, broken at a space where there is one, and cut short only after that. */
function labelLines(text: string): string[] {
  if (text.length <= LONGEST_LABEL) return [text];
  const space = text.lastIndexOf(" ", LONGEST_LABEL);
  const end = space > 0 ? space : LONGEST_LABEL;
  const rest = text.slice(end).trim();
  return [text.slice(0, end), rest.length > LONGEST_LABEL ? `${rest.slice(0, LONGEST_LABEL - 1)}…` : rest];
}

function axis(spec: ChartSpec, name: "x" | "y", { palette, numbers, textColor }: Look): object {
  const title = spec[`${name}Title`];
  const range = spec[`${name}Range`];
  const named = spec.type === "bar" && (name === "y") === Boolean(spec.horizontal);
  function label(this: Scale, value: number): string | string[] {
    return named ? labelLines(this.getLabelForValue(value)) : numbers.number(value);
  }
  return {
    min: range?.[0],
    max: range?.[1],
    stacked: spec.type === "bar" && spec.stacked,
    title: { display: title !== undefined, text: title, color: textColor },
    ticks: {
      color: textColor,
      callback: label,
      ...(named ? { autoSkip: name === "x" } : { maxTicksLimit: 6 }),
    },
    grid: { display: !named, color: palette.grid },
    border: { color: palette.grid },
  };
}

function tooltip(spec: ChartSpec, { dataset, raw }: TooltipItem<Kind>, { number }: Numbers): string {
  if (spec.type === "bar") return `${dataset.label}: ${number(raw as number)}`;
  const { x, y } = raw as { x: number; y: number };
  return `${dataset.label}: ${number(x)}; ${number(y)}`;
}

export function chartConfig(spec: ChartSpec, look: Look): ChartConfiguration<Kind> {
  return {
    type: spec.type,
    data:
      spec.type === "bar"
        ? { labels: spec.categories, datasets: bars(spec, look.palette) }
        : { datasets: dots(spec, look.palette) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: spec.type === "bar" && spec.horizontal ? "y" : "x",
      layout: { padding: { top: 8, right: 8 } },
      scales: { x: axis(spec, "x", look), y: axis(spec, "y", look) },
      onClick: (_, [hit]) => {
        if (hit && spec.type === "scatter") spec.onPick?.(hit.datasetIndex, hit.index);
      },
      plugins: {
        legend: {
          display: spec.series.length > 1,
          position: "bottom",
          onClick: () => undefined,
          labels: {
            color: look.textColor,
            usePointStyle: true,
            sort: (a, b) => a.datasetIndex! - b.datasetIndex!,
          },
        },
        tooltip: { callbacks: { label: (item) => tooltip(spec, item, look.numbers) } },
      },
    },
  };
}
