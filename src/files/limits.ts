import { fileError } from "./file-error";

const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 256 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 1024 * MEGABYTE;
/** The blanks to the left of a row's last cell count too, since they take memory. */
const MAX_CELLS = 30_000_000;
/** A CSV file may list more lanes than a sheet has rows. */
export const MAX_ROWS = 5_000_000;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString("en-US")} MB`;
}

/** Returns a function that adds up the cells read from a file, and refuses the file once they are too many. */
export function cellCounter(path: string): (cells: number) => void {
  let total = 0;
  return (cells) => {
    total += cells;
    if (total <= MAX_CELLS) return;
    const limit = MAX_CELLS.toLocaleString("en-US");
    const cure = "Copy the model's tables to a file of their own.";
    throw fileError(path, "too-many-cells", `The file has more than ${limit} cells. ${cure}`);
  };
}
