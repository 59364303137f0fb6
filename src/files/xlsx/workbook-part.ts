import { posix } from "node:path";
import type { DefinedName } from "../../cells/book";
import { fileError } from "../file-error";
import type { Archive } from "./archive";
import { Damage } from "./damage";
import { withoutPrefixes } from "./stored-formula";
import { isTrue, unescapeOffice, unescapeXml, visitXml, type Attributes } from "./xml";

/** What a workbook says of itself, and where its other parts are. */
export interface WorkbookPart {
  sheets: { name: string; part: string }[];
  names: DefinedName[];
  strings?: string;
  styles?: string;
  /** Whether dates count from 1904, as in old Mac workbooks. */
  date1904: boolean;
  /** Whether its writer asks Excel to calculate every formula on opening. */
  needsCalculation: boolean;
  /** Whether it may have been saved with formulas that Excel had not brought up to date. */
  manualCalculation: boolean;
  /** The parts with the values kept of other workbooks, in the order in which formulas number them. */
  links: (string | undefined)[];
}

interface Relationship {
  /** The last word of the type, which is the same in transitional and in strict files. */
  type: string;
  part: string;
}

const MAX_ENTRIES = 200_000;

function checkCount(count: number): void {
  if (count > MAX_ENTRIES) throw new Damage("it lists too many sheets or names");
}

export async function readRelationships(archive: Archive, owner: string): Promise<Map<string, Relationship>> {
  const { dir, base } = posix.parse(owner);
  const list = posix.join(dir, "_rels", `${base}.rels`);
  const relationships = new Map<string, Relationship>();
  if (!archive.has(list)) return relationships;
  await visitXml(archive, list, {
    open(element, attributes) {
      if (element !== "Relationship") return;
      const { Id = "", Type = "", Target = "" } = attributes();
      const part = posix.resolve("/", dir, unescapeXml(Target)).slice(1);
      checkCount(relationships.set(Id, { type: posix.basename(Type), part }).size);
    },
  });
  return relationships;
}

function partOfType(relationships: Map<string, Relationship>, type: string): string | undefined {
  return [...relationships.values()].find((relationship) => relationship.type === type)?.part;
}

export function nameOf({ name = "" }: Attributes): string {
  return unescapeOffice(unescapeXml(name));
}

function idKey(attributes: Attributes): string {
  return Object.keys(attributes).find((key) => key.endsWith(":id")) ?? "";
}

export async function readWorkbookPart(path: string, archive: Archive): Promise<WorkbookPart> {
  const part = partOfType(await readRelationships(archive, ""), "officeDocument");
  if (!part?.endsWith(".xml")) throw notAWorkbook(path);
  const relationships = await readRelationships(archive, part);
  const workbook: WorkbookPart = {
    sheets: [],
    names: [],
    strings: partOfType(relationships, "sharedStrings"),
    styles: partOfType(relationships, "styles"),
    date1904: false,
    needsCalculation: false,
    manualCalculation: false,
    links: [],
  };
  // A name's scope counts all tabs, chart sheets too.
  const tabs: string[] = [];
  let definedName: Attributes = {};

  function noteCalculation({ fullCalcOnLoad, calcMode, calcCompleted = "1" }: Attributes): void {
    workbook.needsCalculation = isTrue(fullCalcOnLoad);
    workbook.manualCalculation = calcMode === "manual" || !isTrue(calcCompleted);
  }

  function addTab(attributes: Attributes): void {
    const id = idKey(attributes);
    const relationship = relationships.get(attributes[id] ?? "");
    const name = nameOf(attributes);
    checkCount(tabs.push(name));
    if (attributes[id] && !relationship) throw new Damage(`its sheet "${name}" is missing`);
    if (relationship?.type === "worksheet") workbook.sheets.push({ name, part: relationship.part });
  }

  await visitXml(archive, part, {
    open(element, attributes) {
      if (element === "sheet") addTab(attributes());
      else if (element === "definedName") definedName = attributes();
      else if (element === "workbookPr") workbook.date1904 ||= isTrue(attributes().date1904);
      else if (element === "calcPr") noteCalculation(attributes());
      else if (element === "externalReference") {
        const link = attributes();
        checkCount(workbook.links.push(relationships.get(link[idKey(link)] ?? "")?.part));
      }
    },
    close(element, text) {
      if (element !== "definedName") return;
      const sheet = tabs[Number(definedName.localSheetId)];
      const name = { name: nameOf(definedName), formula: `=${withoutPrefixes(unescapeOffice(text))}` };
      checkCount(workbook.names.push(sheet === undefined ? name : { ...name, sheet }));
    },
  });
  if (workbook.sheets.length === 0) throw notAWorkbook(path);
  return workbook;
}

function notAWorkbook(path: string): Error {
  const fact =
    "This is not an .xlsx workbook with a worksheet; it may be .xlsb, .ods or another kind of file.";
  return fileError(path, "not-a-workbook", `${fact} Save it as an Excel Workbook (.xlsx).`);
}
