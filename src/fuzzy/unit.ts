import { plainText } from "./numeral";

/** These change the number's size, so they are no units. */
const MULTIPLIER = /^(?:k|mn|mio|bn|thousands?|millions?|billions?|lakhs?|crores?|e)(?![\p{L}\d])/iu;
const WITH_UNIT =
  /^(\p{Sc}?) ?([-+([<]?[\d.][-+\d.,;' ]*[)\]>]?) ?((?:\p{Sc}|\p{L}[\p{L}\d²³]*\.?)?(?:(?: ?\/ ?| per )\p{L}[\p{L}\d²³·-]*)*)$/u;

/** "8 €/t" as "8" and "€/t", and "$3.5/kg" as "3.5" and "$/kg". Null unless it is some digits and then a unit. */
export function splitUnit(text: string): { number: string; unit: string } | null {
  const [, currency, number, after] = WITH_UNIT.exec(plainText(text)) ?? [];
  if (!after || MULTIPLIER.test(after) || /^\p{Sc}$/u.test(after)) return null;
  return {
    number: number.trim(),
    unit: `${currency}${after}`.replace(/ ?\/ ?| per /g, "/").replace(/\.$/, ""),
  };
}
