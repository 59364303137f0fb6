import { refuse } from "../errors";
import { parseFormula } from "../formulas/syntax";
import { parseBox } from "./box";
import type { Sheet } from "./sheet";
import { sameName, type DefinedName, type Workbook } from "./workbook";

function isLegal(name: string): boolean {
  const word = /^[\p{L}_\\][\p{L}\p{N}_.\\]{0,254}$/u.test(name);
  return word && !parseBox(name) && !/^((R\d*)?(C\d*)?|TRUE|FALSE)$/i.test(name);
}

function checked(formula: string): string {
  const text = formula.startsWith("=") ? formula : `=${formula}`;
  return parseFormula(text) ? text : refuse("InvalidArgument", `${text} is not a formula.`);
}

export function addName(workbook: Workbook, name: string, formula: string, scope: Sheet | null): DefinedName {
  workbook.checkWritable();
  if (!isLegal(name)) refuse("InvalidArgument", `"${name}" cannot be a name.`);
  if (workbook.names.some((other) => other.scope === scope && sameName(other.name, name)))
    refuse("ItemAlreadyExists");
  const defined = { name, formula: checked(formula), scope, visible: true, comment: "" };
  workbook.names.push(defined);
  workbook.calculator.touchName(name);
  return defined;
}

export function redefineName(workbook: Workbook, defined: DefinedName, formula: string): void {
  workbook.checkWritable();
  defined.formula = checked(formula);
  workbook.calculator.touchName(defined.name);
}

export function deleteName(workbook: Workbook, defined: DefinedName): void {
  workbook.checkWritable();
  workbook.names = workbook.names.filter((other) => other !== defined);
  workbook.calculator.touchName(defined.name);
}
