import { areaAddress } from "../../sheets/address";
import type { Area } from "../../sheets/book";
import { isDeleted } from "../../sheets/stored/reference";

/** A table's place, for a one-line summary. */
export function whereIs(table: { values: Area }): string {
  return isDeleted(table.values) ? "Deleted" : areaAddress(table.values);
}
