import { build } from "esbuild";
import { fileURLToPath } from "node:url";

/** A module of the host and all that it imports, as one script for a browser. */
export async function bundle(entry: URL): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    format: "iife",
    minify: true,
  });
  return outputFiles[0].text;
}
