import { describe, expect, test } from "@jest/globals";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../../scripts/paths.js";
import { npmCommand } from "../../scripts/run.js";
import { execute, NCPA, startServing } from "../cli/support/ncpa";
import { scratchFolder } from "../cli/support/scratch";
import { codeBlocks } from "./code-blocks";

const { path, write } = scratchFolder();
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const COMMAND = /^(?:npx )?ncpa |^npm run (?:site|sizes)(?!\S)/;

/** The commands in a page's code blocks, and those in its text that name an example. */
function commandsIn(page: string) {
  const lines = codeBlocks(page).flatMap(({ code }) => code.split("\n"));
  const inline = [...readFileSync(page, "utf8").matchAll(/`([^`\n]*assets\/[^`\n]*)`/g)].map(
    ([, code]) => code,
  );
  return [...lines, ...inline]
    .map((line) => line.replace(/\s+#.*/, "").trim())
    .filter((line) => COMMAND.test(line));
}

function wordsOf(command: string) {
  return [...command.replace(/^npx /, "").matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
}

/** A folder with the examples, and with the files that the page shows under a title. */
function folderFor(page: string) {
  const name = basename(page);
  if (existsSync(path(name))) return path(name);
  mkdirSync(path(name));
  cpSync("assets", path(`${name}/assets`), { recursive: true });
  for (const { title, code } of codeBlocks(page)) if (title) write(`${name}/${title}`, code);
  return path(name);
}

const shown = PAGES.flatMap((page) => commandsIn(page).map((command) => [page, command]));

test("the manual shows every command of ncpa", () => {
  const commands = new Set(shown.map(([, command]) => wordsOf(command)[1]));
  const all =
    "solve compare sensitivity memberships front totals prices check export serve scenarios outages risk depots".split(
      " ",
    );
  expect(all.filter((command) => !commands.has(command))).toEqual([]);
});

describe("a command in the manual works", () => {
  test.each(shown)("%s: %s", async (page, command) => {
    const [program, ...args] = wordsOf(command);
    const cwd = folderFor(page);
    if (args[0] === "serve") {
      const { output, stop } = await startServing([NCPA, ...args, "--port", "0"], { cwd });
      await stop();
      return expect(output).toContain("manifest.xml");
    }
    const [file, words] =
      program === "npm" ? npmCommand(["--prefix", ROOT, ...args]) : [process.execPath, [NCPA, ...args]];
    const { status, stdout, stderr } = await execute(file as string, words as string[], { cwd });
    expect({ status, stderr: status === 0 ? "" : stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).not.toBe("");
    if (args.includes("--out")) expect(existsSync(join(cwd, args[args.indexOf("--out") + 1]))).toBe(true);
    if (args[1] === "site")
      expect(readFileSync(join(cwd, "site", "manifest.xml"), "utf8")).toContain(args[3]);
  });
});

test("every npm script that the manual names exists", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  const named = PAGES.flatMap((page) => [
    ...readFileSync(page, "utf8").matchAll(/npm run (?:-s )?([\w:]+)/g),
  ]);
  expect(named.map(([, script]) => script).filter((script) => !(script in scripts))).toEqual([]);
});
