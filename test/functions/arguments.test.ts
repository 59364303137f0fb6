import { afterEach, expect, test } from "@jest/globals";
import { gather } from "../../src/functions/arguments";
import { areaAddress } from "../../src/cells/address";
import { Host } from "../../preview/host/host";
import { closeAddins, startAddin } from "../../preview/host/node-addin";

afterEach(closeAddins);

// Calls as the host never makes them, but as Excel might: its documentation leaves them open.

/** The cells of one argument, the second of the formula in D1, on a sheet whose A1:B1 hold a blank and 2. */
async function cellsOf(values, address, formula = "=NCPA.DEFUZZ(1,A1:B1*1)") {
  const host = new Host();
  host.user.type("A1", [[null, 2, null, formula], [7, 2]]); // prettier-ignore
  closeAddins();
  await startAddin(host);
  const given = [{ label: "value", values: [[1]] }, { label: "likely", values }]; // prettier-ignore
  const { book, areas } = await gather("DEFUZZ", given, {
    address: "Sheet1!D1",
    parameterAddresses: ["", address],
  });
  return areas[1] && [...book.sheets.find(({ name }) => name === areas[1].sheet).rows[0]];
}

test("addresses of a repeated argument may come in a list of their own", async () => {
  expect(await cellsOf([[0, 2]], ["Sheet1!A1:B1"])).toEqual([undefined, 2]);
});

test.each(["Sheet1!A2:B2", "Sheet1!A1", "[Other.xlsx]Sheet1!A1:B1"])(
  "%s is not believed when its cells differ from the values",
  async (address) => {
    await expect(cellsOf([[0, 2]], address)).rejects.toThrow(/may stand for a blank/);
    expect(await cellsOf([[5, 2]], address)).toEqual([5, 2]);
  },
);

test("an argument that was left out is not taken for 0", async () => {
  expect(await cellsOf([[0]], "", "=NCPA.DEFUZZ(1,,3)")).toBeNull();
  expect(await cellsOf([[0]], "", "=NCPA.DEFUZZ(1,B1-2,3)")).toEqual([0]);
});

test("data types are read by their basic values", async () => {
  const values = [
    [
      { type: "FormattedNumber", basicValue: 3 },
      { type: "Error", basicType: "Error", basicValue: "#N/A" },
    ],
  ];
  expect(await cellsOf(values, "")).toEqual([3, { error: "#N/A" }]);
});

test("a blank cell that comes without an address is not taken for 0", async () => {
  const host = new Host();
  host.user.type("D1", "=NCPA.DEFUZZ(A1)");
  await startAddin(host);
  const invocation = { address: "Sheet1!D1", parameterAddresses: [""] };
  const { book } = await gather("DEFUZZ", [{ label: "value", values: [[0]] }], invocation);
  expect(book.sheets).toEqual([{ name: "Sheet1", rows: [] }]);
});

// The two tables are passed alike, but the first has a free lane and the second a closed one.
test.each([
  ["leave out an omitted argument", ["", "", "Sheet1!A1:B1", "Sheet1!A2:B2"]],
  ["give the repeating argument only its first", ["", "", "", "Sheet1!A1:B1"]],
  ["join those of the repeating argument", ["", "", "", "Sheet1!A1:B1,Sheet1!A2:B2"]],
])("each table keeps its own cells when the addresses %s", async (_, parameterAddresses) => {
  const host = new Host();
  host.user.type("A1", [[0, 2, null, "=NCPA.SOLVE(9,9,,A1:B1,A2:B2)"], [null, 2]]); // prettier-ignore
  await startAddin(host);
  const given = [[[9]], [[9]], null, [[0, 2]], [[0, 2]]].map((values, k) => ({ label: `${k}`, values }));
  const { areas } = await gather("SOLVE", given, { address: "Sheet1!D1", parameterAddresses });
  expect(areas.slice(3).map((area) => areaAddress(area))).toEqual(["Sheet1!A1:B1", "Sheet1!A2:B2"]);
});
