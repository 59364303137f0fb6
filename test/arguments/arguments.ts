import { InputError } from "../../src/model/notice";

/** A book with each argument at A1 of a sheet of its own: arg_1, arg_2 and so on. Null is an argument left out. */
export function given(...values) {
  const grids = values.map((value) => (value === null || Array.isArray(value) ? value : [[value]]));
  const name = (k: number) => `arg_${k + 1}`;
  return [
    { sheets: grids.flatMap((rows, k) => (rows ? { name: name(k), rows } : [])), names: [] },
    grids.map(
      (rows, k) => rows && { sheet: name(k), top: 0, left: 0, height: rows.length, width: rows[0].length },
    ),
  ] as const;
}

/** The lines of the refusal that the work ends in. */
export function refusal(work: () => unknown): string[] {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error.message.split("\n");
    throw error;
  }
  throw new Error("Nothing was refused.");
}
