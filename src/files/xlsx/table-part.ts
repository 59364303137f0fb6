import { parseBox } from "../../cells/address";
import type { Table } from "../../cells/book";
import type { Archive } from "./archive";
import { nameOf, readRelationships } from "./workbook-part";
import { visitXml, type Attributes } from "./xml";

/** The Excel tables on a sheet, whose columns formulas may name. */
export async function readTables(archive: Archive, sheetPart: string, sheet: string): Promise<Table[]> {
  const tables: Table[] = [];
  const relationships = [...(await readRelationships(archive, sheetPart)).values()];
  for (const part of new Set(relationships.filter(({ type }) => type === "table").map(({ part }) => part))) {
    if (!archive.has(part)) continue;
    let table: Attributes = {};
    const columns: string[] = [];
    await visitXml(archive, part, {
      open(element, attributes) {
        if (element === "table" && !table.ref) table = attributes();
        else if (element === "tableColumn") columns.push(nameOf(attributes()));
      },
    });
    const box = parseBox(table.ref ?? "");
    if (!box) continue;
    const [hasHeadings, hasTotals] = [table.headerRowCount !== "0", Number(table.totalsRowCount) > 0];
    tables.push({
      sheet,
      ...box,
      name: nameOf({ name: table.displayName ?? table.name }),
      columns,
      hasHeadings,
      hasTotals,
    });
  }
  return tables;
}
