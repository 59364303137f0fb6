// Prints what the task pane downloads, plain and compressed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "./paths.js";
import { ensureReady } from "./ready.js";

await ensureReady(["addin"]);
const folder = join(DIST, "addin");
const files = readdirSync(folder)
  .filter((name) => /\.(js|wasm)$/.test(name))
  .map((name) => ({ name, bytes: readFileSync(join(folder, name)) }))
  .map(({ name, bytes }) => ({ name, plain: bytes.length, gzip: gzipSync(bytes).length }))
  .sort((a, b) => b.plain - a.plain);
const sum = (key) => files.reduce((total, file) => total + file[key], 0);
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} kB`.padStart(10);

console.log(`${"File".padEnd(36)}     Plain   Gzipped`);
for (const { name, plain, gzip } of [...files, { name: "All", plain: sum("plain"), gzip: sum("gzip") }]) {
  console.log(name.padEnd(36) + kilobytes(plain) + kilobytes(gzip));
}
