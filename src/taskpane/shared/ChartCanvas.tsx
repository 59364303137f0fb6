import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";
import { useEffect, useRef, type ReactNode } from "react";
import { chartConfig } from "./chart-config";
import type { ChartSpec } from "./chart-spec";
import { useNumbers } from "./numbers";
import { usePalette } from "./palette";

Chart.register(BarController, BarElement, ScatterController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Legend, Tooltip);

export default function ChartCanvas({ spec }: { spec: ChartSpec }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const numbers = useNumbers();

  useEffect(() => {
    // A contrast theme does not repaint a canvas, but it does set the colour of the text around it.
    const { color, fontFamily } = getComputedStyle(canvas.current!);
    Chart.defaults.font.family = fontFamily;
    const chart = new Chart(canvas.current!, chartConfig(spec, { palette, numbers, textColor: color }));
    return () => chart.destroy();
  }, [spec, palette, numbers]);

  return <canvas ref={canvas} role="img" aria-label={spec.description} />;
}
