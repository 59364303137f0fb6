import { expect, test } from "@jest/globals";
import { readLocale } from "../../src/excel/locale";
import { readSelection, selectCell } from "../../src/excel/selection";
import { cellAt } from "../../src/cells/book";
import { area, depots, faultOf, open } from "./support";

test.each([
  ["Data!B2:D3", "Data!B2:D3"],
  ["Data!B7:F9", "Data!B7:F9"],
  ["Data!B:C", "Data!B1:C8"],
  ["Data!2:3", "Data!A2:E3"],
  ["Data!A1:XFD1048576", "Data!A1:E8"],
])("selecting %s gives %s, and the labels beside it", async (selected, expected) => {
  const { user } = await open(depots());
  user.select(selected);
  const selection = await readSelection();
  expect(selection.area).toEqual(area(expected));
  expect(cellAt(selection.book.sheets[0], 2, 0)).toBe("South");
});

test("several blocks, or empty cells, are refused with the cure", async () => {
  const { user } = await open(depots());
  user.select("B2", "D3");
  expect((await faultOf(readSelection())).message).toContain("Select one block");
  user.select("K:K");
  expect((await faultOf(readSelection())).notices).toMatchObject([{ code: "empty-selection" }]);
});

test("a notice's cell is selected on its sheet, however that is named", async () => {
  const { user } = await open(depots());
  user.addSheet("O'Hare, 1-2!");
  await selectCell("'O''Hare, 1-2!'!C4");
  expect(user.selection).toBe("'O''Hare, 1-2!'!C4");
  user.hideSheet("Data");
  expect((await faultOf(selectCell("Data!B2"))).code).toBe("sheet-hidden");
  expect((await faultOf(selectCell("Gone!B2"))).code).toBe("gone");
});

test("the locale is Excel's", async () => {
  await open(depots(), { locale: "de-DE" });
  expect(await readLocale()).toEqual({ name: "de-DE", decimalSeparator: ",", thousandsSeparator: "." });
});

test("a column of supplies is read with the names on the far side of its table", async () => {
  const { user } = await open(depots());
  user.insert("Data!C:Z");
  user.select("Data!AC2:AC3");
  expect(cellAt((await readSelection()).book.sheets[0], 1, 0)).toBe("North");
});
