import { posix } from "node:path";
import { strToU8, zipSync } from "fflate";
import { WORKBOOK_DATE } from "../own-output";
import { DECLARATION, element, NAMESPACES } from "./xml";

const CONTENT_TYPES = {
  officeDocument: "spreadsheetml.sheet.main",
  worksheet: "spreadsheetml.worksheet",
  styles: "spreadsheetml.styles",
  sharedStrings: "spreadsheetml.sharedStrings",
  drawing: "drawing",
  chart: "drawingml.chart",
};

/** A file inside the workbook. It knows its children as rId1, rId2 and so on. */
export interface Part {
  kind: keyof typeof CONTENT_TYPES;
  path: string;
  xml: string;
  children?: Part[];
}

function relationships(folder: string, targets: Part[]): string {
  const each = targets.map(({ kind, path }, k) =>
    element("Relationship", {
      Id: `rId${k + 1}`,
      Type: `${NAMESPACES.relationship}/${kind}`,
      Target: posix.relative(`/${folder}`, `/${path}`),
    }),
  );
  return element("Relationships", { xmlns: NAMESPACES.packageRelationships }, each.join(""));
}

function contentTypes(parts: Part[]): string {
  const overrides = parts.map(({ kind, path }) =>
    element("Override", {
      PartName: `/${path}`,
      ContentType: `application/vnd.openxmlformats-officedocument.${CONTENT_TYPES[kind]}+xml`,
    }),
  );
  return element(
    "Types",
    { xmlns: NAMESPACES.contentTypes },
    element("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    overrides.join(""),
  );
}

function withDescendants(part: Part): Part[] {
  return [part, ...(part.children ?? []).flatMap(withDescendants)];
}

/** Zips the workbook's part and all below it, by the Open Packaging Conventions. */
export function zipParts(workbook: Part): Uint8Array {
  const parts = withDescendants(workbook);
  const files = [
    ["[Content_Types].xml", contentTypes(parts)],
    ["_rels/.rels", relationships("", [workbook])],
  ];
  for (const { path, xml, children = [] } of parts) {
    const { dir, base } = posix.parse(path);
    files.push([path, xml]);
    if (children.length > 0) files.push([`${dir}/_rels/${base}.rels`, relationships(dir, children)]);
  }
  const entries = files.map(([path, xml]) => [path, strToU8(DECLARATION + xml)]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: WORKBOOK_DATE });
}
