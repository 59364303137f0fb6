import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { parseArea } from "../../src/cells/address";
import { cellAt, UNCALCULATED, type Book, type Sheet } from "../../src/cells/book";
import { Evaluator, Failure, Refusal, type Form } from "../../src/cells/evaluator";
import { FUNCTIONS } from "../../src/cells/evaluator/functions";
import { seeded } from "../support/problems";
import { calculated, sheetOfText } from "../support/solver-book";

const area = (address: string) => parseArea(address.includes("!") ? address : `Data!${address}`)!;

// The changing cells x, y and z are C2:C4. The formula under test stands in G3.
const DATA = `
Site|Rate|Flow|Kind
Ayr|2|1|road
Bath|3|10|rail
ayr|5|100|rail
||=SUM(C2:C4)|=C2*C3|=SQRT(B2+B2)`;

function bookWith(formula: string, more: Partial<Book> = {}): Book {
  const sheet = sheetOfText("Data", DATA);
  (sheet.formulas![2] ??= [])[6] = formula;
  sheet.rows[2][6] = UNCALCULATED;
  const columns = ["Site", "Rate", "Flow", "Kind"];
  return {
    sheets: [sheet, sheetOfText("It's, a!b", "7|=Data!C3*2"), sheetOfText("Last", "1")],
    names: [
      { name: "Flow", formula: "=Data!$C$2:$C$4" },
      { name: "Tax", formula: "=0.5" },
      { name: "Tax", formula: "=0.25", sheet: "Data" },
      { name: "Beside", formula: "=Data!$C1" },
      { name: "Loop", formula: "=Loop+1" },
    ],
    tables: [{ ...area("A1:D5"), name: "Lanes", columns, hasHeadings: true, hasTotals: true }],
    ...more,
  };
}

/** A cell's constant and its coefficient of each changing cell, or its error. */
function formOf(book: Book, cell = "G3", changing = "C2:C4"): number[] | string {
  const evaluator = new Evaluator(book, [area(changing)]);
  const [value] = evaluator.cells(area(cell));
  if (value instanceof Failure) return value.error;
  const [{ constant, variables, coefficients }] = evaluator.forms.affines([value as Form]);
  const all = evaluator.forms.variables.map(() => 0);
  variables.forEach((variable, k) => (all[variable] = coefficients[k]));
  return [constant, ...all];
}

function refusalOf(work: () => unknown): Refusal {
  try {
    work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

test.each<[string, number[] | string]>([
  ["=-C2^1+2*(C3-4)/8+50%*C4", [-1, -1, 0.25, 0.5]],
  ["=-2^2*C2+(C3-C3)*C4+C3*0*C2", [0, 4, 0, 0]],
  ['=SUM(A2:D4,"3",TRUE)', [14, 1, 1, 1]],
  ["=SUM((C2,C4),B3:C3 C:C,C2:INDEX(C:C,3))", [0, 2, 2, 1]],
  ["=SUMPRODUCT(B2:B4,Flow)*Tax", [0, 0.5, 0.75, 1.25]],
  ['=SUMPRODUCT((A2:A4="AYR")*B2:B4*C2:C4)', [0, 2, 0, 5]],
  ["=SUMPRODUCT(B:B,C:C)", [0, 2, 3, 5]],
  ["=SUMPRODUCT({1;0;0},C2:C4,{1;2;3}*B2:B4)", [0, 2, 0, 0]],
  ["=SUMPRODUCT(B2:B3,C2:C4)", "#VALUE!"],
  ['=SUMIF(A:A,"AYR",C:C)-SUMIF(B2:B4,">=3",C2)', [0, 1, -1, 0]],
  ['=SUMIF(A2:A4,"b*",Flow)+10*SUMIF(A2:A4,"<>?yr",Flow)+100*SUMIF(B2:B4,"5",Flow)', [0, 0, 11, 100]],
  ['=SUMIFS(Flow,A2:A4,"ayr",D2:D4,"rail")', [0, 0, 0, 1]],
  ['=SUMPRODUCT(SUMIF(D2:D4,{"road";"rail"},Flow),{2;3})', [0, 2, 3, 3]],
  ['=AVERAGE(C2:C3,A2)+AVERAGEIF(D2:D4,"rail",Flow)', [0, 0.5, 1, 0.5]],
  ["=NPV(1,Flow)", [0, 0.5, 0.25, 0.125]],
  ["=PRODUCT(B2:B3,C4)+POWER(C2,1)", [0, 1, 0, 6]],
  ["=SUBTOTAL(109,Lanes[Flow])", [0, 1, 1, 1]],
  ["=SUMPRODUCT(MMULT({1,2,3;4,5,6},Flow))", [0, 5, 7, 9]],
  ['=IF(A2="ayr",C2,D5)+IFERROR(1/0,C3)+CHOOSE(2,D5,C4)+IFS(FALSE,D5,TRUE,1)', [1, 1, 1, 1]],
  ['=INDEX(C2:D5,MATCH("bath",A2:A4,0),1)+INDEX(Flow,MATCH(4.5,B2:B4))', [0, 0, 2, 0]],
  ['=VLOOKUP("Bath",A2:C4,3,FALSE)+HLOOKUP("Flow",A1:D4,2,0)+LOOKUP(9,B2:B4,Flow)', [0, 1, 1, 1]],
  ['=XLOOKUP("rail",D2:D4,Flow)+XLOOKUP("air",D2:D4,Flow,7)', [7, 0, 1, 0]],
  ['=VLOOKUP("Cork",A2:C4,3,FALSE)', "#N/A"],
  ['=SUM(OFFSET(A1,2,2,2))+INDIRECT("C"&ROW()-1)', [0, 1, 1, 1]],
  ["=SUMPRODUCT(Lanes[Rate],Lanes[Flow])+Lanes[[#This Row],[Flow]]+Lanes[[#Totals],[Flow]]", [0, 3, 5, 6]],
  ["='It''s, a!b'!B1+SUM('It''s, a!b:Last'!A1)", [8, 0, 2, 0]],
  ["=LET(x,C2+1,y,x*2,x+y)", [3, 3, 0, 0]],
  ["=ROUND(2.675,2)*C2+MAX(B2:B4)*C3+E5*C4", [0, 2.68, 5, 2]],
  ["=SUM([0]!Flow)", [0, 1, 1, 1]],
  ["=Beside", [0, 0, 1, 0]],
  // Outside an array formula, a range stands for its cell in the formula's row.
  ["=SUM(B2:B4*Flow)", [0, 0, 3, 0]],
  ["=C2/(B2-2)", "#DIV/0!"],
  ["=C2+Data!#REF!", "#REF!"],
])("%s", (formula, expected) => {
  const near = typeof expected === "string" ? expected : expected.map((value) => expect.closeTo(value, 12));
  expect(formOf(bookWith(formula))).toEqual(near);
});

test("an array formula works on whole ranges, and fills cells that have no formula of their own", () => {
  const book = bookWith("=IF(B2:B4>1,B2:B4*Flow,Flow*Flow)");
  book.sheets[0].arrays = [area("G3:G5")];
  book.sheets[0].rows[3][6] = 30;
  book.sheets[0].rows[4][6] = 500;
  expect(["G4", "G5"].map((cell) => formOf(book, cell))).toEqual([
    [0, 0, 3, 0],
    [0, 0, 0, 5],
  ]);
  expect(formOf(bookWith("=SUM(B2:B4*Flow)+@Flow", { dynamicArrays: true }))).toEqual([0, 2, 4, 5]);
});

test("another workbook gives the values that the file keeps of it", () => {
  const linked = [sheetOfText("[1]Rates", "4")];
  expect(formOf(bookWith("=C2*[1]Rates!A1", { linked }))).toEqual([0, 4, 0, 0]);
});

test.each([
  ["=SUM(C5:E5)", "not-linear", "D5", /multiplies two values/],
  ["=1/C2", "not-linear", "G3", /divides by/],
  ["=C2^2", "not-linear", "G3", /power/],
  ["=IF(C2>0,5,0)", "not-linear", "G3", /tests a value/],
  ["=IF(C2,5,0)", "not-linear", "G3", /IF choose/],
  ["=MAX(C2,0)", "not-linear", "G3", /takes MAX/],
  ["=ABS(C5)", "not-linear", "G3", /takes ABS/],
  ['=SUMIF(Flow,">0",B2:B4)', "not-linear", "G3", /SUMIF choose/],
  ["=INDEX(B2:B4,C2)", "not-linear", "G3", /INDEX choose/],
  ["=C2*BESSELJ(B2,1)", "unknown-function", "G3", /function BESSELJ/],
  ["=BESSELJ(B2,1)", "error-cell", "G3", /no saved value/],
  ["=C2+G3", "circular", "G3", /circular/],
  ["=C2*Loop", "circular", "G3", /"Loop" refers to itself/],
  ["=C2*[2]Rates!A1", "other-workbook", "G3", /\[2\]Rates!A1/],
  ["=C2*'C:\\plans\\[rates.xlsx]Q1'!$A$1", "other-workbook", "G3", /rates.xlsx/],
  ["=Huge!A1", "unread-sheet", "G3", /Huge!A1/],
  ["=C2+(", "unreadable-formula", "G3", /cannot read/],
])("%s is refused", (formula, code, cell, message) => {
  expect(refusalOf(() => formOf(bookWith(formula)))).toMatchObject({
    code,
    cell: `Data!${cell}`,
    message: expect.stringMatching(message),
  });
});

test("names that stand for names without end are refused", () => {
  const names = Array.from({ length: 5000 }, (_, k) => ({
    name: `n_${k}`,
    formula: `=n_${k + 1}+n_${k + 1}`,
  }));
  expect(refusalOf(() => formOf(bookWith("=C2*n_0", { names }))).message).toMatch(/16 deep/);
});

describe("the values that the workbook holds", () => {
  function holding(formula: string, value: number): Book {
    const book = bookWith(formula);
    book.sheets[0].rows[2][6] = value;
    return book;
  }

  test.each([
    "=NCPA.DEFUZZ(B2)*[9]Gone!A1",
    "='https://example.com/a/[rates.xlsx]Q1'!$C$2+[1]!Rate",
    "=G3*0.5+B2",
    "=STDEV(OFFSET(B2,0,0,3))",
  ])("stand for %s, which no changing cell feeds", (formula) => {
    expect(formOf(holding(formula, 42))).toEqual([42, 0, 0, 0]);
  });

  test("do not stand for a range that is worked out and reaches a changing cell", () => {
    expect(refusalOf(() => formOf(holding("=STDEV(OFFSET(B2,0,1,3))", 42))).code).toBe("unknown-function");
    expect(formOf(holding("=OFFSET(B2,1,1)", 10))).toEqual([0, 0, 1, 0]);
  });

  test("must agree with each formula, and the first that does not is named", () => {
    const book = holding("=C5*2", 222);
    expect(formOf(book)).toEqual([0, 2, 2, 2]);
    book.sheets[0].rows[4][2] = 110;
    expect(refusalOf(() => formOf(book))).toMatchObject({
      code: "reading-differs",
      cell: "Data!C5",
      message: expect.stringMatching(/holds 110 here, but the formula gives 111/),
    });
  });

  test("prove nothing for an average of blank changing cells, or for sums that overflow", () => {
    const book = holding("=AVERAGE(C2:C3)", 10);
    book.sheets[0].rows[1][2] = null;
    expect(formOf(book)).toEqual([0, 0.5, 0.5, 0]);
    const overflowed = bookWith("=C2*4");
    [overflowed.sheets[0].rows[1][2], overflowed.sheets[0].rows[2][6]] = [9e307, { error: "#NUM!" }];
    expect(formOf(overflowed)).toEqual([0, 4, 0, 0]);
  });

  test("count dates as the workbook does", () => {
    const book = { ...holding("=C2*B2", 38), date1904: true };
    book.sheets[0].rows[1][1] = { date: 1500 };
    expect(formOf(book)).toEqual([0, 38, 0, 0]);
  });
});

describe("a long chain", () => {
  const LENGTH = 10_000;

  function chain(formula: (row: number) => string): Evaluator {
    const rows = Array.from({ length: LENGTH }, () => [1, UNCALCULATED]);
    const formulas = rows.map((_, row) => [undefined, row === 0 ? "=A1" : formula(row + 1)]);
    return new Evaluator({ sheets: [{ name: "Data", rows, formulas }], names: [] }, [area(`A1:A${LENGTH}`)]);
  }

  // Each of these would need 50 million terms if every link were written out, which is beyond the limit.
  test.each([
    ["a balance", (row: number) => `=B${row - 1}+A${row}`],
    ["a balance with interest", (row: number) => `=B${row - 1}*1.5-B${row - 1}/2+A${row}`],
    ["a running total", (row: number) => `=SUM(A$1:A${row})`],
  ])("of %s is read to its end", (_, formula) => {
    const evaluator = chain(formula);
    const [last] = evaluator.forms.affines(evaluator.cells(area(`B${LENGTH}`)) as Form[]);
    expect([last.variables.length, new Set(last.coefficients)]).toEqual([LENGTH, new Set([1])]);
  });

  test("is refused where its terms are too many", () => {
    const evaluator = chain((row) => `=B${row - 1}+A${row}`);
    const all = () => evaluator.forms.affines(evaluator.cells(area(`B1:B${LENGTH}`)) as Form[]);
    expect(refusalOf(all)).toMatchObject({
      code: "too-large",
      message: expect.stringMatching(/10,000,000 terms/),
    });
  });

  test("that closes on itself is circular", () => {
    const evaluator = chain((row) => (row === 2 ? `=B${LENGTH}+A1` : `=B${row - 1}`));
    expect(refusalOf(() => evaluator.cells(area("B5000"))).code).toBe("circular");
  });
});

describe("random formulas", () => {
  const SEEDS = Number(process.env.NCPA_SEEDS ?? 25);
  const SIZE = 5;

  /** Changing cells in A:B, data in C:D, keys in E, and in F formulas that may use those above them. */
  function randomSheet(random: () => number): Sheet {
    const below = (count: number) => Math.floor(random() * count);
    const one = <T>(...choices: T[]): T => choices[below(choices.length)];
    const cell = (columns: string) => `${one(...columns)}${1 + below(SIZE)}`;
    const line = (columns: string) => ((column) => `${column}1:${column}${SIZE}`)(one(...columns));
    const fixed = (depth: number): string =>
      depth <= 0
        ? one(cell("CD"), `${below(9) + 1}`, "25%", "-1.5")
        : one(
            () => `(${fixed(depth - 1)}${one("+", "-", "*")}${fixed(depth - 1)})`,
            () => `${one("MAX", "MIN", "SUM")}(${line("CD")})`,
            () => `${one("ABS", "INT", "SIGN")}(${fixed(depth - 1)})`,
            () => `COUNTIF(${line("E")},${cell("E")})`,
          )();
    const linear = (depth: number, row: number): string => {
      const inner = () => linear(depth - 1, row);
      if (depth <= 0) return row > 0 && random() < 0.4 ? `F${1 + below(row)}` : cell("AB");
      return one(
        () => `${inner()}${one("+", "-")}${inner()}`,
        () => `-(${inner()})*${fixed(1)}+${fixed(0)}`,
        () => `(${inner()})/${1 + below(7)}`,
        () => `SUM(${one(line("ABC"), "A2:C4")},${inner()})`,
        () => `AVERAGE(${line("AB")},${inner()})`,
        () => one(`SUMPRODUCT(A1:B${SIZE},C1:D${SIZE})`, `SUMPRODUCT(${line("CD")}-1,${line("AB")})`),
        () => `SUMPRODUCT((${line("E")}=${cell("E")})*${line("AB")}*${line("CD")})`,
        () => `SUMIF(${line("E")},${one(cell("E"), '"<>p"', '"q*"')},${line("AB")})`,
        () =>
          `SUMIFS(${line("AB")},${line("CD")},"${one(">", "<=", "=")}"&${cell("CD")},${line("E")},${cell("E")})`,
        () => `IF(${fixed(1)}${one("<", ">=", "<>")}${fixed(1)},${inner()},${inner()})`,
        () => `INDEX(A1:B${SIZE},${1 + below(SIZE)},${1 + below(2)})`,
        () => `SUM(OFFSET(A1,${below(3)},${below(2)},${1 + below(3)},${1 + below(2)}))`,
        () => `SUM(TRANSPOSE(${line("AB")})*${line("CD")})`,
      )();
    };
    const rows = Array.from({ length: SIZE }, () => [0, 0, below(9) - 2, below(5), one("p", "P", "q", "qr")]);
    const formulas = Array.from({ length: 12 }, (_, row) => Object.assign([], { 5: `=${linear(3, row)}` }));
    return { name: "Data", rows, formulas };
  }

  test("give forms that agree with plain evaluation at other points", () => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const random = seeded(seed);
      const sheet = randomSheet(random);
      const at = (point: number[]) => {
        const rows = sheet.rows.map((cells, row) => [point[2 * row], point[2 * row + 1], ...cells.slice(2)]);
        return calculated({ sheets: [{ ...sheet, rows }], names: [] });
      };
      const [first, second] = [0, 1].map(() => Array.from({ length: 2 * SIZE }, () => 20 * random() - 5));
      const [read, other] = [at(first), at(second)];
      sheet.formulas!.forEach((line, row) => {
        const [constant, ...factors] = formOf(read, `F${row + 1}`, `A1:B${SIZE}`) as number[];
        const ours = factors.reduce((sum, factor, k) => sum + factor * second[k], constant);
        const plain = cellAt(other.sheets[0], row, 5) as number;
        expect([line[5], (ours - plain) / (1 + Math.abs(plain))]).toEqual([line[5], expect.closeTo(0, 8)]);
      });
    }
  });
});

test("the manual lists every function", () => {
  const manual = readFileSync(new URL("../../docs/coming-from-solver.md", import.meta.url), "utf8");
  const table = manual.slice(manual.indexOf("| Linear in"), manual.indexOf("`SUBTOTAL` must"));
  expect(table.match(/`\w+`/g)!.map((name) => name.slice(1, -1))).toEqual(Object.keys(FUNCTIONS));
});
