// Turns a base URL into a folder for any static HTTPS host, with a manifest to match.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { OFFICE_JS, officeJsOf, withOfficeJs } from "./clouds.js";
import { DIST } from "./paths.js";
import { enableTypeScript, ensureReady } from "./ready.js";

function refuse(message) {
  console.error(`${message}\nUsage: npm run site -- https://example.com/ncpa/ [FOLDER] [--cloud NAME]`);
  process.exit(2);
}

function baseUrlOf(text) {
  if (!URL.canParse(text)) refuse("Give the address at which the folder will be served.");
  const { protocol, origin, pathname, search, hash, username, password } = new URL(text);
  if (protocol !== "https:") refuse("Office loads add-ins over HTTPS only.");
  if (search || hash || username || password || /\.(html?|xml)$/i.test(pathname)) {
    refuse("Give the address of a folder: no file name, query, fragment or password.");
  }
  return origin + pathname.replace(/\/*$/, "/");
}

function checkFolder(folder) {
  if (folder === join(DIST, "addin")) refuse(`${folder} is the build itself.`);
  const contents = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith(".")) : [];
  if (contents.length > 0 && !contents.includes("taskpane.html")) {
    refuse(`${folder} holds other files. Name a new or empty folder, or that of an earlier site.`);
  }
}

function readWords() {
  try {
    return parseArgs({ options: { cloud: { type: "string", default: "public" } }, allowPositionals: true });
  } catch (error) {
    refuse(error.message);
  }
}

const { values, positionals } = readWords();
const [address, name = "site", ...extra] = positionals;
if (extra.length > 0) refuse("Give only an address and, if you like, a folder.");
const officeJs =
  officeJsOf(values.cloud) ??
  refuse(`The cloud is one of ${Object.keys(OFFICE_JS).join(", ")}, or the HTTPS address of its office.js.`);
const baseUrl = baseUrlOf(address);
// npm runs a script in the project's folder, and tells where it was called from.
const folder = resolve(process.env.INIT_CWD ?? ".", name);
checkFolder(folder);

await ensureReady(["addin"]);
await enableTypeScript();
const { siteFiles } = await import("../src/cli/serve/site-files.ts");
// An earlier site's scripts stay, for panes that are open while it is replaced.
for (const [path, bytes] of await siteFiles(join(DIST, "addin"), baseUrl)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), path === "taskpane.html" ? withOfficeJs(String(bytes), officeJs) : bytes);
}
console.log(`Copy all that is in ${folder} to ${baseUrl}`);
console.log(`Then give Office the manifest: ${join(folder, "manifest.xml")}`);
