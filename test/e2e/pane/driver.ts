import { expect } from "@jest/globals";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Locator, Page } from "playwright-core";
import { Host } from "../../../preview/host/host";
import { readBook } from "../../support/read-book";
import { openPane, type Pane, type PaneOptions } from "../support/pane";

export const SHEETS = fileURLToPath(new URL("../../fixtures/sheets/", import.meta.url));
export const TABLES = fileURLToPath(new URL("../../fixtures/tables/", import.meta.url));
export const SOLVED = /^(Best compromise|Best plan|A good plan) found/;

/** Uses the pane as a person does: by the words on it. */
export class Driver {
  readonly page: Page;
  clicks = 0;

  constructor(readonly pane: Pane) {
    this.page = pane.page;
    this.page.setDefaultTimeout(60_000);
  }

  button(name: string | RegExp, within: Page | Locator = this.page): Locator {
    return within.getByRole("button", { name, exact: true });
  }

  async click(name: string | RegExp, within?: Locator): Promise<void> {
    await this.button(name, within).click();
    this.clicks++;
  }

  /** Waits for words on the page itself, not in what is said to screen readers. */
  async see(text: string | RegExp): Promise<void> {
    try {
      await this.#text(text).first().waitFor();
    } catch (cause) {
      throw new Error(`No ${text} in: ${(await this.page.innerText("body")).replace(/\s+/g, " ")}`, {
        cause,
      });
    }
  }

  async gone(text: string | RegExp): Promise<void> {
    await this.#text(text).first().waitFor({ state: "detached" });
  }

  #text(text: string | RegExp): Locator {
    return this.page.locator("header, main, footer").getByText(text).filter({ visible: true });
  }

  async hear(text: string | RegExp): Promise<void> {
    await this.page.getByRole("log").getByText(text).waitFor({ state: "attached" });
  }

  /** Opens a fold by its title, and gives it. */
  async unfold(title: string, within: Page | Locator = this.page): Promise<Locator> {
    const summary = within
      .locator("summary", { has: this.page.getByText(title, { exact: true }) })
      .filter({ visible: true });
    const fold = summary.locator("..");
    if ((await fold.getAttribute("open")) === null) await summary.click();
    await fold.locator("> div").waitFor();
    return fold;
  }

  async type(label: string, text: string, within: Page | Locator = this.page): Promise<void> {
    const field = within.getByRole("textbox", { name: label, exact: true });
    await field.fill(text);
    await field.press("Enter");
  }

  async choose(label: string, choice: string, within: Page | Locator = this.page): Promise<void> {
    await within.getByRole("combobox", { name: label, exact: true }).selectOption({ label: choice });
  }

  chosen(label: string): Promise<string | null> {
    return this.page
      .getByRole("combobox", { name: label, exact: true })
      .locator("option:checked")
      .textContent();
  }

  /** Presses a button that solves, and waits for its own plan, not the last one. */
  async solve(button: string | RegExp = /^Solve( again)?$/): Promise<void> {
    await this.click(button);
    await this.button("Solve again").waitFor();
    await this.see(SOLVED);
  }

  async insertVaccines(): Promise<void> {
    await this.click(/^Vaccines example/);
    await this.see("4 sources");
  }

  async findAndSolve(): Promise<void> {
    await this.click(/^Find my tables/);
    await this.solve();
  }

  /** Finds the workbook's tables and keeps them as a model, unsolved. */
  async adoptTables(): Promise<void> {
    await this.click(/^Find my tables/);
    await this.click("Adjust first");
    await this.button("Model").waitFor();
  }

  async rows(caption: string): Promise<string[][]> {
    const table = this.page.getByRole("table", { name: caption });
    await table.waitFor();
    return table.evaluate((table: HTMLTableElement) =>
      [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  }

  async items(list: string): Promise<string[]> {
    const items = this.page.getByRole("list", { name: list }).getByRole("listitem");
    await items.first().waitFor();
    return (await items.allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
  }

  /** The objectives' totals, unrounded, which stand behind the figures that are shown. */
  async expectValues(expected: number[]): Promise<void> {
    const totals = this.page.getByRole("list", { name: "Objectives" }).locator("data");
    await totals.first().waitFor();
    const values = await totals.evaluateAll((all: HTMLDataElement[]) =>
      all.map(({ value }) => Number(value)),
    );
    expect(values).toEqual(expected.map((value) => expect.closeTo(value, 3)));
    expect([this.pane.errors, this.pane.blocked]).toEqual([[], []]);
  }
}

export async function drive(host: Host, options?: PaneOptions): Promise<Driver> {
  return new Driver(await openPane(host, options));
}

/** Excel itself turns a CSV file into cells; here the command line's reader stands in for that. */
export async function hostFrom(path: string): Promise<Host> {
  return path.endsWith(".csv") ? Host.fromBook(await readBook(path)) : Host.open(path);
}

/** A workbook of one sheet, Data, with these rows from A1 on. */
export function hostWith(rows: (string | number | null)[][]): Host {
  return Host.fromBook({ sheets: [{ name: "Data", rows }], names: [] });
}

export function resultSheets(host: Host): string[] {
  return host.sheetNames().filter((name) => /^NCPA result/.test(String(host.sheet(name).value(0, 0))));
}

/** Two plants and two shops. The cheapest plan costs 20 × 1 + 10 × 2 + 15 × 3 = 85. */
export const SMALL = [
  ["Cost"],
  [null, "Rome", "Oslo", "Supply"],
  ["Lyon", 1, 2, 30],
  ["Graz", 5, 3, 40],
  ["Demand", 20, 25],
];

/** A solved case of test/fixtures/cases, by HiGHS. */
export function expectedValues(name: string): number[] {
  return JSON.parse(
    readFileSync(new URL(`../../fixtures/cases/${name}.expected.json`, import.meta.url), "utf8"),
  ).values;
}

/** A square problem in which source k's cheapest lane, at 1, leads to destination 7k. So the best plan costs 10 × size. */
export function largeTableau(size: number): (string | number | null)[][] {
  const sites = Array.from({ length: size }, (_, k) => k);
  return [
    [null, ...sites.map((j) => `Shop ${j + 1}`), "Supply"],
    ...sites.map((i) => [
      `Plant ${i + 1}`,
      ...sites.map((j) => (j === (7 * i) % size ? 1 : 2 + ((i * j) % 9))),
      10,
    ]),
    ["Demand", ...sites.map(() => 10)],
  ];
}
