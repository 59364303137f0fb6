import { expect, test } from "@jest/globals";
import { npmCommand } from "../../scripts/run.js";
import { execute } from "../cli/support/ncpa";
import { codeBlocks } from "./code-blocks";

const commands = codeBlocks("docs/performance.md")
  .flatMap(({ code }) => code.split("\n"))
  .filter((line) => line.startsWith("npm run bench -- "))
  .map((line) => line.replace(/\s+#.*/, ""));

test.each(commands)("the manual's %s works", async (command) => {
  const { status, stdout, stderr } = await execute(
    ...npmCommand(["--silent", ...command.split(" ").slice(1)]),
  );
  expect({ status, stderr: status === 0 ? "" : stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).not.toBe("");
});
