import { describeFault } from "../excel/faults";
import { describeNotice, InputError, type Notice } from "../model/notice";
import { listed } from "../model/wording";
import { parseBox } from "../cells/address";

const MADE_UP_ADDRESS = /'\[([^\]]+)\]'!([A-Z]+\d+(?::[A-Z]+\d+)?)/g;

/** Values that are in no cell are placed in words: "table 2 (row 1, column 3)". */
export function withPlaces(text: string): string {
  return text.replace(MADE_UP_ADDRESS, (_, label: string, address: string) => {
    const box = parseBox(address);
    return box?.height === 1 && box.width === 1
      ? `${label} (row ${box.top + 1}, column ${box.left + 1})`
      : label;
  });
}

/** Excel shows a line or two, so only the first fault is spelt out. */
function describeFaults([first, ...others]: Notice[]): string {
  const cells = [...new Set(others.flatMap(({ cell }) => (cell && cell !== first.cell ? cell : [])))];
  return withPlaces(describeNotice(first) + (cells.length > 0 ? ` Also mend ${listed(cells)}.` : ""));
}

/** #N/A with a message: the input is sound, but there is no answer to it. */
export function noAnswer(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
}

/** Only #VALUE! and #N/A carry a message to the cell, and an error of any other class loses its own. */
export function cellError(error: unknown): CustomFunctions.Error {
  if (error instanceof CustomFunctions.Error) return error;
  if (error instanceof InputError) {
    return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, describeFaults(error.faults));
  }
  return noAnswer(`${describeFault(error).message} To try again, select this cell and press F2, then Enter.`);
}
