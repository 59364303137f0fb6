import { Parser } from "saxen";
import { evidentEncoding } from "../decode-text";
import type { Archive } from "./archive";
import { Damage } from "./damage";

/** Values still have their entities: pass those that are text through `unescapeXml`. */
export type Attributes = Partial<Record<string, string>>;

/** Elements come by their names without a prefix, since writers differ in those. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  /** `text` is what stood between the last tag and this one. */
  close?(name: string, text: string): void;
}

// Far above all that Excel writes: a cell holds 32,767 characters.
const MAX_BETWEEN_TAGS = 1_000_000;
const MAX_DEPTH = 200;

const ENTITIES: Partial<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (_, digits, name: string) => {
    const code = Number(`0${digits}`);
    return ENTITIES[name] ?? String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  });
}

/** Office writes a character that XML cannot hold as `_x000D_`. */
export function unescapeOffice(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

function localName(name: string): string {
  return name.length < 3 ? name : name.slice(name.indexOf(":") + 1);
}

/** Streams a part through the visitor, so that it is never whole in memory. */
export async function visitXml(archive: Archive, part: string, visitor: XmlVisitor): Promise<void> {
  let [text, depth, sinceTag] = ["", 0, 0];
  const malformed = (): never => {
    throw new Damage(`its part ${part} is not well-formed XML`);
  };
  const parser = new Parser()
    .on("error", malformed)
    .on("warn", malformed)
    .on("text", (value) => (text += unescapeXml(value)))
    .on("cdata", (value) => (text += value))
    .on("openTag", (name, attributes) => {
      if (++depth > MAX_DEPTH) malformed();
      visitor.open(localName(name), attributes);
      text = "";
      sinceTag = 0;
    })
    .on("closeTag", (name) => {
      depth--;
      visitor.close?.(localName(name), text);
      text = "";
    });

  let decoder: TextDecoder | undefined;
  let rest = "";
  for await (const piece of archive.read(part)) {
    decoder ??= new TextDecoder(evidentEncoding(piece));
    const xml = rest + decoder.decode(piece, { stream: true });
    // The parser misreads a tag that is cut inside an attribute with a ">" in it, so it gets whole tags.
    const cut = Math.max(xml.lastIndexOf("<"), 0);
    rest = xml.slice(cut);
    sinceTag += piece.length;
    parser.write(xml.slice(0, cut));
    if (sinceTag > MAX_BETWEEN_TAGS) malformed();
  }
  parser.write(rest).end();
}
