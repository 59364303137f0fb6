import { EXAMPLES, bookFromReports } from "../../../src/examples";
import { Host } from "../../../preview/host/host";

const used = new WeakMap<Host, number>();

/** A workbook with every example, Vaccines in front. */
export function examples(): Host {
  return Host.fromBook(bookFromReports(EXAMPLES.map(({ build }) => build())));
}

/** Types the formulas together, well apart on a sheet, and gives what each spills. */
export async function calculate(host: Host, formulas: string[], sheet = host.user.activeSheet) {
  const first = used.get(host) ?? 0;
  used.set(host, first + formulas.length);
  const cells = formulas.map((_, k) => `${sheet}!AA${1 + 50 * (first + k)}`);
  formulas.forEach((formula, k) => host.user.type(cells[k], formula));
  await host.calculated();
  return cells.map((cell) => host.spill(cell));
}
