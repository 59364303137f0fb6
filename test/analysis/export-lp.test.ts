import { describe, expect, test } from "@jest/globals";
import { exportLp } from "../../src/analysis/export-lp";
import type { Solution } from "../../src/model/result";
import { highs } from "../support/highs";
import { denseProblem } from "../support/problems";
import { engineFor, expectNear, fixture, solvable } from "./support";

function readBack(text: string) {
  return highs.solve(text, { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
}

describe("the LP file", () => {
  test.each([
    "vaccines",
    "vaccines-whole-units",
    "vaccines-narrow-bands",
    "vaccines-paper-bounds",
    "vaccines-strict-safety",
    "aneja-nair",
    "northern-airplane",
  ])("of %s gives HiGHS the expected score", (name) => {
    const result = readBack(exportLp(engineFor(name)));
    expect(result.Status).toBe("Optimal");
    expectNear(result.ObjectiveValue, fixture(`${name}.expected`).score);
  });

  test.each([...solvable(20), ...solvable(8, { wholeUnits: true })])(
    "of awkward problem %i gives HiGHS our score",
    (_, engine) => {
      const result = readBack(exportLp(engine));
      expect(result.Status).toBe("Optimal");
      expectNear(result.ObjectiveValue, (engine.solve() as Solution).score, 1e-5);
    },
  );

  test("names each lane by its source and destination", () => {
    const { Columns } = readBack(exportLp(engineFor("cmpl-prices")));
    const { plan } = fixture("cmpl-prices.expected").published;
    expectNear(
      plan.flatMap((row, i) => row.map((_, j) => Columns[`y${i + 1}_${j + 1}`].Primal)),
      plan.flat(),
    );
  });

  test("keeps users' names in comments, as typed, and every line short", () => {
    const odd = ["=Depot", "O'Hare <b>", "End", "a\nEnd\r\u2028 x1 >= 5", "\\* open", "東京".repeat(90)];
    const problem = denseProblem(30, "map");
    const plain = exportLp(engineFor(problem));
    const text = exportLp(
      engineFor({ ...problem, sources: problem.supply.map((_, i) => odd[i] ?? `S${i}`) }),
    );
    const statements = (file: string) => file.split(/[\r\n\u2028]/).filter((line) => !line.startsWith("\\ "));
    expect(statements(text)).toEqual(statements(plain));
    expect(text).toContain("\\ Source 1: =Depot\n\\ Source 2: O'Hare <b>\n");
    expect(text).not.toContain("\\*");
    expect(Math.max(...text.split("\n").map((line) => Buffer.byteLength(line)))).toBeLessThan(255);
    expect(readBack(text).ObjectiveValue).toBe(readBack(plain).ObjectiveValue);
  });

  test("of a model without a plan is infeasible too", () => {
    const strict = fixture("aneja-nair");
    [strict.objectives[0].worst, strict.objectives[1].worst] = [150, 170];
    const cutOff = { supply: [5], demand: [1, 1], objectives: [{ values: [[1, null]] }] };
    for (const problem of ["vaccines-short-supply", strict, cutOff]) {
      expect(readBack(exportLp(engineFor(problem))).Status).toBe("Infeasible");
    }
  });
});
