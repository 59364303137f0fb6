import { expect, test } from "@jest/globals";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tooNew } from "../../scripts/build/oldest-engine.js";
import { DIST, ROOT } from "../../scripts/paths.js";
import { BUILT_ADDIN, builtFunctions } from "../../preview/host/built-addin";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");

/** Whether a link from a page of the site leads to a file, and to a heading in it. */
function resolves(link: string, page: string) {
  const [file, anchor] = link.split("#");
  if (!existsSync(join(BUILT_ADDIN, file || page))) return false;
  return !anchor || read(BUILT_ADDIN, file || page).includes(` id="${decodeURIComponent(anchor)}"`);
}

test("every function has a help link to its own heading", () => {
  const { functions } = builtFunctions() as unknown as { functions: { name: string; helpUrl: string }[] };
  expect(functions.map(({ name }) => name)).toContain("SOLVE");
  for (const { name, helpUrl } of functions) {
    const { origin, pathname, hash } = new URL(helpUrl);
    expect(origin).toBe("https://localhost:3000");
    expect(read(BUILT_ADDIN, pathname)).toMatch(new RegExp(`id="${hash.slice(1)}">(<code>)?NCPA\\.${name}<`));
  }
});

test("every link and picture in the help pages resolves", () => {
  const pages = readdirSync(BUILT_ADDIN).filter((name) => /^help.*\.html$/.test(name));
  const links = pages.flatMap((page) =>
    [...read(BUILT_ADDIN, page).matchAll(/ (?:href|src)="(?!https?:)([^"]+)"/g)].map(([, link]) => ({
      page,
      link,
    })),
  );
  expect(links).toContainEqual({ page: "help.html", link: "third-party-licenses.txt" });
  expect(links.filter(({ link, page }) => !resolves(link, page))).toEqual([]);
});

test.each([
  [
    "addin",
    [
      "glpk.js",
      "highs",
      "@borgar/fx",
      "world-atlas",
      "d3-sankey",
      "stylis",
      "@kurkle/color",
      "react-dom",
      "@fluentui/react-button",
      "chart.js",
      "comlink",
    ],
  ],
  ["cli", ["glpk.js", "highs", "@borgar/fx", "ansi-styles", "commander", "papaparse", "saxen", "yauzl"]],
])("%s ships the licence of each package in it", (part, packages) => {
  const entries = read(DIST, part, "third-party-licenses.txt")
    .split(/^={78}\n/m)
    .slice(1);
  expect(entries.map((entry) => entry.split(" ")[0])).toEqual(expect.arrayContaining(packages));
  expect(entries.filter((entry) => !/permission|redistribut|licensed under/i.test(entry))).toEqual([]);
});

test.each(["addin", "cli"])("%s holds neither office.js nor the path that it was built in", (part) => {
  const scripts = readdirSync(join(DIST, part)).filter((name) => /\.m?js$/.test(name));
  const tainted = (text: string) =>
    text.includes("_OfficeAppFactory") || text.includes(join(ROOT, "node_modules"));
  expect(scripts.length).toBeGreaterThan(1);
  expect(scripts.filter((name) => tainted(read(DIST, part, name)))).toEqual([]);
});

test("the build refuses what the oldest Safari cannot parse, and the add-in has none of it", () => {
  const refused = [
    "/(?<!a)b/",
    'RegExp("(?<=a)" + b)',
    "RegExp(`(?<!${a})`)",
    "class A { static {} }",
    "/[a--b]/v",
  ];
  expect(refused.map((script) => tooNew(script).length)).toEqual([1, 1, 1, 1, 1]);
  expect(tooNew("/(?<name>a)(?!b)/; class A { static b = a?.at(-1); #c; }")).toEqual([]);
  const scripts = readdirSync(BUILT_ADDIN).filter((name) => name.endsWith(".js"));
  expect(scripts.flatMap((name) => tooNew(read(BUILT_ADDIN, name)))).toEqual([]);
});

test("the pane starts with no more script than release 1.0 did, and with none of what loads on first need", () => {
  const scripts = [...read(BUILT_ADDIN, "taskpane.html").matchAll(/ src="(?!https:)([^"?]+)/g)];
  expect(scripts.map(([, name]) => name)).toEqual(["taskpane.js"]);
  expect(readFileSync(join(BUILT_ADDIN, "taskpane.js")).length).toBeLessThanOrEqual(598_134);
  for (const mark of ["Highs_run", "GLP_MIN", "SUMPRODUCT(?!\\()", "GeometryCollection"]) {
    const holders = readdirSync(BUILT_ADDIN).filter(
      (name) => /\.js$/.test(name) && RegExp(mark).test(read(BUILT_ADDIN, name)),
    );
    expect([mark, holders.length > 0, holders.includes("taskpane.js")]).toEqual([mark, true, false]);
  }
});
