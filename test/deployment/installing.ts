import { beforeAll, expect, test } from "@jest/globals";
import { cpSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/paths.js";
import { npmCommand } from "../../scripts/run.js";
import { download, execute, startServing, valuesOf } from "../cli/support/ncpa";
import { scratchFolder } from "../cli/support/scratch";
import { codeBlocks } from "./code-blocks";

export const { path, write } = scratchFolder();
/** An install from git fetches the build tools and builds from nothing. */
export const INSTALL_TIME = 15 * 60_000;

/** A user's shell has none of the settings that npm gives to this project's scripts. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NCPA_DIST|GIT_.*|npm_(package|lifecycle)_.*|npm_config_(local_prefix|loglevel))$/.test(name),
    ),
  ),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

export async function succeed(cwd: string, program: string, args: string[]) {
  const { status, stdout, stderr } = await execute(program, args, { cwd, env });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const npm = (cwd: string, ...args: string[]) =>
  succeed(cwd, ...(npmCommand(args) as [string, string[]]));

/** The project as a clone has it: nothing installed and nothing built. */
export function copySources(name: string) {
  const ignored = [".git", "node_modules", "dist", "site", "test-results"];
  for (const entry of readdirSync(ROOT).filter((entry) => !ignored.includes(entry))) {
    cpSync(join(ROOT, entry), join(path(name), entry), { recursive: true });
  }
  return path(name);
}

/** A repository of this checkout as it stands, committed or not. */
export async function repository() {
  const copy = copySources("repository");
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]]) {
    await succeed(copy, "git", [...settings.flatMap((setting) => ["-c", setting]), ...args]);
  }
  return copy;
}

/** One model for each engine, with the answer that its fixture's expected.json gives. */
export function testSolving(ncpa: (...args: string[]) => Promise<string>) {
  test.each([
    ["a network", "networks/williams-distribution.json", 198_500],
    ["a Solver model in whole numbers", "solver/binary-integer.xlsx", 871],
    ["a choice of depots", "tables/depots-to-open.xlsx", 11_060],
  ])("it solves %s", async (_, file, value) => {
    const result = JSON.parse(await ncpa("solve", join(ROOT, "test/fixtures", file), "--json"));
    expect([result.status, ...valuesOf(result)]).toEqual(["optimal", expect.closeTo(value, 4)]);
  });
}

const EXAMPLE = codeBlocks("docs/command-line.md").find(({ title }) => title === "example.ts")!.code;
const PROGRAM = `${EXAMPLE}
import { InputError } from "ncpa-excel";
// @ts-expect-error The types know the methods.
await solve({ ...problem, options: { method: "guess" } }).catch((error: unknown) => {
  if (error instanceof InputError) console.log(error.faults[0].cell);
});
`;

/** Installs the package, from what `source` gives, into an empty project, and uses it there. */
export function testInstalled(source: () => Promise<string>) {
  const name = "project";
  const project = path(name);
  const installed = join(project, "node_modules/ncpa-excel");

  beforeAll(async () => {
    mkdirSync(project);
    write(`${name}/package.json`, '{"private":true,"type":"module"}');
    await npm(project, "install", await source());
  }, INSTALL_TIME);

  test("it brings no other package and no sources", () => {
    expect(readdirSync(join(project, "node_modules")).filter((entry) => entry[0] !== ".")).toEqual([
      "ncpa-excel",
    ]);
    const has = (entry: string) => existsSync(join(installed, entry));
    expect(["LICENSE", "src", "test", "node_modules"].filter(has)).toEqual(["LICENSE"]);
  });

  test("ncpa solve solves the example", async () => {
    const example = join(installed, "assets/examples/vaccines.xlsx");
    const { alpha } = JSON.parse(
      await npm(project, "exec", "--offline", "--no", "--", "ncpa", "solve", example, "--json"),
    );
    expect(alpha).toBeCloseTo(0.676175, 6);
  });

  testSolving((...args) =>
    succeed(project, process.execPath, [join(installed, "dist/cli/ncpa.mjs"), ...args]),
  );

  test("solve can be imported, with its types", async () => {
    write(`${name}/program.ts`, PROGRAM);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    await succeed(project, process.execPath, [tsc, "--strict", "--module", "nodenext", "program.ts"]);
    expect(await succeed(project, process.execPath, ["program.js"])).toBe(
      "[ [ 5 ], [ 7 ] ]\noptions.method\n",
    );
  });

  test("ncpa serve serves the add-in and its manifest", async () => {
    const { url, stop } = await startServing([join(installed, "dist/cli/ncpa.mjs"), "serve", "--port", "0"]);
    try {
      expect(String((await download(url, "/manifest.xml")).body)).toContain(`"${url}taskpane.html"`);
      expect(String((await download(url, "/taskpane.html")).body)).toContain("taskpane.js");
    } finally {
      await stop();
    }
  });
}
