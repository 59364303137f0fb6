export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const SCHEMAS = "http://schemas.openxmlformats.org";

export const NAMESPACES = {
  spreadsheet: `${SCHEMAS}/spreadsheetml/2006/main`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  sheetDrawing: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
  relationship: `${SCHEMAS}/officeDocument/2006/relationships`,
  packageRelationships: `${SCHEMAS}/package/2006/relationships`,
  contentTypes: `${SCHEMAS}/package/2006/content-types`,
};

/** What XML 1.0 cannot hold at all: most control characters, two non-characters and halves of surrogate pairs. */
const ILLEGAL = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an element or an attribute. A character that XML cannot hold becomes the replacement character. */
export function escapeXml(text: string): string {
  return text.replace(ILLEGAL, "\uFFFD").replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** Text of the type ST_Xstring, which loses nothing: it spells any character as `_xHHHH_`. */
export function escapeXstring(text: string): string {
  const spelt = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeXml(text.replace(/_(?=x[\dA-Fa-f]{4})|\r/g, spelt).replace(ILLEGAL, spelt));
}

type Attributes = Record<string, string | number | undefined>;

/** An element. Attributes are escaped, and left out when undefined; children are XML, or nothing when false. */
export function element(
  name: string,
  attributes: Attributes = {},
  ...children: (string | false | undefined)[]
): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`))
    .join("");
  const content = children.filter(Boolean).join("");
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

/** An element that only wraps its children. */
export function group(name: string, ...children: (string | false | undefined)[]): string {
  return element(name, {}, ...children);
}

/** The commonest shape in these formats: `<name val="…"/>`. */
export function setting(name: string, val: string | number): string {
  return element(name, { val });
}

/** An element that holds a list and says how long it is. */
export function countedList(name: string, items: string[]): string {
  return element(name, { count: items.length }, items.join(""));
}

/** Gives each distinct text a number, in the order of first use. */
export class Catalogue {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    first.forEach((item) => this.numberOf(item));
  }

  numberOf(item: string): number {
    const known = this.numbers.get(item);
    if (known !== undefined) return known;
    return this.numbers.set(item, this.numbers.size).size - 1;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}
