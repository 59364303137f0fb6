import CopyPlugin from "copy-webpack-plugin";
import CustomFunctionsMetadataPlugin from "custom-functions-metadata-plugin";
import HtmlPlugin from "html-webpack-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import webpack from "webpack";
import { withPolicy } from "./scripts/build/content-security-policy.js";
import { sitePlugin } from "./scripts/build/site-plugin.js";
import { licensesPlugin } from "./scripts/build/licenses-plugin.js";
import { OLDEST_ENGINES, oldestEnginePlugin } from "./scripts/build/oldest-engine.js";
import { DIST, ROOT } from "./scripts/paths.js";

const FUNCTIONS = join(ROOT, "src/functions/functions.ts");

function common(name, targets) {
  return {
    name,
    context: ROOT,
    mode: "production",
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          loader: "swc-loader",
          options: { env: { targets }, jsc: { transform: { react: { runtime: "automatic" } } } },
        },
      ],
    },
    optimization: {
      minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, extractComments: false })],
    },
    cache: {
      type: "filesystem",
      name: `${name}-${createHash("sha256").update(DIST).digest("hex").slice(0, 8)}`,
      buildDependencies: { config: [join(ROOT, "webpack.config.js")] },
    },
    performance: false,
  };
}

/** One page serves the pane and the custom functions, so that they share their modules and their worker. */
function addin() {
  const config = common("addin", OLDEST_ENGINES);
  return {
    ...config,
    target: ["web", "es2022"],
    // The pane goes first: without office.js the functions fail to register, and it must still say why.
    entry: { taskpane: ["./src/taskpane/index.tsx", FUNCTIONS] },
    output: {
      path: join(DIST, "addin"),
      filename: "[name].js",
      chunkFilename: "[name].[contenthash:8].js",
      assetModuleFilename: "[name].[contenthash:8][ext]",
      publicPath: "auto",
      clean: true,
    },
    resolve: {
      ...config.resolve,
      // glpk.js asks for these only under Node.
      fallback: { module: false, fs: false, path: false, url: false, crypto: false },
    },
    plugins: [
      // Else glpk.js would carry the path of the folder that it was built in.
      new webpack.DefinePlugin({ "import.meta.url": "self.location.href" }),
      // HiGHS asks for these only under Node.
      new webpack.IgnorePlugin({ resourceRegExp: /^node:/ }),
      new CustomFunctionsMetadataPlugin({ input: FUNCTIONS, output: "functions.json" }),
      new HtmlPlugin({
        templateContent: () => withPolicy(readFileSync(join(ROOT, "src/taskpane/taskpane.html"), "utf8")),
        filename: "taskpane.html",
        hash: true,
      }),
      new CopyPlugin({
        patterns: [
          "manifest.xml",
          { from: "LICENSE", to: "license.txt" },
          { from: "assets/icons/*.png", to: "icons/[name][ext]" },
        ],
      }),
      sitePlugin,
      oldestEnginePlugin,
      licensesPlugin,
    ],
  };
}

/** The command and the library, with all that they use inside, so that the package depends on nothing. */
function cli() {
  const config = common("cli", { node: "20.19" });
  return {
    ...config,
    target: "node20.19",
    entry: { ncpa: "./src/cli/main.ts", index: { import: "./src/index.ts", library: { type: "module" } } },
    experiments: { outputModule: true },
    output: {
      path: join(DIST, "cli"),
      module: true,
      filename: "[name].mjs",
      chunkFilename: "[name].mjs",
      clean: true,
    },
    // Node resolves `import.meta.url` itself, and the solvers find their WebAssembly beside the bundle.
    module: { ...config.module, parser: { javascript: { importMeta: false, url: false } } },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "ncpa.mjs" }),
      new CopyPlugin({
        patterns: ["node_modules/glpk.js/dist/glpk.wasm", "node_modules/highs/build/highs.wasm"],
      }),
      licensesPlugin,
    ],
  };
}

export default [addin(), cli()];
