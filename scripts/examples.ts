// Writes assets/examples from the examples that the task pane inserts.
import { mkdirSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { writeXlsx } from "../src/files/write-xlsx";
import { EXAMPLES } from "../src/examples";
import { VACCINES } from "../src/examples/vaccines";

const folder = new URL("../assets/examples/", import.meta.url);
mkdirSync(folder, { recursive: true });
for (const { id, build } of EXAMPLES) writeFileSync(new URL(`${id}.xlsx`, folder), writeXlsx([build()]));

const json = new URL("vaccines.json", folder);
writeFileSync(
  json,
  await format(JSON.stringify(VACCINES), { ...(await resolveConfig(json)), parser: "json" }),
);
