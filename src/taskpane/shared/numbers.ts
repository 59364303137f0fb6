import { createContext, useContext } from "react";
import type { Locale } from "../../excel/locale";

export interface Numbers {
  separators: { decimal: string; group: string };
  /** With at most `digits` decimals; by default two, or four significant digits if that shows more. */
  number(value: number, digits?: number): string;
  percent(share: number, digits?: number): string;
  count(count: number): string;
  moment(date: Date): string;
  /** Every digit and no grouping, for a field that is edited and read back. */
  editable(value: number): string;
  /** Null unless the text has one reading: "1.500" is refused where the point groups thousands. */
  parse(text: string): number | null;
}

function supported(name: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name)[0];
  } catch {
    return undefined;
  }
}

/** Separators that the user has set in Excel overrule those of the language. */
export function numbersFor(locale: Partial<Locale> & Pick<Locale, "name">): Numbers {
  const name = supported(locale.name);
  const formats = new Map<string, Intl.NumberFormat>();
  const parts = (value: number, options: Intl.NumberFormatOptions): Intl.NumberFormatPart[] => {
    const key = JSON.stringify(options);
    if (!formats.has(key))
      formats.set(key, new Intl.NumberFormat(name, { numberingSystem: "latn", ...options }));
    return formats.get(key)!.formatToParts(value);
  };
  const usual = (type: string): string =>
    parts(1234567.5, {}).find((part) => part.type === type)?.value ?? "";
  const decimal = locale.decimalSeparator ?? usual("decimal");
  const group = locale.thousandsSeparator ?? usual("group");

  const format = (value: number, options: Intl.NumberFormatOptions): string =>
    parts(value, { signDisplay: "negative", ...options })
      .map(({ type, value }) => (type === "decimal" ? decimal : type === "group" ? group : value))
      .join("");

  return {
    separators: { decimal, group },
    number(value, digits) {
      const size = Math.abs(value);
      if (digits !== undefined) return format(value, { maximumFractionDigits: digits });
      if (size >= 1e15 || (size > 0 && size < 1e-6)) return format(value, { notation: "scientific" });
      return format(value, size < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 });
    },
    percent: (share, digits = 1) => format(share, { style: "percent", maximumFractionDigits: digits }),
    count: (count) => format(count, { maximumFractionDigits: 0 }),
    moment: (date) => date.toLocaleString(name, { dateStyle: "medium", timeStyle: "short" }),
    editable: (value) => String(value).replace(".", decimal),
    parse: (text) => parseNumber(text, decimal, group),
  };
}

function parseNumber(text: string, decimal: string, group: string): number | null {
  let plain = text.replace(/\s/g, "").replace("−", "-");
  const [whole, ...fraction] = plain.split(decimal);
  const groups = group.trim() ? whole.split(group) : [whole];
  if (
    groups.length > 1 &&
    /^[-+]?[1-9]\d{0,2}$/.test(groups[0]) &&
    groups.slice(1).every((g) => /^\d{3}$/.test(g))
  ) {
    if (group === "." && groups.length === 2 && fraction.length === 0) return null;
    plain = [groups.join(""), ...fraction].join(decimal);
  }
  plain = plain.replace(decimal, ".");
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : null;
}

export const NumbersContext = createContext(numbersFor({ name: "en-US" }));

export function useNumbers(): Numbers {
  return useContext(NumbersContext);
}
