import { describe, expect, test } from "@jest/globals";
import { blankHost } from "./support";

const DATA = [
  [1, 2, "Pune", "'007"],
  [3, "x", "pune", 7],
  [5, null, "a*", true],
];

const error = (code) => ({ error: code });

describe("calculation", () => {
  test.each([
    ["=-2^2+10%*3", 4.3],
    ['="3"+1&"x"', "4x"],
    ["=B2+1", error("#VALUE!")],
    ["=B3", 0],
    ["=1/B3", error("#DIV/0!")],
    ["=SQRT(-1)", error("#NUM!")],
    ["=0.1+0.2=0.3", true],
    ["=C1=C2", true],
    ["=EXACT(C1,C2)", false],
    ["=D1=D2", false],
    ['=AND(B3=0,B3="",9<"1")', true],
    ["=SUM(A1:D3)", 18],
    ['=SUM(A:A,"2",TRUE)', 12],
    ["=SUM(A1,1/0)", error("#DIV/0!")],
    ["=MIN(C1:C3)+MAX(A1:B3)", 5],
    ["=COUNT(A1:D3)&COUNTA(A1:D3)", "511"],
    ["=SUMPRODUCT(A1:A3,B1:B3)", 2],
    ["=SUMPRODUCT(A1:A3*B1:B3)", error("#VALUE!")],
    ["=SUMPRODUCT(A1:A3,B1:B2)", error("#VALUE!")],
    ["=SUMPRODUCT(EXACT(C1:C3,C2),A1:A3)", 0],
    ["=SUMPRODUCT(--EXACT(C1:C3,C2),A1:A3)", 3],
    ["=SUMPRODUCT(ROW(A1:B3)*COLUMN(A1:B3))", 18],
    ["=SUM(A1:A3+{1;2})", error("#N/A")],
    ["=SUMPRODUCT(LEN(C1:D3))", 18],
    ['=SUMIF(C1:C3,"PUNE",A1:A3)', 4],
    ['=SUMIF(A1:A3,">1")', 8],
    ['=COUNTIF(D:D,"007")', 2],
    ['=COUNTIF(C1:C3,"*")&COUNTIF(C1:C3,"a~*")&COUNTIF(C1:C3,"p?ne")', "312"],
    ['=COUNTIF(B:B,"<>x")', 1048575],
    ["=ROWS(A1:B3)*10+COLUMNS(A1:B3)", 32],
    ["=ROWS(#REF!)", error("#REF!")],
    ['=IF(A1>1,1/0,"no")', "no"],
    ["=IF(C1,1,2)", error("#VALUE!")],
    ['=IFERROR(FIND("P",C2),MID(C1,2,2))', "un"],
    ["=MOD(-7,3)&ROUND(2.5,0)&ROUND(-1.005,2)", "23-1.01"],
    ["=SUM(INDEX(A1:B3,0,1))+INDEX(A1:B3,1,2)", 11],
    ["=LET(x,A2,x*x)", 9],
    ["=VLOOKUP(3,A1:C3,3,FALSE)", "pune"],
    ["=NCPA.DEFUZZ(1)", error("#NAME?")],
  ])("%s", (formula, expected) => {
    const host = blankHost();
    host.user.type("A1", DATA);
    host.user.type("F1", formula);
    expect(host.value("F1")).toEqual(expected);
  });

  test("an edit reaches every formula that depends on it, in any order, and a circle ends", () => {
    const host = blankHost();
    host.user.type("A1", [["=B1+1", "=Other!A1*2", "=C1+A1"]]);
    host.user.type("Other!A1", "=SUM(B:B)");
    host.user.type("Other!B9", 10);
    expect(host.values("A1:B1")).toEqual([[21, 20]]);
  });

  test("an array spills into free cells, follows its size, and gives way to what is in its path", () => {
    const host = blankHost();
    host.user.type("F1", [["=D3", "=SUM(C1#)"]]);
    host.user.type("C1", "=IF(A1,{1,2;3,4;5,6},{7,8})");
    expect([host.spill("C1"), host.values("F1:G1")]).toEqual([[[7, 8]], [[0, 15]]]);
    host.user.type("A1", true);
    expect(host.values("F1:G1")).toEqual([[6, 21]]);
    host.user.type("D2", "mine");
    expect(host.values("C1:D3")).toEqual([
      [error("#SPILL!"), null],
      [null, "mine"],
      [null, null],
    ]);
    host.user.clear("D2");
    expect(host.values("F1:G1")).toEqual([[6, 21]]);
    host.user.clear("C1");
    expect([host.values("C1:D3").flat(), host.value("F1")]).toEqual([Array(6).fill(null), 0]);
  });

  test("a table of a million cells is summed", () => {
    const host = blankHost();
    host.user.type("A1:ALL1000", 2);
    host.user.type("Other!A1", "=SUMPRODUCT(Data!A1:ALL1000,Data!A1:ALL1000)");
    expect(host.value("Other!A1")).toBe(4_000_000);
  });
});

describe("references follow their cells", () => {
  const ALL = 9 * 10;
  test.each([
    ["rows inserted above", (user) => user.insert("Data!1:2"), "Data!$B$4:$D$6", ALL],
    ["a row inserted at the first", (user) => user.insert("Data!2:2"), "Data!$B$3:$D$5", ALL],
    ["a row inserted inside", (user) => user.insert("Data!4:4"), "Data!$B$2:$D$5", ALL],
    ["a row inserted below", (user) => user.insert("Data!5:5"), "Data!$B$2:$D$4", ALL],
    ["a column inserted inside", (user) => user.insert("Data!C:C"), "Data!$B$2:$E$4", ALL],
    ["the first rows deleted", (user) => user.delete("Data!1:2"), "Data!$B$1:$D$2", 60],
    ["the last column deleted", (user) => user.delete("Data!D:F"), "Data!$B$2:$C$4", 60],
    ["all rows deleted", (user) => user.delete("Data!2:4"), "Data!#REF!", error("#REF!")],
    ["the range moved", (user) => user.move("Data!A1:D4", "Other!F6"), "Other!$G$7:$I$9", ALL],
    ["a part moved", (user) => user.move("Data!C3", "Data!H9"), "Data!$B$2:$D$4", 80],
    ["the range pasted over", (user) => user.move("Data!H1:K4", "Data!A1"), "Data!#REF!", error("#REF!")],
    ["the sheet renamed", (user) => user.renameSheet("Data", "O'Hare 1"), "'O''Hare 1'!$B$2:$D$4", ALL],
    ["the sheet deleted", (user) => user.deleteSheet("Data"), "#REF!$B$2:$D$4", error("#REF!")],
  ])("%s", (_, edit, reference, total) => {
    const host = blankHost();
    host.user.type("Data!B2:D4", 10);
    host.user.defineName("costs", "=Data!$B$2:$D$4");
    host.user.type("Other!A1", [["=SUM(Data!$B$2:$D$4)", "=SUM(costs)", "=FORMULATEXT(A1)"]]);
    edit(host.user);
    expect(host.values("Other!A1:C1")).toEqual([[total, total, `=SUM(${reference})`]]);
    expect(host.toBook().names[0].formula).toBe(`=${reference}`);
  });

  test("a formula moved to another sheet names the one it came from, and text in it stays", () => {
    const host = blankHost();
    host.user.type("A1", [[4, '=A1&"A1"']]);
    host.user.move("B1", "Other!C3");
    expect([host.formula("Other!C3"), host.value("Other!C3"), host.value("B1")]).toEqual([
      '=Data!A1&"A1"',
      "4A1",
      null,
    ]);
  });

  test("inserted cells take the format above them", () => {
    const host = blankHost();
    host.user.format("A1:A2", { numberFormat: "@" });
    host.user.insert("2:2");
    host.user.type("A2:A4", "007");
    expect(host.values("A2:A4").flat()).toEqual(["007", "007", 7]);
  });

  test("a copied sheet refers to itself, and to the same other sheets", () => {
    const host = blankHost();
    host.user.type("A1", [[1, "=Data!A1+A1+Other!A1"]]);
    expect(host.user.copySheet("Data")).toBe("Data (2)");
    expect(host.formula("'Data (2)'!B1")).toBe("='Data (2)'!A1+A1+Other!A1");
  });

  test("sorting moves contents, but not the references to them", () => {
    const host = blankHost();
    host.user.type("A1", [
      [2, "=A1*10", "=A1"],
      [1, "=A2*100"],
    ]);
    host.user.sort("A1:B2", 0);
    expect(host.values("A1:C2")).toEqual([
      [1, 100, 1],
      [2, 20, null],
    ]);
  });
});
