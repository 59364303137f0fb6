import { tokenize } from "@borgar/fx";

/** Functions newer than Excel 2007 have a prefix in files. */
const NEWER = /^(CONCAT|FORMULATEXT|IFNA|IFS|LET|MAXIFS|MINIFS|SWITCH|TEXTJOIN|UNICHAR|UNICODE|XOR)$/i;

function renameFunctions(formula: string, rename: (name: string) => string): string {
  const parts = tokenize(formula).map(({ type, value }) => (type === "func" ? rename(value) : value));
  return parts.join("");
}

export function fromFile(formula: string): string {
  return renameFunctions(`=${formula}`, (name) =>
    name.replace(/^_xlfn\.(_xlws\.)?/, "").replace(/^_xldudf_NCPA_/, "NCPA."),
  );
}

export function toFile(formula: string): string {
  const rename = (name: string): string =>
    NEWER.test(name) ? `_xlfn.${name}` : name.replace(/^NCPA\./i, "_xldudf_NCPA_");
  return renameFunctions(formula, rename).slice(1);
}
