import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import { isDeleted } from "../../stored/reference";

/** A table's place, for a one-line summary. */
export function whereIs(table: { values: Area }): string {
  return isDeleted(table.values) ? "Deleted" : areaAddress(table.values);
}
