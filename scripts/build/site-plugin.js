import { readFileSync } from "node:fs";
import { join } from "node:path";
import webpack from "webpack";
import { ROOT } from "../paths.js";
import { helpAddress, helpPages } from "./help-pages.js";

const { RawSource } = webpack.sources;

/** Serving or deploying the add-in elsewhere replaces this address, here as in the manifest. */
const [, SUPPORT_URL] = /<SupportUrl DefaultValue="([^"]+)"/.exec(
  readFileSync(join(ROOT, "manifest.xml"), "utf8"),
);

/** Adds what Office's metadata generator cannot know or say. */
function completeMetadata(source) {
  const { functions, ...settings } = JSON.parse(source.source());
  const metadata = {
    ...settings,
    // Without this, Excel does not call a function on a range with an error cell, so the cell cannot be named.
    allowErrorForDataTypeAny: true,
    functions: functions.map((entry) => ({
      ...entry,
      helpUrl: new URL(helpAddress(entry.name), SUPPORT_URL),
    })),
  };
  return new RawSource(JSON.stringify(metadata, null, 2));
}

/** Adds the help pages to the site, and links the functions to them. */
export function sitePlugin(compiler) {
  compiler.hooks.thisCompilation.tap("site", (compilation) => {
    compilation.hooks.processAssets.tap("site", () => {
      for (const [name, content] of helpPages()) compilation.emitAsset(name, new RawSource(content));
      // There is no metadata when the generator has reported errors.
      if (compilation.getAsset("functions.json")) compilation.updateAsset("functions.json", completeMetadata);
    });
  });
}
