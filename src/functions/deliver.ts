import type { Spill } from "../arguments/operands";
import { runRead } from "../excel/batch";
import { pause } from "../excel/control";
import { InputError } from "../model/notice";

// office.js sends the results that are ready in one request. On the web, one of over 5 MB is dropped after a minute,
// and its cells stay #BUSY! for good.

const MOST_BYTES = 4_500_000;
/** Longer than office.js waits between two such requests. */
const SENDING_MILLISECONDS = 1200;

let unsent = 0;
let sending: Promise<void> | undefined;

/** Excel answers in order, so once it has answered this, it has the results that were given before. */
async function awaitSending(): Promise<void> {
  await pause({}, SENDING_MILLISECONDS);
  await runRead({ patient: true }, (context) => {
    context.workbook.load("name");
    return context.sync();
  }).catch(() => undefined);
  [unsent, sending] = [0, undefined];
}

/** Gives a result once there is room for it, or refuses one for which there never is. */
export async function deliver(spill: Spill, cure: string): Promise<Spill> {
  if (Office.context.platform !== Office.PlatformType.OfficeOnline) return spill;
  // The request is itself sent as text inside JSON, where each quotation mark takes two characters.
  const bytes = new Blob([JSON.stringify(JSON.stringify(spill))]).size;
  if (bytes > MOST_BYTES) {
    const message = `This result is over the 5 MB that Excel on the web takes from a formula. ${cure}`;
    throw new InputError([{ code: "result-too-large", message }]);
  }
  while (unsent + bytes > MOST_BYTES) await (sending ??= awaitSending());
  unsent += bytes;
  return spill;
}
