// Runs before anything is installed, so it imports only Node's own modules until then.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { DIST, ROOT } from "./paths.js";
import { npmCommand, run } from "./run.js";

const BUILD_INPUTS = [
  "src",
  "docs",
  "assets/icons",
  "scripts/build",
  "scripts/clouds.js",
  "LICENSE",
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "webpack.config.js",
];
const STAMP = join(DIST, "stamp.json");

function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

/** Whether every package in the lock file is there, in its version. Optional ones depend on the platform. */
export function isInstalled(root) {
  return Object.entries(readJson(join(root, "package-lock.json")).packages).every(
    ([folder, { version, optional, devOptional }]) =>
      folder === "" ||
      optional ||
      devOptional ||
      readJson(join(root, folder, "package.json"))?.version === version,
  );
}

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Goes by contents, not by dates, which a checkout or a copy changes. */
export function fingerprint(root, paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesUnder(join(root, path)))) {
    hash.update(relative(root, file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

async function install() {
  if (isInstalled(ROOT)) return;
  console.error("Installing the packages…");
  // No package needs its install script, and this project's own would start a second build.
  const flags = ["--include=dev", "--ignore-scripts", "--no-save", "--no-global", "--no-audit", "--no-fund"];
  const status = await run(...npmCommand(["install", ...flags]), { stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error("npm could not install the packages.");
}

async function build(parts) {
  const inputs = fingerprint(ROOT, BUILD_INPUTS);
  const stateOf = (part) => inputs + fingerprint(DIST, [part]);
  for (const part of parts) {
    if (readJson(STAMP)?.[part] === stateOf(part)) continue;
    console.error(`Building ${part}…`);
    await (await import("./build/parts.js")).PARTS[part]();
    writeFileSync(STAMP, JSON.stringify({ ...readJson(STAMP), [part]: stateOf(part) }));
  }
}

const ALL_PARTS = ["addin", "cli", "types"];

/** Installs and builds whatever is missing or stale, or ends the process with the reason. */
export async function ensureReady(parts = ALL_PARTS) {
  try {
    const unknown = parts.find((part) => !ALL_PARTS.includes(part));
    if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${ALL_PARTS.join(", ")}.`);
    await install();
    await build(parts);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

/** Lets a script go on in TypeScript, once the packages are installed. */
export async function enableTypeScript() {
  (await import("tsx/esm/api")).register();
}
