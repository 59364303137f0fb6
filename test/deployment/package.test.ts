import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { DIST, ROOT } from "../../scripts/paths.js";
import { copySources, npm, testInstalled } from "./installing";

// It borrows this checkout's packages and build. The install from git pays for its own.
testInstalled(async () => {
  const copy = copySources("checkout");
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  cpSync(DIST, join(copy, "dist"), { recursive: true });
  const [{ filename }] = JSON.parse(await npm(copy, "pack", "--json"));
  return join(copy, filename);
});
