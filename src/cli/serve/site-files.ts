import { readdir, readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";

/** The address in the built manifest and function metadata. Every other path in the site is relative. */
const BUILT_FOR = "https://localhost:3000/";
const WITH_ADDRESSES = ["manifest.xml", "functions.json"];

/** The built add-in's files by their paths, made ready to be served from `baseUrl`. */
export async function siteFiles(folder: string, baseUrl: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const name = relative(folder, path).replaceAll(sep, "/");
    const bytes = await readFile(path);
    files.set(name, WITH_ADDRESSES.includes(name) ? relocate(name, bytes, baseUrl) : bytes);
  }
  return files;
}

function relocate(name: string, bytes: Buffer, baseUrl: string): Buffer {
  // The ampersand is the only character of a parsed URL that XML or JSON would need escaped.
  const address = name.endsWith(".xml") ? baseUrl.replaceAll("&", "&amp;") : baseUrl;
  return Buffer.from(bytes.toString().split(BUILT_FOR).join(address));
}
