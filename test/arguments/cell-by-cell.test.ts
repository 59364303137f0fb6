import { expect, test } from "@jest/globals";
import { CELL_FUNCTIONS } from "../../src/arguments/cell-by-cell";
import { given, refusal } from "./arguments";

const call = (name, ...values) => CELL_FUNCTIONS[name](...given(...values));
const near = (rows) => rows.map((row) => row.map((value) => (value === "" ? "" : expect.closeTo(value, 12))));

// prettier-ignore
test.each([
  ["every spelling", "DEFUZZ", [[["(1,2,7)", "[4,6]"], ["(1,2,3,6)", "(12;0.9)"]]], [[3, 5], [3, 12]]],
  ["closed lanes and zeros", "DEFUZZ", [[[null, "-", "M", 0]]], [["", "", "", 0]]],
  ["decimal commas, by the table's habit", "DEFUZZ", [[["1,234", "2,5"]]], [[1.234, 2.5]]],
  ["three ranges", "DEFUZZ", [[[0, null]], [[2, null]], [[8, 9]]], [[3, ""]]],
  ["Ψ from the cell, else 1", "SURVIVALCOST", [[["(8,10,12;0.5)", 10, null]], null], [[15, 10, ""]]],
  ["Ψ from the argument where it has one", "SURVIVALCOST", [[["(10;0.5)", "(10;0.5)", 10]], [["90%", null, 0]]], [[11, 15, 20]]],
  ["one Ψ for each row", "SURVIVALPROFIT", [[[10, 20], [10, 20]], [[0.5], [0.1]]], [[5, 10], [1, 2]]],
  ["a blank time", "SURVIVAL", [[[0, 10, null, "[10,20,30]"]], 10, null], [[1, 1 / Math.E, "", 1 / Math.E ** 2]]],
  ["a shape", "SURVIVAL", [20, 10, 3], [[1 / Math.E ** 8]]],
  ["blank s and t", "MEMBERSHIP", [45, 0, 100, [[null]], [[null]]], [[0.55, 0.5, 0.15 / 0.7]]],
  ["a profit, and values beyond its bounds", "MEMBERSHIP", [[[80], [120], [0]], 100, 50, 0.5, 0], [[0.6, 0.2, 0.4], [1, 1, 0], [0, 0, 1]]],
])("%s", (_, name, values, expected) => {
  expect(call(name, ...values)).toEqual(near(expected));
});

// prettier-ignore
test.each([
  ["DEFUZZ", [[[1, "soon"]]], /^arg_1!B1: "soon" is not a number/],
  ["DEFUZZ", [[[{ date: 45000 }]]], /^arg_1!A1: .*date/],
  ["DEFUZZ", [1, 2, null], /"high" is missing/],
  ["DEFUZZ", [[[1, null]], [[2, 2]], [[3, 3]]], /^arg_1!B1: .* is blank/],
  ["DEFUZZ", [1, "[1,2,3]", 3], /^arg_2!A1: .* one plain number/],
  ["SURVIVALCOST", [1, 1.3], /^arg_2!A1: .*from 0 to 1/],
  ["SURVIVALCOST", [[[1, 2, 3]], [[1, 1]]], /^arg_2!A1:B1: The ranges differ in size \(1 × 3, 1 × 2\)/],
  ["SURVIVALCOST", [[[1, 2]], [[1], [1]]], /differ in size/],
  ["SURVIVAL", [-1, 5, null], /^arg_1!A1: A time must be 0 or more, but this is -1/],
  ["SURVIVAL", [[[1, 2]], [[null]], null], /^arg_2!A1: The scale .* is blank/],
  ["SURVIVAL", [1, 5, 0], /^arg_3!A1: The shape/],
  ["MEMBERSHIP", [1, [[null]], 2, null, null], /^arg_2!A1: The best value must be a number/],
  ["MEMBERSHIP", [1, 0, 2, 0, null], /^arg_4!A1: s must be above 0/],
  ["MEMBERSHIP", [1, 0, 2, null, 1], /^arg_5!A1: t must be/],
])("%s refuses %j", (name, values, message) => {
  expect(refusal(() => call(name, ...values))).toEqual([expect.stringMatching(message)]);
});
