// Our own, since license-webpack-plugin passes over the modules that webpack has joined into others.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.js";

const PREFACE = `NCPA for Excel includes the packages below.
glpk.js holds the GNU Linear Programming Kit (https://www.gnu.org/software/glpk/), under the same licence.
highs holds the HiGHS solver (https://highs.dev). world-atlas, where listed, is made from Natural Earth's maps.

`;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The icons declare the MIT licence but ship no copy, so Microsoft's text comes from a sister package. */
const BORROWED = { "@fluentui/react-icons": join(ROOT, "node_modules/@griffel/core") };

function describe(folder) {
  const { name, version, license, repository, homepage } = JSON.parse(
    readFileSync(join(folder, "package.json")),
  );
  const holder = BORROWED[name] ?? folder;
  const file = readdirSync(holder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file) throw new Error(`${name} ships no licence, so it cannot be bundled.`);
  const heading = `${name} ${version}\nLicence: ${license}\nSource: ${repository?.url ?? repository ?? homepage}`;
  return `${"=".repeat(78)}\n${heading}\n\n${readFileSync(join(holder, file), "utf8").trim()}\n`;
}

function bundledFolders({ chunks, chunkGraph }) {
  const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk));
  const files = modules
    .flatMap((module) => module.modules ?? module)
    .map((part) => part.nameForCondition() ?? "");
  // An install from git builds this project inside a folder of any name.
  const theirs = files.filter((file) => !file.startsWith(join(ROOT, "src")));
  return new Set(theirs.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
}

/** Writes the licence of every package that ends up in a bundle. */
export function licensesPlugin(compiler) {
  compiler.hooks.thisCompilation.tap("licenses", (compilation) => {
    compilation.hooks.processAssets.tap("licenses", () => {
      const text = PREFACE + [...new Set([...bundledFolders(compilation)].map(describe))].sort().join("\n");
      compilation.emitAsset("third-party-licenses.txt", new compiler.webpack.sources.RawSource(text));
    });
  });
}
