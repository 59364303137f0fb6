import { expect, test } from "@jest/globals";
import { mkdirSync, renameSync, utimesSync } from "node:fs";
import { fingerprint, isInstalled } from "../../scripts/ready.js";
import { scratchFolder } from "../cli/support/scratch";

const { folder, path, write } = scratchFolder();

test("packages count as installed only in their locked versions", () => {
  const packages = {
    "": { version: "1.0.0" },
    "node_modules/a": { version: "2.0.0" },
    "node_modules/for-another-platform": { version: "1.0.0", optional: true },
  };
  write("package-lock.json", JSON.stringify({ packages }));
  expect(isInstalled(folder)).toBe(false);
  mkdirSync(path("node_modules/a"), { recursive: true });
  write("node_modules/a/package.json", '{"version":"1.9.0"}');
  expect(isInstalled(folder)).toBe(false);
  write("node_modules/a/package.json", '{"version":"2.0.0"}');
  expect(isInstalled(folder)).toBe(true);
});

test("a build goes stale when a file's contents or name change, but not its date", () => {
  mkdirSync(path("src/deep"), { recursive: true });
  const file = write("src/deep/a.ts", "1");
  const now = () => fingerprint(folder, ["src", "absent"]);
  const first = now();
  utimesSync(file, 0, 0);
  expect(now()).toBe(first);
  write("src/deep/a.ts", "2");
  const second = now();
  renameSync(file, path("src/deep/b.ts"));
  expect(new Set([first, second, now()]).size).toBe(3);
});
