/** Office's themes: body background and text, then control background and text. */
export const THEMES = {
  colorful: ["#E6E6E6", "#262626", "#FFFFFF", "#262626"],
  darkGray: ["#666666", "#FFFFFF", "#D4D4D4", "#262626"],
  black: ["#262626", "#FFFFFF", "#363636", "#FFFFFF"],
  white: ["#FFFFFF", "#262626", "#FFFFFF", "#262626"],
} as const;

export type Theme = keyof typeof THEMES;

/** What the shell tells office.js as it starts. */
export interface Environment {
  locale: string;
  theme: Theme;
  requirementSets: Record<string, string>;
  platform: "desktop" | "web";
  hidden: boolean;
}

export interface EnvironmentOptions {
  locale?: string;
  theme?: Theme;
  /** The newest ExcelApi set that works. The default is the one that the manifest declares. */
  excelApi?: string;
  /** A blank reaches a custom function as 0 on the desktop, which is the default, and as null on the web. */
  platform?: "desktop" | "web";
  /** Starts the add-in as a formula does, with its pane closed. */
  hidden?: boolean;
}

const OTHER_SETS = {
  SharedRuntime: "1.1",
  CustomFunctions: "1.9",
  CustomFunctionsRuntime: "1.4",
  DelayForCellEdit: "1.1",
};

export function environmentOf({
  locale = "en-US",
  theme = "colorful",
  excelApi = "1.12",
  platform = "desktop",
  hidden = false,
}: EnvironmentOptions): Environment {
  // The pinned office.js files the events of ExcelApi 1.17 under the set in which they first appeared.
  const online = Number(excelApi.split(".")[1]) >= 17 && { ExcelApiOnline: "1.1" };
  return {
    locale,
    theme,
    platform,
    hidden,
    requirementSets: { ExcelApi: excelApi, ...OTHER_SETS, ...online },
  };
}
