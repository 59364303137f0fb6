import type { ReactNode } from "react";
import type { Digest } from "../../report/digest";
import type { UseRow } from "../../report/digest/sites";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { SiteBars, type SiteBar } from "./SiteBars";

const NAMES_SHOWN = 30;

function barOf({ name, product, volume, limit, full }: UseRow): SiteBar {
  return { name, product, amount: volume, whole: limit, mark: full && "Full" };
}

/** The sites to open, each with its use and its charge, and those to close. */
export function Openings({ digest: { openings, totals } }: { digest: Digest }): ReactNode {
  const layout = useLayout();
  const { number, count } = useNumbers();
  const [open, closed] = [true, false].map((state) => openings.filter((site) => site.open === state));
  const bars = open.map((site) => {
    const charges = site.charges.flatMap((charge, p) =>
      charge === 0 ? [] : `${totals.length > 1 ? `${totals[p].name} ` : ""}${number(Math.abs(charge))}`,
    );
    const notes = [
      charges.length > 0 && `Fixed charge: ${charges.join(", ")}`,
      site.forced && "Open as you set it",
    ];
    return { ...barOf(site), note: notes.filter(Boolean).join(" · ") };
  });
  const names = closed.slice(0, NAMES_SHOWN).map(({ name }) => name);
  return (
    <>
      <SiteBars title={`Open ${count(open.length)} of ${count(openings.length)}`} bars={bars} />
      {closed.length > 0 && (
        <p className={layout.text}>
          <strong>Close {count(closed.length)}:</strong> {names.join(", ")}
          {closed.length > NAMES_SHOWN && ` and ${count(closed.length - NAMES_SHOWN)} more`}
        </p>
      )}
    </>
  );
}

/** Who goes short, the worst first, and then each site's use, the fullest first. */
export function SiteUses({ digest: { uses, deliveries, openings } }: { digest: Digest }): ReactNode {
  const decided = new Set(openings.map(({ site }) => site));
  const bars = (role: UseRow["role"]): SiteBar[] =>
    uses
      .filter((use) => use.role === role && (use.product || !decided.has(use.site)))
      .sort((a, b) => (b.share ?? 0) - (a.share ?? 0) || b.volume - a.volume)
      .map(barOf);
  const short = deliveries
    .filter(({ unmet }) => unmet > 0)
    .sort((a, b) => b.unmet - a.unmet)
    .map(({ name, product, delivered, demand }) => ({ name, product, amount: delivered, whole: demand }));
  return (
    <>
      <SiteBars title="Who goes short" bars={short} />
      <SiteBars title="Use of the depots" bars={bars("depot")} />
      <SiteBars title="Use of the supply" bars={bars("source")} />
      <SiteBars title="Use of the customers' room" bars={bars("destination")} />
    </>
  );
}
