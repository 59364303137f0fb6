import { afterAll, afterEach, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { Host } from "../../../preview/host/host";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostWith, SOLVED } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

const PAGE = readFileSync(new URL("../../../docs/getting-started.md", import.meta.url), "utf8");

/** A section's prose, the rows of its table, and the buttons that it says to press. */
function section(title) {
  const text = PAGE.split("\n## ").find((part) => part.startsWith(title));
  const lines = text.split("\n").filter((line) => /^\| [^-]/.test(line));
  return {
    prose: text.replace(/\s+/g, " "),
    rows: lines.map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
    buttons: [...text.matchAll(/Press \*\*(.+?)\*\*/g)].map(([, name]) => new RegExp(`^${name}`)),
  };
}

test("the example goes as the manual says, and so does an importance", async () => {
  const { prose, rows, buttons } = section("Solve an example");
  const user = await drive(new Host());
  for (const button of buttons) await user.click(button);
  await user.see(SOLVED);
  const [share] = /[\d.]+%/.exec(prose);
  expect(await user.items("Objectives")).toEqual(
    rows
      .slice(1)
      .map(([name, total, best, worst]) =>
        expect.stringContaining(`${name} ${total} Worst ${worst} ${share} Best ${best}`),
      ),
  );

  const [, weight, total] = /importance of Cost at (\d), .* falls to (\S+)\./.exec(
    section("Say what you want").prose,
  );
  await user.click("Priorities and limits");
  await user.page.getByRole("slider", { name: "Importance of Cost" }).fill(weight);
  await user.see(total);
});

test("the manual's own table is found, and costs what it says", async () => {
  const { prose, rows, buttons } = section("Solve your own tables");
  const host = hostWith([]);
  host.user.type("A1", rows);
  const user = await drive(host);
  for (const button of buttons) await user.click(button);
  await user.see(SOLVED);
  await user.expectValues([Number(/a cost of (\d+)/.exec(prose)[1])]);
});
