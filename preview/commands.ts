import Papa from "papaparse";
import { boxText, cellBox } from "./host/workbook/box";
import type { Cursor } from "./cursor";
import type { Command } from "./view-types";

/** Spreadsheets put cells on the clipboard as tab-separated text. */
function pastedRows(text: string): string[][] {
  return Papa.parse<string[]>(text.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
}

export function obey(cursor: Cursor, command: Command): void {
  const { user } = cursor;
  const { top, left } = cursor.active();
  const cell = boxText(cellBox(top, left));
  switch (command.type) {
    case "look":
      return;
    case "point":
      return cursor.point(command.row, command.column, command.extend);
    case "step":
      return cursor.step(command.rows, command.columns, command.extend, command.jump);
    case "goTo":
      return user.select(command.text.trim());
    case "enter":
      return user.type(cell, command.text);
    case "paste":
      return user.type(cell, pastedRows(command.text));
    case "clear":
      return user.clear(user.selection);
    case "insertLines":
      return user.insert(user.selection);
    case "deleteLines":
      return user.delete(user.selection);
    case "activate":
      return user.activate(command.text);
    case "addSheet":
      return user.activate(user.addSheet());
    case "renameSheet":
      return user.renameSheet(user.activeSheet, command.text);
    case "deleteSheet":
      return user.deleteSheet(user.activeSheet);
  }
}
