import { boxAddress } from "../cells/address";
import type { AnyModel } from "../model/linear-model";
import type { ValueParts } from "../model/site-use";
import { counted } from "../model/wording";
import type { Digest } from "./digest";
import { PART_LABELS, type Total } from "./digest/totals";
import { liveSum, sumTerm } from "./formulas";
import { dashForZero, finerFormat, longestFormat, numberFormatFor, usersFormat } from "./number-format";
import type { LiveTotals } from "./plan-section";
import { SHARE_FORMAT } from "./plan-sites";
import type { SheetBuilder } from "./sheet-builder";
import { COLORS } from "./theme";
import { SENSES } from "./wording";

const VALUE = 2;
const KINDS = Object.keys(PART_LABELS) as (keyof ValueParts)[];

/** The sites to open and to close. Gives, for an objective, the term of the charges that are paid. */
export function openingsSection(
  sheet: SheetBuilder,
  { objectives }: AnyModel,
  { openings }: Digest,
): (objective: number) => string | null {
  if (openings.length === 0) return () => null;
  const open = openings.filter((site) => site.open).length;
  const charged = [...objectives.keys()].filter((p) => openings.some(({ charges }) => charges[p] !== 0));
  sheet.heading("Sites to open and to close");
  sheet.prose(
    `Open ${counted(open, "site")} and close ${openings.length - open || "none"}. Only an open site's charge is paid.`,
  );
  const table = sheet.table({
    columns: [
      "Site",
      "Decision",
      "Volume",
      { head: "Share of capacity", format: SHARE_FORMAT, align: "right" },
      ...charged.map((p) => ({
        head: objectives.length > 1 ? `Charge in ${objectives[p].name}` : "Charge",
        format: usersFormat(objectives[p].display?.format),
      })),
    ],
    rows: openings.map(({ name, open, forced, volume, share, charges }) => [
      name,
      (open ? "Open" : "Close") + (forced ? " (as you set)" : ""),
      ...(open ? [volume, share] : [null, null]),
      ...charged.map((p) => charges[p]),
    ]),
  });
  sheet.format({ ...table.column(0, 2), height: open }, { bold: true });
  sheet.format(
    { ...table.body, top: table.body.top + open, height: openings.length - open },
    { color: COLORS.muted },
  );
  return (p) =>
    open > 0 && charged.includes(p)
      ? sumTerm([{ ...table.column(4 + charged.indexOf(p)), height: open }])
      : null;
}

export interface Totals {
  /** Makes the totals follow the plan's cells. */
  link(live: LiveTotals, siteCharges: (objective: number) => string | null): void;
  /** The term of an objective's value, once any link is made. */
  term(objective: number): string;
}

function unitText({ unit, average }: Total): string | null {
  return (average ? `${unit ? `${unit}, ` : ""}average for a unit` : unit) ?? null;
}

/** Each objective's value in the user's format, with its unit and its parts. */
export function totalsSection(sheet: SheetBuilder, { totals }: Digest, fine: boolean): Totals {
  const united = totals.some(unitText);
  const kinds = KINDS.filter((kind) =>
    totals.some(({ average, parts }) => !average && parts.some((part) => part.kind === kind)),
  );
  const firstPart = VALUE + (united ? 2 : 1);
  const partOf = ({ parts, value }: Total, kind: keyof ValueParts): number =>
    parts.find((part) => part.kind === kind)?.value ??
    (parts.length === 0 && kind === "transport" ? value : 0);
  // Each objective has units of its own, so the formats go by row. The columns make room for the longest.
  const formats = totals.map(({ average, format, value, parts }) => {
    const own = numberFormatFor([value, ...parts.map((part) => part.value)]);
    return average?.format ?? format ?? (fine ? finerFormat(own, value) : own);
  });
  const format = longestFormat(formats);
  sheet.heading(totals.length > 1 ? "Totals" : "Total");
  const table = sheet.table({
    columns: [
      "Objective",
      "Goal",
      { head: "This plan", format },
      ...(united ? ["Unit"] : []),
      ...kinds.map((kind) => ({ head: PART_LABELS[kind], format })),
    ],
    rows: totals.map((total) => [
      ...[total.name, SENSES[total.sense], total.average?.value ?? total.value],
      ...(united ? [unitText(total)] : []),
      ...kinds.map((kind) => (total.average ? null : partOf(total, kind))),
    ]),
  });
  formats.forEach((numberFormat, p) => {
    sheet.format(table.cell(p, VALUE), { numberFormat, bold: true, fill: COLORS.tint });
    sheet.format(table.row(p, firstPart, kinds.length), { numberFormat: dashForZero(numberFormat) });
  });

  const terms = totals.map((_, p) => boxAddress(table.cell(p, VALUE)));
  const link: Totals["link"] = (live, siteCharges) =>
    totals.forEach((total, p) => {
      const of = (kind: keyof ValueParts): (string | null)[] => [
        live[kind](p),
        kind === "fixed" ? siteCharges(p) : null,
      ];
      const { average, value } = total;
      if (average) {
        terms[p] = KINDS.flatMap(of).filter(Boolean).join("+") || String(value);
        return table.set(p, VALUE, { formula: `=(${terms[p]})/${live[average.over]}`, value: average.value });
      }
      kinds.forEach((kind, c) => table.set(p, firstPart + c, liveSum(of(kind), partOf(total, kind))));
      const shown = kinds.length > 0 ? sumTerm([table.row(p, firstPart, kinds.length)]) : null;
      table.set(
        p,
        VALUE,
        liveSum([shown, ...KINDS.filter((kind) => !kinds.includes(kind)).flatMap(of)], value),
      );
    });
  return { link, term: (p) => terms[p] };
}
