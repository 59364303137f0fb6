import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The headless shell comes first, since it takes little over half the processor time of a whole browser. */
const COMMANDS = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chromium",
  "chromium-browser",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

function within(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));
}

function usualPlaces(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  if (process.platform === "win32") return within([PROGRAMFILES, programFiles32, LOCALAPPDATA], WINDOWS_APPS);
  const onPath = within(PATH.split(delimiter), COMMANDS);
  if (process.platform !== "darwin") return onPath;
  const apps = MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`);
  return [...within(["/Applications", join(homedir(), "Applications")], apps), ...onPath];
}

/** The browser that NCPA_BROWSER names, else an installed Chrome, Edge or Chromium, else Playwright's own. */
export function findBrowser(): string | undefined {
  return (
    process.env.NCPA_BROWSER || [...usualPlaces(), chromium.executablePath()].find((path) => existsSync(path))
  );
}
