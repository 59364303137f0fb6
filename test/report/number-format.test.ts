import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { format } from "numfmt";
import { dashForZero, numberFormatFor, numberWidth, signed } from "../../src/report/number-format";

test.each([
  [
    [22, 0, 1400],
    ["22", "0", "1,400"],
  ],
  [
    [21.999999999999996, 3],
    ["22", "3"],
  ],
  [
    [410.30465, 4080.4908],
    ["410.30", "4,080.49"],
  ],
  [
    [4343.5, 3894],
    ["4,343.50", "3,894.00"],
  ],
  [[153.675], ["153.675"]],
  [
    [0.00123456, 0.00234567],
    ["0.001235", "0.002346"],
  ],
  [
    [12345678.912, 23456789.123],
    ["12,345,679", "23,456,789"],
  ],
  [
    [2.25, 3.5, 1e9],
    ["2.25", "3.50", "1,000,000,000.00"],
  ],
  [
    [500.1234, 300.4321, 0.00042],
    ["500.12340", "300.43210", "0.00042"],
  ],
  [[1.5e-9], ["1.500E-09"]],
  [[-2e20], ["-2.000E+20"]],
  [[0], ["0"]],
])("%j is shown as %j", (values, shown) => {
  expect(values.map((value) => format(numberFormatFor(values), value))).toEqual(shown);
});

test("what is not a finite number does not count", () => {
  expect(numberFormatFor([3, Infinity, NaN, "0.5", null])).toBe("#,##0");
});

test("changes have a sign, and unused lanes a dash", () => {
  expect([2, -2, 0].map((value) => format(signed("0.0"), value))).toEqual(["+2.0", "-2.0", "0.0"]);
  expect([2, -2, 0].map((value) => format(dashForZero("0.0"), value))).toEqual(["2.0", "-2.0", "–"]);
});

test("no number is wider than the room that it asks for", () => {
  const numbers = fc.array(
    fc.double({ min: -1e100, max: 1e100, noNaN: true }).chain((far) =>
      fc.oneof(
        fc.constant(far),
        fc.integer().map((n) => n / 997),
      ),
    ),
  );
  const fits = fc.property(numbers, (values) => {
    const code = numberFormatFor(values);
    return values.every((value) => format(code, value).length <= numberWidth(value, code));
  });
  fc.assert(fits, { seed: 1, numRuns: 300 });
});
