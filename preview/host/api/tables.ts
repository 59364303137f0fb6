import { refuse } from "../errors";
import type { Sheet } from "../workbook/sheet";
import { columnNames, type Table } from "../workbook/table";
import { IDENTITY, ITEMS, type Context } from "./context";
import { rangeAt } from "./range";

function tableObject(context: Context, table: Table): object {
  const { name, showHeaders, showTotals, sheet, box } = table;
  const columns = columnNames(table).map((name, index) => ({
    [IDENTITY]: () => ({ Id: index + 1 }),
    name,
    index,
  }));
  return Object.freeze({
    [IDENTITY]: () => ({ Id: name }),
    ...{ id: name, name, showHeaders, showTotals },
    worksheet: rangeAt(context, sheet, box).worksheet,
    columns: { [ITEMS]: () => columns },
    getRange: () => rangeAt(context, sheet, box),
  });
}

/** The tables of one sheet or, with null, of all. They can only be read. */
export function tableCollection(context: Context, scope: Sheet | null): object {
  const tables = (): Table[] => context.workbook.tables.filter(({ sheet }) => !scope || sheet === scope);
  return {
    [ITEMS]: () => tables().map((table) => tableObject(context, table)),
    getItem: (key: unknown) =>
      tableObject(context, tables().find(({ name }) => name === key) ?? refuse("ItemNotFound")),
  };
}
