import { join } from "node:path";
import { ROOT } from "./paths.js";
import { enableTypeScript, ensureReady } from "./ready.js";
import { npmCommand, run } from "./run.js";

async function installFromDebian() {
  if (process.platform !== "linux" || process.getuid() !== 0) return;
  const apt = (...args) =>
    run("apt-get", args, { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  // A system without apt-get goes on to the next way.
  await apt("update").then(
    () => apt("install", "--yes", "--no-install-recommends", "chromium-headless-shell", "fonts-dejavu-core"),
    () => {},
  );
}

function installFromPlaywright() {
  return run(process.execPath, [join(ROOT, "node_modules/playwright-core/cli.js"), "install", "chromium"]);
}

async function ensureBrowser() {
  await enableTypeScript();
  const { findBrowser } = await import("../test/e2e/support/find-browser.ts");
  for (const install of [installFromDebian, installFromPlaywright]) {
    if (findBrowser()) return;
    console.error("The browser tests need Chrome, Edge or Chromium. Getting one…");
    await install();
  }
  if (findBrowser()) return;
  console.error("No browser could be installed. Install Chrome, Edge or Chromium, and try again.");
  process.exit(1);
}

await ensureReady();
await ensureBrowser();
process.exitCode = await run(...npmCommand(["run", "--silent", "jest", "--", ...process.argv.slice(2)]));
