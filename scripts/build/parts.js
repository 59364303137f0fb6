import { generateDtsBundle } from "dts-bundle-generator";
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configs from "../../webpack.config.js";
import { DIST, ROOT } from "../paths.js";

async function bundle(name) {
  const compiler = webpack(configs.find((config) => config.name === name));
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) throw new Error(`The build of "${name}" failed.`);
}

async function bundleCommand() {
  await bundle("cli");
  chmodSync(join(DIST, "cli/ncpa.mjs"), 0o755);
}

/** One file, because declarations that import each other without extensions fail under Node's rules. */
function declareTypes() {
  const entry = {
    filePath: join(ROOT, "src/index.ts"),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [declarations] = generateDtsBundle([entry], { preferredConfigPath: join(ROOT, "tsconfig.json") });
  mkdirSync(join(DIST, "types"), { recursive: true });
  writeFileSync(join(DIST, "types/index.d.mts"), declarations);
}

export const PARTS = { addin: () => bundle("addin"), cli: bundleCommand, types: declareTypes };
