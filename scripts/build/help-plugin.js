import { existsSync } from "node:fs";
import webpack from "webpack";
import { helpPages, withHelpLinks } from "./help-pages.js";

const { RawSource } = webpack.sources;

/** Where the manifest says that the add-in is. Serving or deploying it elsewhere replaces this address. */
const BASE_URL = "https://localhost:3000/";

/** Adds the help pages to the site, and links the functions' metadata to them. */
export function helpPlugin(compiler) {
  compiler.hooks.thisCompilation.tap("help", (compilation) => {
    compilation.hooks.processAssets.tap("help", () => {
      if (!existsSync("docs/functions.md") || !compilation.getAsset("functions.json")) return;
      for (const [name, content] of helpPages()) compilation.emitAsset(name, new RawSource(content));
      compilation.updateAsset(
        "functions.json",
        (old) => new RawSource(withHelpLinks(old.source(), BASE_URL)),
      );
    });
  });
}
