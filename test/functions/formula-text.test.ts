import { expect, test } from "@jest/globals";
import { keepsBlanksApart, writtenArguments } from "../../src/functions/formula-text";

test("arguments are split only at the call's own commas", () => {
  const formula = `=ROUND(ncpa.solve('a,(b'!A1:A2, {1,2;"}",3}, , IF(A1,"x"",)",2), T[[#All],[c]]), 2)`;
  expect([0, 1, 2, 3, 4, 5].flatMap((k) => writtenArguments(formula, "SOLVE", k))).toEqual([
    "'a,(b'!A1:A2",
    '{1,2;"}",3}',
    "",
    'IF(A1,"x"",)",2)',
    "T[[#All],[c]]",
    "",
  ]);
});

test("each call of the function is found, and no other function's, nor one in text", () => {
  const formula = `=NCPA.SURVIVAL(A1,2)*NCPA.SURVIVALCOST(B1,NCPA.SURVIVAL(C1,2))&"NCPA.SURVIVAL(D1)"`;
  expect(writtenArguments(formula, "SURVIVAL", 0)).toEqual(["A1", "C1"]);
});

test.each([
  ["0", true],
  ["-1.5E+3", true],
  ["{0,1;2,3}", true],
  ["NCPA.DEFUZZ(IF(A1,B1:C2,D1:E2))", true],
  ["A1:B2*2", false],
  ["{1,1}*A1:B1*{1,1}", false],
  ["NCPA.DEFUZZ(A1:B2)*C1:D2", false],
  ["NCPA.DEFUZZ(A1:B2)*SUM(C1:D2)", false],
  ["TRANSPOSE(A1:B2)", false],
  ["costs", false],
  ["", false],
])("a 0 from %s is surely meant: %s", (expression, sure) => {
  expect(keepsBlanksApart(expression)).toBe(sure);
});
