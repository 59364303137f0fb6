import { FOOTER, MARGINS, printLayout } from "../../report/print";
import type { Report } from "../../report/report";
import { element, escapeXstring, group } from "./xml";

export function printSettings(report: Report): string {
  const { orientation, breaks } = printLayout(report);
  const counts = { count: breaks.length, manualBreakCount: breaks.length };
  return [
    element("pageMargins", MARGINS),
    element("pageSetup", { fitToHeight: 0, orientation }),
    group("headerFooter", group("oddFooter", escapeXstring(`&L${FOOTER.left}&R${FOOTER.right}`))),
    breaks.length > 0
      ? element("rowBreaks", counts, ...breaks.map((id) => element("brk", { id, max: 16_383, man: 1 })))
      : "",
  ].join("");
}
