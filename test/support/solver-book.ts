import { Host } from "../../preview/host/host";
import { quoteSheet } from "../../src/cells/address";
import { UNCALCULATED, type Book, type DefinedName, type Sheet } from "../../src/cells/book";

/** A sheet from lines of cells divided by "|". Its formulas have no values yet. */
export function sheetOfText(name: string, text: string): Sheet {
  const formulas: string[][] = [];
  const lines = text.replace(/^\n/, "").split("\n");
  const rows = lines.map((line, row) =>
    line.split("|").map((typed, column) => {
      const cell = typed.trim();
      if (/^=./.test(cell)) (formulas[row] ??= [])[column] = cell;
      return /^=./.test(cell)
        ? UNCALCULATED
        : cell === ""
          ? null
          : Number.isNaN(Number(cell))
            ? cell
            : Number(cell);
    }),
  );
  return { name, rows, formulas };
}

const RELATIONS = ["", "<=", "=", ">=", "int", "bin", "dif"];

/** Solver's hidden names for a sheet. A constraint is written as in its dialog: `B7:B8 <= C7:C8`, or `B2 int`. */
export function solverNames(
  settings: Record<string, string | number>,
  constraints: string[] = [],
  sheet = "Model",
): DefinedName[] {
  const all: typeof settings = { num: constraints.length, ...settings };
  constraints.forEach((constraint, k) => {
    const [left, relation, right = "word"] = constraint.split(" ");
    Object.assign(all, {
      [`lhs${k + 1}`]: left,
      [`rel${k + 1}`]: RELATIONS.indexOf(relation),
      [`rhs${k + 1}`]: right,
    });
  });
  const quoted = `${quoteSheet(sheet)}!`;
  const fixed = (formula: string): string =>
    formula
      .replace(/(^|[^!:\w])([A-Z]\d+)/g, (_, before, cell) => before + quoted + cell)
      .replace(/\b([A-Z])(\d+)\b/g, "$$$1$$$2");
  return Object.entries(all).map(([name, value]) => ({
    name: `solver_${name}`,
    sheet,
    formula: `=${fixed(`${value}`)}`,
  }));
}

/** The book with the values that the host's calculator gives it. That shares no code with the evaluator. */
export function calculated(book: Book): Book {
  const { sheets } = Host.fromBook(book).toBook();
  return {
    ...book,
    dynamicArrays: true,
    sheets: book.sheets.map((sheet, k) => ({ ...sheet, rows: sheets[k].rows })),
  };
}

/** A calculated workbook with one sheet, Model, that is set up for Solver. */
export function solverBook(text: string, ...names: Parameters<typeof solverNames>): Book {
  return calculated({ sheets: [sheetOfText(names[2] ?? "Model", text)], names: solverNames(...names) });
}
