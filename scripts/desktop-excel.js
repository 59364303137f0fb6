import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { DIST } from "./paths.js";
import { npmCommand, run } from "./run.js";

/** Fetched only where there is an Excel to drive: it is large, and refuses to run on Linux. */
const DEBUGGING_TOOL = "office-addin-debugging@7.0.0";

/** The manifest that `npm start` registers with Excel, with the port of that run. */
export const SIDELOADED_MANIFEST = join(DIST, "manifest.xml");

export function hasDesktopExcel() {
  if (process.platform === "darwin") {
    return ["/", homedir()].some((root) => existsSync(join(root, "Applications/Microsoft Excel.app")));
  }
  const key = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
  return process.platform === "win32" && spawnSync("reg", ["query", key]).status === 0;
}

function debuggingTool(...args) {
  return run(...npmCommand(["exec", "--yes", "--", DEBUGGING_TOOL, ...args]));
}

export function openInExcel() {
  return debuggingTool("start", SIDELOADED_MANIFEST, "desktop", "--app", "excel", "--no-debug");
}

export function removeFromExcel() {
  return debuggingTool("stop", SIDELOADED_MANIFEST);
}
