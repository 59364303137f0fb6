import { refuse } from "../errors";
import type { Box } from "./box";
import type { Person } from "./person";
import { followReferences } from "./relocate";
import { Sheet } from "./sheet";
import type { Workbook } from "./workbook";

function checkStructure(workbook: Workbook): void {
  workbook.checkWritable();
  if (workbook.protected) refuse("AccessDenied", "The workbook's structure is protected.");
}

function checkName(workbook: Workbook, name: string, owner?: Sheet): void {
  if (name.length < 1 || name.length > 31 || /[/\\?*:[\]]|^'|'$|^history$/i.test(name)) {
    refuse("InvalidArgument", `A sheet cannot be named "${name}".`);
  }
  if ((workbook.sheet(name) ?? owner) !== owner) refuse("ItemAlreadyExists");
}

function freeName(workbook: Workbook): string {
  let number = workbook.sheets.length + 1;
  while (workbook.sheet(`Sheet${number}`)) number++;
  return `Sheet${number}`;
}

/** The new sheet comes last, and is not activated. */
export function addSheet(workbook: Workbook, name = freeName(workbook)): Sheet {
  checkStructure(workbook);
  checkName(workbook, name);
  const sheet = new Sheet(workbook.newId(), name);
  workbook.sheets.push(sheet);
  workbook.announce({ kind: "added", sheet });
  return sheet;
}

export function renameSheet(workbook: Workbook, sheet: Sheet, name: string): void {
  checkStructure(workbook);
  checkName(workbook, name, sheet);
  followReferences(workbook, (area) => area, { sheet, name });
  const before = sheet.name;
  sheet.name = name;
  workbook.announce({ kind: "renamed", sheet, before });
}

export function moveSheet(workbook: Workbook, sheet: Sheet, position: number): void {
  checkStructure(workbook);
  if (!workbook.sheets[position]) refuse("InvalidArgument");
  workbook.sheets.splice(position, 0, ...workbook.sheets.splice(workbook.sheets.indexOf(sheet), 1));
}

/** Takes everyone who looks at a sheet to its neighbour. */
function leave(workbook: Workbook, sheet: Sheet): void {
  const visible = workbook.visibleSheets();
  const index = visible.indexOf(sheet);
  if (index < 0) return;
  const next =
    visible[index + 1] ?? visible[index - 1] ?? refuse("InvalidOperation", "One sheet must stay visible.");
  for (const person of workbook.people) if (person.activeSheet === sheet) activate(workbook, person, next);
}

export function setVisibility(workbook: Workbook, sheet: Sheet, visibility: string): void {
  checkStructure(workbook);
  if (visibility !== "Visible") leave(workbook, sheet);
  sheet.visibility = visibility;
}

export function deleteSheet(workbook: Workbook, sheet: Sheet): void {
  checkStructure(workbook);
  if (sheet.visibility === "VeryHidden") refuse("InvalidOperation", "The sheet is very hidden.");
  leave(workbook, sheet);
  workbook.names = workbook.names.filter(({ scope }) => scope !== sheet);
  sheet.deleted = true;
  followReferences(workbook, (area) => (area.sheet === sheet ? null : area));
  workbook.sheets.splice(workbook.sheets.indexOf(sheet), 1);
  workbook.announce({ kind: "deleted", sheet });
}

export function activate(workbook: Workbook, person: Person, sheet: Sheet): void {
  if (sheet.visibility !== "Visible") refuse("InvalidOperation", "The sheet is hidden.");
  if (person.activeSheet === sheet) return;
  workbook.announce({ kind: "deactivated", sheet: person.activeSheet }, person);
  person.activeSheet = sheet;
  workbook.announce({ kind: "activated", sheet }, person);
}

export function select(workbook: Workbook, person: Person, sheet: Sheet, boxes: Box[]): void {
  activate(workbook, person, sheet);
  person.selections.set(sheet, boxes);
  workbook.announce({ kind: "selected", sheet, box: boxes[0] }, person);
}
