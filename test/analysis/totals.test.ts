import { describe, expect, test } from "@jest/globals";
import { engineFor, expectNear, run } from "./support";

const PROBLEM = {
  sources: ["Plant"],
  destinations: ["Shop"],
  supply: ["(8,10,12)"],
  demand: ["(7,10,13)"],
  objectives: [
    { name: "Cost", values: [["(1,2,5;0.5)"]] },
    { name: "Profit", sense: "max" as const, values: [["(2,4,6,12;0.5)"]] },
    { name: "Time", values: [[3]] },
  ],
};

describe("fuzzy totals", () => {
  test("weigh each end by survival, as a cost or as a profit", () => {
    expect(run(engineFor(PROBLEM), { kind: "totals" }).objectives).toMatchObject([
      { low: 15, likely: 30, high: 75, value: 37.5 },
      { low: 10, likely: 25, high: 60, value: 30 },
      { low: 30, likely: 30, high: 30, value: 30 },
    ]);
  });

  test.each([
    [{}, [8, 13]],
    [{ supply: "exactly", demand: "atMost" }, [8, 12, 7]],
    [{ demand: "exactly" }, [8, 7, 13]],
  ] as const)("find the ends that break under the rules %j", (options, limits) => {
    const { risks } = run(engineFor({ ...PROBLEM, options }), { kind: "totals" });
    expect(risks).toMatchObject(limits.map((limit) => ({ amount: 10, limit })));
  });

  test("find no risk in a supply with room to spare, or in crisp amounts", () => {
    const { risks, findings } = run(
      engineFor({ ...PROBLEM, supply: ["(10,15,20)"], demand: [10], options: { demand: "exactly" } }),
      { kind: "totals" },
    );
    expect(risks).toEqual([]);
    expect(findings[0]).toMatch(/holds even at the pessimistic end/);
  });

  test("of the vaccines defuzzify to the solved values, and name the hospitals left short", () => {
    const { objectives, risks } = run(engineFor("vaccines"), { kind: "totals" });
    const { low, likely, high } = objectives[1];
    expectNear((low + 2 * likely + high) / 4, 4080.4908);
    expect(risks.at(-1)!.message).toBe("Rajkot gets 34, which is 4 less than its high demand of 38.");
  });
});
