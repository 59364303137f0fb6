import { existsSync } from "node:fs";
import webpack from "webpack";
import { helpAddress, helpPages } from "./help-pages.js";

const { RawSource } = webpack.sources;

/** Where the manifest says that the add-in is. Serving or deploying it elsewhere replaces this address. */
const BASE_URL = "https://localhost:3000/";

/** Adds what Office's metadata generator cannot know or say. */
function completeMetadata(source) {
  const { functions, ...settings } = JSON.parse(source.source());
  const metadata = {
    ...settings,
    // Without this, Excel does not call a function on a range with an error cell, so the cell cannot be named.
    allowErrorForDataTypeAny: true,
    functions: functions.map((entry) => ({ ...entry, helpUrl: BASE_URL + helpAddress(entry.name) })),
  };
  return new RawSource(JSON.stringify(metadata, null, 2));
}

/** Adds the help pages to the site, and links the functions to them. */
export function sitePlugin(compiler) {
  compiler.hooks.thisCompilation.tap("site", (compilation) => {
    compilation.hooks.processAssets.tap("site", () => {
      if (existsSync("docs/functions.md"))
        for (const [name, content] of helpPages()) compilation.emitAsset(name, new RawSource(content));
      // There is no metadata when the generator has reported errors.
      if (compilation.getAsset("functions.json")) compilation.updateAsset("functions.json", completeMetadata);
    });
  });
}
