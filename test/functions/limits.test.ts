import { afterEach, expect, test } from "@jest/globals";
import { Host } from "../../preview/host/host";
import { closeAddins, startAddin, type AddinOptions } from "../../preview/host/node-addin";
import { gather } from "../../src/functions/arguments";
import { cellByCell } from "../../src/functions/calls";
import { deliver } from "../../src/functions/deliver";
import "../support/web-worker";

afterEach(closeAddins);

const DEFUZZ = {
  id: "DEFUZZ",
  name: "DEFUZZ",
  parameters: [{ dimensionality: "matrix" }],
  options: { requiresAddress: true, requiresParameterAddresses: true },
  result: { dimensionality: "matrix" },
};

async function withDefuzz(host: Host, options?: AddinOptions) {
  const functions = { allowErrorForDataTypeAny: true, functions: [DEFUZZ] };
  const { session } = await startAddin(host, { functions, ...options });
  CustomFunctions.associate("DEFUZZ", (value, invocation) =>
    cellByCell("DEFUZZ", { value, likely: null, high: null }, invocation),
  );
  return session;
}

test("formulas on 60 sheets are answered, by one reading", async () => {
  const sheets = Array.from({ length: 60 }, (_, k) => ({
    name: `Week ${k}`,
    rows: [[k, 1]],
    formulas: [[, , "=NCPA.DEFUZZ(A1:B1)"]], // eslint-disable-line no-sparse-arrays
  }));
  const host = Host.fromBook({ sheets, names: [] });
  const session = await withDefuzz(host);
  await host.calculated();
  expect(sheets.map(({ name }) => host.value(`'${name}'!C1`))).toEqual(sheets.map((_, k) => k));
  expect(session.syncs).toBe(3);
});

/** Each cell takes 19 bytes. */
function thirds(rows: number) {
  const cells = Array.from({ length: rows }, () => new Array(500).fill(1 / 3));
  return Host.fromBook({ sheets: [{ name: "Data", rows: cells }, { name: "Out", rows: [] }], names: [] }); // prettier-ignore
}

test("on the web, a result over 5 MB names the cure", async () => {
  const host = thirds(530);
  await withDefuzz(host, { platform: "web" });
  host.user.type("Out!A1", "=NCPA.DEFUZZ(Data!A1:SF530)");
  await host.calculated();
  expect(host.value("Out!A1")).toEqual({ error: "#VALUE!", message: expect.stringMatching(/5 MB.*Split/) });
});

test("on the web, results that pass 5 MB only together all arrive", async () => {
  const host = new Host();
  await startAddin(host, { functions: { functions: [DEFUZZ] }, platform: "web" });
  CustomFunctions.associate("DEFUZZ", () => deliver(new Array(90).fill(["x".repeat(30_000)]), ""));
  host.user.type("A1:B1", "=NCPA.DEFUZZ(1)");
  await host.calculated();
  expect(
    host
      .values("A90:B90")
      .flat()
      .map(({ length }) => length),
  ).toEqual([30_000, 30_000]);
});

test("whole columns end together, at the last cell that any holds", async () => {
  const host = new Host();
  host.user.type("A1", [[1, 0.5, "note"], [0, null, null], [null, 0.9, null], [null, null, "far below"]]); // prettier-ignore
  await startAddin(host);
  const column = (...values: number[]) => Object.assign(new Array(2 ** 20).fill([0]), values.map((value) => [value])); // prettier-ignore
  const given = [{ label: "cost", values: column(1, 0) }, { label: "survival", values: column(0.5, 0, 0.9) }]; // prettier-ignore
  const { book, areas } = await gather("SURVIVALCOST", given, {
    parameterAddresses: ["Sheet1!A:A", "Sheet1!B:B"],
  });
  expect(areas.map((area) => area.height)).toEqual([3, 3]);
  expect(book.sheets[0].rows).toEqual([[1, 0.5], [0], [undefined, 0.9]]);
});

test("Geography cells and dates from 1904 are traced to their cells", async () => {
  const host = new Host();
  host.workbook.date1904 = true;
  host.user.type("A1", [["Lyon", 43_830, null]]);
  host.user.link("A1");
  host.user.format("B1", { numberFormat: "yyyy-mm-dd" });
  await startAddin(host);
  const given = [{ label: "supply", values: [[{ code: "#VALUE!" }, 43_830, 0]] }];
  const { book } = await gather("SOLVE", given, { parameterAddresses: ["Sheet1!A1:C1"] });
  expect(book.sheets[0].rows).toEqual([["Lyon", { date: 45_292 }]]);
});
