import { beforeAll } from "@jest/globals";
import { INSTALL_TIME, npm, path, repository, succeed, testSolving } from "./installing";

const clone = path("clone");

// With no install of its own first: each script sees to that.
beforeAll(async () => {
  await succeed(await repository(), "git", ["clone", ".", clone]);
  await npm(clone, "run", "build", "cli");
}, INSTALL_TIME);

testSolving((...args) => succeed(clone, process.execPath, ["dist/cli/ncpa.mjs", ...args]));
