import {
  createDarkTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

// A green that sits beside Excel's own.
const BRAND: BrandVariants = {
  10: "#03160b",
  20: "#052912",
  30: "#07381b",
  40: "#094624",
  50: "#0a5329",
  60: "#0c5f32",
  70: "#0e6d3a",
  80: "#107c41",
  90: "#2a9458",
  100: "#58bf85",
  110: "#6fcc97",
  120: "#8ad6aa",
  130: "#a0dfba",
  140: "#b7e7ca",
  150: "#cfefdc",
  160: "#e7f7ee",
};

export const LIGHT_THEME: Theme = createLightTheme(BRAND);
export const DARK_THEME: Theme = createDarkTheme(BRAND);

const CONTRAST = "(forced-colors: active)";
const SYSTEM_DARK = "(prefers-color-scheme: dark)";

/** Whether white text reads better than black on a `#RRGGBB` colour; undefined for anything else. */
function isDarkColor(color: string | undefined): boolean | undefined {
  const [, ...channels] = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(color ?? "") ?? [];
  if (channels.length === 0) return undefined;
  const [red, green, blue] = channels.map((channel) => parseInt(channel, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

/** A contrast theme overrules Office's. Older Office builds give only colours, and some no theme at all. */
function isDark(): boolean {
  const system = matchMedia(SYSTEM_DARK).matches;
  if (matchMedia(CONTRAST).matches) return system;
  const theme: Partial<Office.OfficeTheme> | undefined = Office.context?.officeTheme;
  return theme?.isDarkTheme ?? isDarkColor(theme?.bodyBackgroundColor) ?? system;
}

// Excel has no event for a change of theme, so it is looked up again whenever the user comes back to the pane.
function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  for (const query of [CONTRAST, SYSTEM_DARK])
    matchMedia(query).addEventListener("change", onChange, options);
  window.addEventListener("focus", onChange, options);
  document.documentElement.addEventListener("pointerenter", onChange, options);
  return () => listening.abort();
}

export function useIsDark(): boolean {
  return useSyncExternalStore(subscribe, isDark);
}

export function useIsContrast(): boolean {
  return useSyncExternalStore(subscribe, () => matchMedia(CONTRAST).matches);
}
