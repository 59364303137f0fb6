import { expect, test } from "@jest/globals";
import { survivalChance, survivalCost, survivalProfit } from "../../src/fuzzy/survival";

test("a cost grows, and a profit shrinks, by the share that is lost", () => {
  expect([survivalCost(10, 0.75), survivalProfit(10, 0.75)]).toEqual([12.5, 7.5]);
});

test("Ψ(t) falls from 1, through 1/e at the scale", () => {
  expect(survivalChance(0, 72)).toBe(1);
  expect(survivalChance(72, 72, 3)).toBeCloseTo(1 / Math.E, 15);
  expect(survivalChance(36, 72)).toBeCloseTo(0.60653066, 8);
  expect(survivalChance(36, 72, 2)).toBeCloseTo(0.77880078, 8);
});
