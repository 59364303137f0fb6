import { createContext, useContext } from "react";

/** Colours for data. Each stands out from its background by 3 to 1, and neighbours differ to colour-blind eyes. */
export interface Palette {
  series: string[];
  grid: string;
  /** What a map is drawn on. */
  ground: Record<"sea" | "land" | "border" | "text", string>;
}

export const LIGHT_PALETTE: Palette = {
  series: ["#0f7b45", "#c25400", "#2563c9", "#a3338f", "#8a6d00", "#007a8a", "#b3263e", "#5c5c70"],
  grid: "#e0e0e0",
  ground: { sea: "#dbe8f2", land: "#f8f7f3", border: "#b9bec4", text: "#242424" },
};

export const DARK_PALETTE: Palette = {
  series: ["#5cc98c", "#ffa05c", "#7fb1ff", "#e893d8", "#e0c341", "#55cfdd", "#ff8d9c", "#b8b8cc"],
  grid: "#4d4d4d",
  ground: { sea: "#16212b", land: "#303030", border: "#5c6166", text: "#ffffff" },
};

export const PaletteContext = createContext(LIGHT_PALETTE);

export function usePalette(): Palette {
  return useContext(PaletteContext);
}

export function seriesColor({ series }: Palette, index: number): string {
  return series[index % series.length];
}
