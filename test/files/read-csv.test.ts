import { expect, test } from "@jest/globals";
import { parseCsv } from "../../src/files/read-csv";

/** The rows without the blanks at their ends. */
function rows(text: string, separator?: string) {
  const lines = parseCsv("rates.csv", text, separator).book.sheets[0].rows;
  const trimmed = lines.map((line) => line.slice(0, line.findLastIndex((cell) => cell !== null) + 1));
  return trimmed.slice(0, trimmed.findLastIndex((line) => line.length > 0) + 1);
}

const TABLE = [
  [null, "North", "Supply"],
  ["Köln", 4, 120],
  ["Demand", 80],
];

test.each([
  ["commas", ",North,Supply\nKöln,4,120\nDemand,80,\n"],
  ["semicolons and CRLF", ";North;Supply\r\nKöln;4;120\r\nDemand;80;\r\n"],
  ["tabs and CR", "\tNorth\tSupply\rKöln\t4\t120\rDemand\t80"],
  ["bars and mixed line ends", "|North|Supply\r\r\nKöln|4|120\nDemand|80\r\n\x1a"],
  ["a declared separator", "sep=:\n:North:Supply\nKöln:4:120\nDemand:80"],
  ["quotes and spaces", '"", "North", "Supply"\n"Köln" , "4", 120 \n"Demand", 80'],
])("%s", (_, text) => {
  expect(rows(text)).toEqual(TABLE);
});

test("the sheet is named after the file", () => {
  expect(parseCsv("plans/Q3 rates.csv", "a").book.sheets[0].name).toBe("Q3 rates");
});

test("titles, decimal commas and fuzzy numbers do not mislead the choice of separator", () => {
  expect(rows("Rates, 2024, in €\nA;4,5;25,29,33\nB;7,25;1,2,3")).toEqual([
    ["Rates, 2024, in €"],
    ["A", "4,5", "25,29,33"],
    ["B", "7,25", "1,2,3"],
  ]);
  expect(rows('A,"(1,2,3;0.2)",(12;0.9),fast; cheap')).toEqual([
    ["A", "(1,2,3;0.2)", "(12;0.9)", "fast; cheap"],
  ]);
  expect(rows("A;1,2", ",")).toEqual([["A;1", 2]]);
});

test("fuzzy numbers typed without quotes are put together again", () => {
  expect(rows("A,(1,2,3),[4, 6],(1,2,3,4;0.2),(1,2,3);20%,7")).toEqual([
    ["A", "(1,2,3)", "[4, 6]", "(1,2,3,4;0.2)", "(1,2,3);20%", 7],
  ]);
  expect(rows("A;(1.5,1.7,2.1;0.2);7")).toEqual([["A", "(1.5,1.7,2.1;0.2)", 7]]);
  expect(rows('A,"(2.2,2.4,2.1;0.3",5,"(1,2,3)"')).toEqual([["A", "(2.2,2.4,2.1;0.3", 5, "(1,2,3)"]]);
});

test("text stays text, and errors are errors", () => {
  expect(rows('007,+44,1-2,=Depot,"=""012""",1.234,-5,#N/A,#DIV/0!,#WERT!,#3,"two\r\nlines, ""x"""')).toEqual(
    [
      [
        ...["007", "+44", "1-2", "=Depot", "012", "1.234", -5],
        ...[{ error: "#N/A" }, { error: "#DIV/0!" }, { error: "#WERT!" }, "#3", 'two\nlines, "x"'],
      ],
    ],
  );
});

test("with semicolons, 1.200 is refused unless another cell shows the decimal mark", () => {
  expect(() => rows("A;4;1.200\nB;8;950")).toThrow(
    /rates!C1: "1.200" could be the number 1200 or the number 1.2,/,
  );
  for (const telling of ["4,5", "4.5", "0.125", "1.2000"]) {
    expect(rows(`A;${telling};1.200`)).toEqual([["A", telling, "1.200"]]);
  }
});

test("a row that outruns its headings is pointed out, but a column without a heading is not", () => {
  const cells = (text: string) => parseCsv("rates.csv", text).notices.map(({ cell }) => cell);
  expect(cells(",N,E,Supply\nA,4,5,7,5,12\nB,8,5,3,5,95\nDemand,80,70")).toEqual(["rates!E2"]);
  expect(cells(",N,E\nA,4,7,120\nB,8,3,95\nDemand,80,70\n\nFrom,To,Cost,CO2,Time\nA,N,1,2,3")).toEqual([]);
});

test("an unquoted 1,200 that outruns the headings is refused, in every row", () => {
  expect(() => rows("Freight\n,N,E,Supply\nA,4,7,1,200\nB,8,3,950\nDemand,80,70,")).toThrow(
    /rates!E3.*1,200/,
  );
  expect(() => rows(",N,E,Supply\nA,4,7,1,200\nB,8,3,2,000\nDemand,80,70,")).toThrow(/rates!E2.*rates!E3/s);
  expect(() => rows(",N,E,Supply\nA,4,5,7,5,120\nB,8,5,3,5,95\nDemand,80,70")).toThrow(/rates!E2/);
});

test("an unquoted 1,200 that spills into the corner is pointed out, but a total there is not", () => {
  const cells = (demands: string) =>
    parseCsv("rates.csv", `,N,E,Supply\nA,4,7,900\nB,8,3,950\nDemand,${demands}`).notices.map(
      ({ cell }) => cell,
    );
  expect(cells("1,200,70")).toEqual(["rates!D4"]);
  expect(cells("100,200,300")).toEqual([]);
  expect(cells("100,200,1850")).toEqual([]);
});

test("an unclosed quote is refused with its row", () => {
  expect(() => rows('a,1\n"b,2\nc,3')).toThrow(/quote in row 2/);
});

test("too many cells or rows are refused before parsing", () => {
  expect(() => rows(",".repeat(30_000_001))).toThrow(/more than 30,000,000 cells/);
  expect(() => rows("\n".repeat(5_000_001))).toThrow(/more than 5,000,000 rows/);
});

describe("text lined up with spaces", () => {
  const cellsOf = (...lines: string[]) => parseCsv("rates.txt", lines.join("\n")).book.sheets[0].rows;

  test("keeps a blank corner, a gap, and the spaces inside a name or a fuzzy number", () => {
    expect(
      cellsOf(
        "Freight  ",
        "            New York       Quay  Supply",
        "Le Havre         4,5  (1,  2, 3)      90",
        "Birch                        7     140",
        "Demand            70        85",
      ),
    ).toEqual([
      ["Freight"],
      [null, "New York", "Quay", "Supply"],
      ["Le Havre", "4,5", "(1,  2, 3)", 90],
      ["Birch", null, 7, 140],
      ["Demand", 70, 85],
    ]);
  });

  test("goes in order where it is ragged", () => {
    expect(cellsOf("    X  Y", "Aberdeen  1  2", "B  30  4")).toEqual([
      [null, "X", "Y"],
      ["Aberdeen", 1, 2],
      ["B", 30, 4],
    ]);
  });

  test("is not seen in a padded CSV file", () => {
    expect(cellsOf("Plant  1 ,  4  ,  5", "Plant  2 ,  6  ,  7")[1]).toEqual(["Plant  2", 6, 7]);
  });
});
