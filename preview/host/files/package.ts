import { DOMParser, type Element } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import { posix } from "node:path";

export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Drawings are measured in English Metric Units. */
export const EMU_A_POINT = 12_700;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The elements of a name at any depth, whatever their namespace. */
export function all(parent: Element | undefined, name: string): Element[] {
  return [...(parent?.getElementsByTagNameNS("*", name) ?? [])];
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return all(parent, name).find((element) => element.parentNode === parent);
}

function relationsPath(part: string): string {
  return posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);
}

/** The parts of an .xlsx file, for what the workbook library leaves out: defined names and charts. */
export class Package {
  readonly parts: Unzipped;

  constructor(bytes: Uint8Array) {
    this.parts = unzipSync(bytes);
  }

  root(part: string | undefined): Element | undefined {
    const bytes = part === undefined ? undefined : this.parts[part];
    return (
      (bytes && new DOMParser().parseFromString(strFromU8(bytes), "text/xml").documentElement) ?? undefined
    );
  }

  /** The parts that a part refers to, by the id of the relationship. */
  related(part: string, kind: string): Map<string | null, string> {
    const relations = all(this.root(relationsPath(part)), "Relationship");
    const ofKind = relations.filter(
      (relation) => relation.getAttribute("Type") === `${RELATIONSHIPS}/${kind}`,
    );
    const path = (relation: Element): string =>
      posix.resolve("/", part, "..", relation.getAttribute("Target") ?? "").slice(1);
    return new Map(ofKind.map((relation) => [relation.getAttribute("Id"), path(relation)]));
  }

  add(part: string, contentType: string, xml: string): void {
    this.parts[part] = strToU8(xml);
    const type = `application/vnd.openxmlformats-officedocument.${contentType}+xml`;
    this.replace(
      "[Content_Types].xml",
      "</Types>",
      `<Override PartName="/${part}" ContentType="${type}"/></Types>`,
    );
  }

  /** Gives a part that has no relationships these, with the ids `rId0`, `rId1` and so on. */
  relate(part: string, kind: string, targets: string[]): void {
    const relations = targets.map(
      (to, i) => `<Relationship Id="rId${i}" Type="${RELATIONSHIPS}/${kind}" Target="/${to}"/>`,
    );
    const namespace = "http://schemas.openxmlformats.org/package/2006/relationships";
    this.parts[relationsPath(part)] = strToU8(
      `<Relationships xmlns="${namespace}">${relations.join("")}</Relationships>`,
    );
  }

  replace(part: string, old: string | RegExp, xml: string): void {
    this.parts[part] = strToU8(strFromU8(this.parts[part]).replace(old, () => xml));
  }

  bytes(level: 0 | 6): Uint8Array {
    return zipSync(this.parts, { level });
  }
}
