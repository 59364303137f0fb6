import type { Notice } from "../model/notice";
import { run } from "./batch";

export const CALCULATED: Notice = {
  code: "manual-calculation",
  message: "Calculation is set to manual, so the workbook was calculated first, as F9 does.",
};

/** Calculates a workbook that waits for F9, as Solver does. Only for what the user has asked for. */
export function calculate(): Promise<void> {
  return run(async (context) => {
    context.workbook.application.calculate("Recalculate");
    await context.sync();
  });
}

/** The API has no property for this, but its own DATE function counts as the workbook does. */
export async function countsFrom1904(context: Excel.RequestContext): Promise<boolean> {
  const day = context.workbook.functions.date(1904, 1, 1).load("value");
  await context.sync();
  return day.value === 0;
}
