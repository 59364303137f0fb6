import { afterEach, expect, test } from "@jest/globals";
import { gather } from "../../src/functions/arguments";
import { Host } from "../host/host";
import { closeAddins, startAddin } from "../host/node-addin";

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
