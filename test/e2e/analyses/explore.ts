import { expect } from "@jest/globals";

import { Host } from "../../../preview/host/host";
import { tableauBook } from "../../support/tableau-book";
import { drive, type Driver } from "../pane/driver";
import { expectSound } from "../pane/inspect-page";
import type { PaneOptions } from "../support/pane";

export async function exploreVaccines(options?: PaneOptions) {
  const host = new Host();
  const pane = await drive(host, options);
  await pane.insertVaccines();
  await pane.click("Explore");
  return { host, pane };
}

export async function exploreProblem(problem, options?: PaneOptions) {
  const host = Host.fromBook(tableauBook(problem).book);
  const pane = await drive(host, options);

  await pane.adoptTables();
  await pane.click("Explore");
  return { host, pane };
}

export async function start(pane: Driver, title: string): Promise<void> {
  if (await pane.button("All analyses").isVisible()) await pane.click("All analyses");
  await pane.click(new RegExp(`^${title}`));
}

export async function run(pane: Driver, title: string): Promise<void> {
  await start(pane, title);
  await pane.button("Write to a sheet").waitFor();
}

/** Presses a button that writes a sheet, and gives that sheet's cells. */
export async function write(pane: Driver, host: Host, button = "Write to a sheet") {
  const before = host.sheetNames();
  await pane.click(button);
  await host.workbook.until(() => host.sheetNames().length > before.length);
  await pane.see(/^Written to the sheet/);
  const sheet = host.toBook().sheets.find(({ name }) => !before.includes(name));
  await pane.see(`“${sheet.name}”`);
  return { cells: sheet.rows.flat(), rows: sheet.rows, charts: host.sheet(sheet.name).charts };
}

/** The text alternative of the first picture. */
export function pictured(pane: Driver): Promise<string> {
  return pane.page.locator("main figure:visible").first().getByRole("img").getAttribute("aria-label");
}

export async function unfoldAll({ page }: Driver): Promise<void> {
  const closed = page.locator("main details:not([open]) > summary:visible");
  while ((await closed.count()) > 0) await closed.first().click();
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
}

export async function audit({ page, pane }: Driver, state: string): Promise<void> {
  await expectSound(page, state);
  expect(pane.errors).toEqual([]);
}
