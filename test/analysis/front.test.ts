import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import type { Front } from "../../src/analysis/types";
import type { Engine } from "../../src/methods/engine";
import { InputError } from "../../src/model/notice";
import { highsDomination, highsMinimum, highsPayoff } from "../support/highs";
import { denseProblem } from "../support/problems";
import { blended, engineFor, expectNear, fixture, run, signs, solvable } from "./support";

/** The ends are the payoff table's rows, every point is a strict corner, and HiGHS finds nothing beyond an edge. */
function expectAllExtremePoints({ model }: Engine, { points, complete }: Front): void {
  const payoff = highsPayoff(model)!;
  expect(complete).toBe(true);
  expectNear(points[0].values, payoff[0], 1e-3);
  expectNear(points.at(-1)!.values, payoff[1], 1e-3);
  const ranges = [payoff[1][0] - payoff[0][0], payoff[0][1] - payoff[1][1]];
  let slope = Infinity;
  points.slice(1).forEach(({ values }, k) => {
    const [across, up] = values.map((value, p) => (value - points[k].values[p]) / ranges[p]);
    expect(across).toBeGreaterThan(0);
    expect(up).toBeLessThan(0);
    expect(-up / across).toBeLessThan(slope * (1 - 1e-9));
    slope = -up / across;
    const weights = [-up / ranges[0], across / ranges[1]].map((weight) => (1000 * weight) / (across - up));
    const least = highsMinimum(model, blended(model, weights))!.cost;
    expectNear(least, weights[0] * values[0] + weights[1] * values[1], 1e-8);
  });
}

function expectPlansOnDemand(engine: Engine, { points }: Front): void {
  for (const point of points) {
    const { objectives } = run(engine, { kind: "plan", point });
    expectNear(
      objectives.map(({ value }) => value),
      point.values,
    );
  }
}

function twoObjectives(size: number) {
  const problem = denseProblem(size, "random");
  return engineFor({ ...problem, objectives: problem.objectives.slice(0, 2) });
}

describe("the front of two objectives", () => {
  test("is Aneja and Nair's five points exactly, with the compromise between them", () => {
    const expected = fixture("aneja-nair.expected");
    const front = run(engineFor("aneja-nair"), { kind: "front" });
    expect(front.points.map(({ values }) => values)).toEqual(expected.published.extremeNondominated);
    expectNear(front.compromise!.values, expected.values);
    expect(front.points.some(({ compromise }) => compromise)).toBe(false);
  });

  test("marks the compromise where it is a point", () => {
    const objectives = [{ values: [[0], [1], [4]] }, { values: [[4], [1], [0]] }];
    const { points } = run(engineFor({ supply: [1, 1, 1], demand: [1], objectives }), { kind: "front" });
    expect(points).toMatchObject([
      { values: [0, 4], compromise: false },
      { values: [1, 1], compromise: true },
      { values: [4, 0], compromise: false },
    ]);
  });

  test("leaves out points in the middle of an edge, and weakly dominated ends", () => {
    const lanes = [
      [0.3, 0.3],
      [0, 1],
      [0, 1.1],
      [0.2, 0.4],
      [0.4, 0.2],
      [1.2, 0],
      [1, 0],
    ];
    const objectives = [0, 1].map((p) => ({ values: lanes.map((lane) => [lane[p]]) }));
    const { points } = run(engineFor({ supply: lanes.map(() => 1), demand: [1], objectives }), {
      kind: "front",
    });
    expect(points.map(({ values }) => values)).toEqual([
      [0, 1],
      [0.2, 0.4],
      [0.4, 0.2],
      [1, 0],
    ]);
  });

  const pair = ({ objectives }) => objectives.length === 2;
  test.each([...solvable(30, {}, pair), ...solvable(10, { wholeUnits: true }, pair)])(
    "has every extreme point of awkward problem %i",
    (_, engine) => {
      const front = run(engine, { kind: "front" });
      expectAllExtremePoints(engine, front);
      expectPlansOnDemand(engine, front);
    },
  );

  test.each([null, 2])(
    "is whole where it is searched over a few lanes at a time, with capacity %s",
    (limit) => {
      const { objectives, supply } = denseProblem(56, "random");
      const coarse = objectives.slice(0, 2).map(({ values }, p) => ({
        sense: p === 0 ? ("min" as const) : ("max" as const),
        values: values.map((row) => row.map((value) => Math.ceil(Number(value) / 5))),
      }));
      const amounts = supply.map(() => 3);
      const capacity = supply.map(() => supply.map(() => limit));
      const engine = engineFor({ supply: amounts, demand: amounts, capacity, objectives: coarse });
      const front = run(engine, { kind: "front" });
      expect(front.points.length).toBeGreaterThan(20);
      expectAllExtremePoints(engine, front);
      expectPlansOnDemand(engine, front);
    },
  );

  test("has every one of a hundred points, or as few as are asked for", () => {
    const engine = twoObjectives(25);
    const all = run(engine, { kind: "front" });
    expect(all.points.length).toBeGreaterThan(80);
    expectAllExtremePoints(engine, all);
    const few = run(engine, { kind: "front", points: 10 });
    expect(few).toMatchObject({ complete: false, points: { length: 10 } });
    for (const { values } of few.points)
      expect(all.points.map((point) => point.values)).toContainEqual(values);
    expectPlansOnDemand(engine, few);
  });
});

describe("the front of more objectives", () => {
  const many = ({ objectives }) => objectives.length > 2;
  test.each([
    [-1, engineFor("vaccines")],
    ...solvable(15, {}, many),
    ...solvable(5, { wholeUnits: true }, many),
  ] as const)("has no dominated or repeated point in problem %i", (_, engine) => {
    const front = run(engine, { kind: "front", points: 8 });
    for (const { values } of front.points) expect(highsDomination(engine.model, values)).toBeLessThan(1e-4);
    const rounded = front.points.map(({ values }) => String(values.map((value) => value.toPrecision(9))));
    expect(new Set(rounded).size).toBe(front.points.length);
    expectPlansOnDemand(engine, front);
  });

  test.each([engineFor("vaccines"), engineFor(denseProblem(20, "random"))])("is well spread", (engine) => {
    const { model } = engine;
    const payoff = highsPayoff(model)!;
    const ranges = payoff.map((own, p) => Math.max(...payoff.map((row) => row[p])) - own[p]);
    const apart = (a: number[], b: number[]) =>
      Math.hypot(...a.map((value, p) => (value - b[p]) / ranges[p]));
    const points = run(engine, { kind: "front" }).points.map(({ values }) => values);
    const gapAt = (values: number[]) =>
      Math.min(...points.filter((other) => other !== values).map((other) => apart(values, other)));
    expect(points).toHaveLength(30);
    expect(Math.min(...points.map(gapAt))).toBeGreaterThan(0.06);
    for (const mix of [
      [1, 1, 1],
      [5, 1, 1],
      [1, 5, 1],
      [1, 1, 5],
      [9, 9, 1],
      [9, 1, 9],
      [1, 9, 9],
      [50, 1, 1],
    ]) {
      const weights = mix.map((weight, p) => (signs(model)[p] * weight) / ranges[p]);
      expect(gapAt(highsMinimum(model, blended(model, weights))!.values)).toBeLessThan(0.2);
    }
  });
});

describe("the front", () => {
  test("of one objective is its optimum", () => {
    const { points } = run(engineFor("cmpl-prices"), { kind: "front" });
    expect(points).toMatchObject([{ values: [39500], compromise: true }]);
  });

  test("is still shown, with its plans, when the user's worst values allow no compromise", () => {
    const problem = fixture("aneja-nair");
    [problem.objectives[0].worst, problem.objectives[1].worst] = [150, 170];
    const engine = engineFor(problem);
    const front = run(engine, { kind: "front" });
    expect(front).toMatchObject({
      compromise: null,
      points: { length: 5 },
      notices: [{ code: "no-compromise" }],
    });
    expectPlansOnDemand(engine, front);
    expect(analyse(engine, { kind: "plan" }).kind).toBe("infeasible");
  });

  test.each([1, 2.5, NaN, 1e6])("refuses %d points", (points) => {
    expect(() => run(engineFor("vaccines"), { kind: "front", points })).toThrow(InputError);
  });

  test("refuses to write a point or a plan that was found for other data", () => {
    const before = engineFor("aneja-nair");
    const point = run(before, { kind: "front" }).points[2];
    const { shipments } = run(before, { kind: "plan", point });
    const after = engineFor({ ...fixture("aneja-nair"), demand: [11, 3, 14, 10], supply: [2, 19, 17] });
    expect(() => run(after, { kind: "plan", point })).toThrow(/data have changed/);
    expect(() => run(after, { kind: "plan", shipments })).toThrow(/data have changed/);
  });
});
