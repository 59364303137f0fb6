import { afterEach } from "@jest/globals";
import { Host } from "../../preview/host/host";
import { closeAddins, startAddin, type AddinOptions, type NodeAddin } from "../../preview/host/node-addin";

afterEach(closeAddins);

/** A workbook of blank sheets named Data and Other, with the real office.js running on it. */
export async function start(options: AddinOptions = {}): Promise<{ host: Host; addin: NodeAddin }> {
  const host = blankHost();
  return { host, addin: await startAddin(host, options) };
}

export function blankHost(): Host {
  return Host.fromBook({ sheets: ["Data", "Other"].map((name) => ({ name, rows: [] })), names: [] });
}

/** Queues calls on the Data sheet and sends them. Resolves to what the work returned, now loaded. */
export function onData<T>(work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => T): Promise<T> {
  return Excel.run(async (context) => {
    const result = work(context.workbook.worksheets.getItem("Data"), context);
    await context.sync();
    return result;
  });
}

/** The code with which such calls fail. */
export function refusal(work: Parameters<typeof onData>[0]): Promise<string> {
  return onData(work).then(
    () => "no error",
    (error: OfficeExtension.Error) => error.code,
  );
}

/** Lets the events that are on their way arrive. */
export function delivered(): Promise<void> {
  return new Promise((resolve) => setTimeout(() => setTimeout(resolve)));
}
