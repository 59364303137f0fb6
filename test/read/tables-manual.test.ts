import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { proposeModels } from "../../src/read/detect";
import { listColumns } from "../../src/read/roles";
import { bookFrom, detected, summaryOf } from "./books";

const PAGE = readFileSync("docs/tables.md", "utf8");

/** Each heading in the table under `title`, with the role that the page gives it. */
function headingsUnder(title) {
  const rows = PAGE.slice(PAGE.indexOf(`| ${title}`))
    .split("\n\n")[0]
    .split("\n")
    .slice(2);
  return rows.flatMap((row) => {
    const [, headings, role] = row.split("|").map((cell) => cell.trim());
    return headings.split(", ").map((heading) => [heading, role.replaceAll("`", "")]);
  });
}

function roleOf(heading, sheet) {
  const [proposal] = proposeModels(bookFrom(sheet));
  return listColumns(proposal)
    .findLast((column) => column.heading === heading)
    .role.split(":")[0];
}

test("the layouts shown are read whole", () => {
  const found = [...PAGE.matchAll(/```text\n([^`]+)```/g)].map(([, text]) => detected(text));
  expect(found.flatMap(({ unused, questions }) => [...unused, ...questions])).toEqual([]);
  const summaries = found.map(({ model }) => summaryOf(model));
  expect(summaries.map(({ lanes }) => lanes.length)).toEqual([4, 8, 4, 2, 4]);
  expect(summaries.flatMap(({ lanes, sites }) => [...lanes, ...sites])).toEqual(
    expect.arrayContaining([
      "Köln → Hub by Rail: 2, 1 capacity 80",
      "Hub: capacity 110 value 1",
      "Hub B: capacity 150 fixed 700",
      "Lyon → East: 3, 3",
      "Lyon: supply 60/35",
    ]),
  );
});

test.each(headingsUnder("Over lanes"))("%s over lanes is %s", (heading, role) => {
  const sheet = `From|To|Freight|${heading}\nA|X|4|0.5\nB|X|7|0.9\n\nSite|Supply|Demand\nA|9\nB|9\nX||5`;
  expect(roleOf(heading, sheet)).toBe(role);
});

test.each(headingsUnder("Over sites"))("%s over sites is %s", (heading, role) => {
  const site = { supply: "A", demand: "X", shortage: "X" }[role] ?? (heading === "Price" ? "X" : "H");
  const amounts = [role !== "supply" && "Site|Supply\nA|9", role !== "demand" && "Site|Demand\nX|5\nY|3"];
  const value = role === "open" || role === "singleSource" ? "yes" : 2;
  const other = { H: "\nJ|", X: role === "demand" ? "\nY|3" : "", A: "" }[site];
  const tables = [
    "From|To|Freight\nA|H|4\nA|J|4\nH|X|7\nJ|Y|7",
    ...amounts,
    `Site|${heading}\n${site}|${value}${other}`,
  ];
  expect(roleOf(heading, tables.filter(Boolean).join("\n\n"))).toBe(heading === "Price" ? "maximise" : role);
});
