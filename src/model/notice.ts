/** Something the user should know, or must mend. `cell` is an address such as `'Q3 plan'!B4`, or a JSON path. */
export interface Notice {
  code: string;
  message: string;
  cell?: string;
}

export function describeNotice({ cell, message }: Notice): string {
  return cell === undefined ? message : `${cell}: ${message}`;
}

/** Input that cannot be solved as it stands. Each fault names the place and the cure. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly faults: Notice[]) {
    super(faults.map(describeNotice).join("\n"));
  }
}
