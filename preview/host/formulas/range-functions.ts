import { bottom, cellBox, contains, ROWS, WHOLE_SHEET } from "../workbook/box";
import type { Area } from "../workbook/sheet";
import { DIV0, isError, NA, REF, tabulate, VALUE, type Matrix, type Value } from "../workbook/value";
import { criterion } from "./criteria";
import { checked, isArea, isSingle, toBoolean, toNumber, toText, type Operand } from "./operand";

export interface Reader {
  /** The cell that holds the formula. */
  home: Area;
  matrix(operand: Operand): Matrix;
  /** Makes the formula depend on cells without reading them. */
  watch(area: Area): void;
}

type RangeFunction = (operands: Operand[], reader: Reader) => Operand;

/** Several times quicker than `flat`, which tells on a million cells. */
function cellsOf(matrix: Matrix, cells: Value[] = []): Value[] {
  for (const row of matrix) for (const value of row) cells.push(value);
  return cells;
}

function flat(operands: Operand[], reader: Reader): Value[] {
  return operands.reduce<Value[]>((cells, operand) => cellsOf(reader.matrix(operand), cells), []);
}

function first(operand: Operand, reader: Reader): Value {
  return reader.matrix(operand)[0][0];
}

/** Text counts as a number where it is given directly, but not in cells or arrays. */
function ofNumbers(apply: (numbers: number[]) => Value): RangeFunction {
  return (operands, reader) => {
    const values = flat(
      operands.map((operand) => (isSingle(operand) ? toNumber(operand) : operand)),
      reader,
    );
    return apply(values.map(checked).filter((value) => typeof value === "number"));
  };
}

function ofTruths(apply: (truths: boolean[]) => boolean): RangeFunction {
  return (operands, reader) => {
    const values = flat(operands, reader).filter((value) => value !== null && typeof value !== "string");
    return values.length > 0 ? apply(values.map(toBoolean)) : VALUE;
  };
}

function numberOrZero(value: Value): number {
  const plain = checked(value);
  return typeof plain === "number" ? plain : 0;
}

function sum(values: Value[]): number {
  return values.reduce<number>((total, value) => total + numberOrZero(value), 0);
}

function sameShape(operands: Operand[], reader: Reader): Value[][] {
  const matrices = operands.map((operand) => reader.matrix(operand));
  const [{ length: height, 0: row }] = matrices;
  if (matrices.some((matrix) => matrix.length !== height || matrix[0].length !== row.length)) throw VALUE;
  return matrices.map((matrix) => cellsOf(matrix));
}

function sumProduct(operands: Operand[], reader: Reader): number {
  const lists = sameShape(operands, reader);
  return sum(
    lists[0].map((_, index) => lists.reduce((product, list) => product * numberOrZero(list[index]), 1)),
  );
}

/** Cuts whole columns short, where the blanks below their data cannot count. */
function usedRows(areas: Area[], reader: Reader): Area[] {
  if (areas.some(({ box }) => box.height !== ROWS)) return areas;
  for (const column of areas) reader.watch(column);
  const height =
    1 + Math.max(...areas.map(({ sheet, box }) => bottom(sheet.used(true, box) ?? cellBox(0, 0))));
  return areas.map(({ sheet, box }) => ({ sheet, box: { ...box, height } }));
}

/** The values at which each of the pairs of a range and a criterion holds. */
function where(values: Operand, pairs: Operand[], reader: Reader): Value[] {
  const ranges = [values, ...pairs.filter((_, index) => index % 2 === 0)];
  if (!ranges.every(isArea)) throw ranges.find(isError) ?? VALUE;
  const tests = pairs.filter((_, index) => index % 2 === 1).map((given) => criterion(first(given, reader)));
  const [list, ...tested] = sameShape(
    tests.every((test) => test(null)) ? ranges : usedRows(ranges, reader),
    reader,
  );
  return list.filter((_, index) => tests.every((test, which) => test(tested[which][index])));
}

/** Needs no values, so the cells are not read. */
function size(operand: Operand, reader: Reader): { height: number; width: number } {
  if (isArea(operand)) return operand.box;
  if (isError(operand)) throw operand;
  const matrix = reader.matrix(operand);
  return { height: matrix.length, width: matrix[0].length };
}

function area(operand: Operand): Area {
  if (!isArea(operand)) throw isError(operand) ? operand : VALUE;
  return operand;
}

function index([table, ...at]: Operand[], reader: Reader): Operand {
  const { height, width } = size(table, reader);
  const [a, b] = at.map((operand) => Math.trunc(toNumber(first(operand, reader))));
  const [row, column] = b === undefined && height === 1 ? [1, a] : [a, b ?? 0];
  const [top, left] = [Math.max(row - 1, 0), Math.max(column - 1, 0)];
  if (row < 0 || column < 0) return VALUE;
  if (!contains({ top: 0, left: 0, height, width }, cellBox(top, left))) return REF;
  const part = { height: row ? 1 : height, width: column ? 1 : width };
  if (isArea(table))
    return { ...table, box: { top: table.box.top + top, left: table.box.left + left, ...part } };
  const matrix = reader.matrix(table);
  return tabulate(part.height, part.width, (i, j) => matrix[top + i][left + j]);
}

/** Functions of whole ranges and arrays. */
export const RANGE_FUNCTIONS: Record<string, RangeFunction> = {
  SUM: ofNumbers(sum),
  AVERAGE: ofNumbers((numbers) => (numbers.length > 0 ? sum(numbers) / numbers.length : DIV0)),
  MIN: ofNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)),
  MAX: ofNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)),
  AND: ofTruths((truths) => truths.every(Boolean)),
  OR: ofTruths((truths) => truths.some(Boolean)),
  COUNT: (operands, reader) => flat(operands, reader).filter((value) => typeof value === "number").length,
  COUNTA: (operands, reader) => flat(operands, reader).filter((value) => value !== null).length,
  COUNTBLANK: ([range], reader) => flat([area(range)], reader).filter((value) => (value ?? "") === "").length,
  CONCAT: (operands, reader) => flat(operands, reader).map(toText).join(""),
  SUMPRODUCT: sumProduct,
  SUMIF: ([range, given, values], reader) => sum(where(values ?? range, [range, given], reader)),
  SUMIFS: ([values, ...pairs], reader) => sum(where(values, pairs, reader)),
  COUNTIF: (pair, reader) => where(pair[0], pair, reader).length,
  COUNTIFS: (pairs, reader) => where(pairs[0], pairs, reader).length,

  ROWS: ([range], reader) => size(range, reader).height,
  COLUMNS: ([range], reader) => size(range, reader).width,
  ROW: ([range], { home }) => {
    const { top, height } = area(range ?? home).box;
    return tabulate(height, 1, (row) => top + row + 1);
  },
  COLUMN: ([range], { home }) => {
    const { left, width } = area(range ?? home).box;
    return tabulate(1, width, (_, column) => left + column + 1);
  },
  INDEX: index,
  OFFSET: ([range, ...steps], reader) => {
    const { sheet, box } = area(range);
    const [down, across, height = box.height, width = box.width] = steps.map((step) =>
      step === null ? undefined : Math.trunc(toNumber(first(step, reader))),
    );
    const moved = { top: box.top + (down ?? 0), left: box.left + (across ?? 0), height, width };
    return height > 0 && width > 0 && contains(WHOLE_SHEET, moved) ? { sheet, box: moved } : REF;
  },
  ISREF: ([operand]) => isArea(operand),
  FORMULATEXT: ([range], reader) => {
    const { sheet, box } = area(range);
    reader.watch({ sheet, box });
    return sheet.formulas.get(box.top, box.left)?.text ?? NA;
  },
  TRANSPOSE: ([range], reader) => {
    const matrix = reader.matrix(range);
    return tabulate(matrix[0].length, matrix.length, (row, column) => matrix[column][row]);
  },
};
