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

test("the example goes as the manual says, and so does being stricter", async () => {
  const { prose, rows, buttons } = section("Solve an example");
  const user = await drive(new Host());
  for (const button of buttons) await user.click(button);
  await user.see(SOLVED);
  const [share] = /[\d.]+%/.exec(prose);
  expect(
    await user.page.getByRole("list", { name: "Objectives" }).getByRole("listitem").allTextContents(),
  ).toEqual(
    rows.slice(1).map(([name, value, best, worst]) => `${name}${value}Worst ${worst}${share}Best ${best}`),
  );

  const [, s, value] = /With s = (\S+) .* falls to (\S+) /.exec(section("Change the compromise").prose);
  await user.click("Model");
  await user.unfold("Be stricter on this objective", await user.unfold("Safety cost"));
  await user.type("Tolerance (s)", s);
  await user.solve();
  await user.see(value);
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
