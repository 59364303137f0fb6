import { afterAll, expect, test } from "@jest/globals";
import { readdirSync, readFileSync } from "node:fs";
import { builtFunctions } from "../../../preview/host/built-addin";
import { closeBrowser, openPane } from "../support/pane";
import { calculate, examples } from "./calculate";

const ROOT = new URL("../../../", import.meta.url);
const PAGES = ["", "docs/"].flatMap((folder) =>
  readdirSync(new URL(`./${folder}`, ROOT)).flatMap((name) => (name.endsWith(".md") ? folder + name : [])),
);

/** Formulas in code spans or on lines of their own. In a table, figures that open the next cell are what it gives. */
function formulasOn(page: string) {
  const text = readFileSync(new URL(page, ROOT), "utf8");
  const pattern = /`(=[^`\n]*NCPA\.[^`\n]*)`(?: +\| `([\d., ]+)`)?|^ *(=.*NCPA\..*)$/gm;
  return [...text.matchAll(pattern)].map(([, span, figures, line]) => ({
    page,
    formula: span ?? line,
    figures: figures?.split(", ") ?? [],
  }));
}

const shown = PAGES.flatMap(formulasOn);

afterAll(closeBrowser);

test("every formula in the manual gives what the manual says, on the examples", async () => {
  const host = examples();
  await openPane(host);
  const spills = await calculate(
    host,
    shown.map(({ formula }) => formula),
  );
  shown.forEach(({ page, formula, figures }, k) => {
    const cells = spills[k].flat();
    expect({
      page,
      formula,
      errors: cells.filter((cell) => typeof cell === "object" && cell !== null),
      figures: cells.filter((cell) => typeof cell === "number").slice(0, figures.length),
    }).toEqual({
      page,
      formula,
      errors: [],
      figures: figures.map((figure) => expect.closeTo(Number(figure), figure.split(".")[1]?.length ?? 6)),
    });
  });
});

test("each function has help text, a heading in the manual, and an example there", () => {
  const manual = readFileSync(new URL("docs/functions.md", ROOT), "utf8");
  const { functions } = builtFunctions();
  expect(functions.map(({ id }) => id).join(" ")).toBe(
    "DEFUZZ SURVIVALCOST SURVIVALPROFIT SURVIVAL MEMBERSHIP SOLVE OBJECTIVES PAYOFF FRONT NETWORK",
  );
  for (const entry of functions) {
    expect(manual).toContain(`\n## NCPA.${entry.id}\n`);
    expect(shown.map(({ formula }) => formula.split("(")[0])).toContain(`=NCPA.${entry.id}`);
    for (const described of [entry, ...entry.parameters]) expect(described).toHaveProperty("description");
    // Excel on the web installs no function at all if a repeating range is required.
    expect(entry.parameters.filter(({ repeating, optional }) => repeating && !optional)).toEqual([]);
  }
});
