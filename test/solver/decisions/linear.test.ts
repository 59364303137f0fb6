import { describe, expect, test } from "@jest/globals";
import { openEngine } from "../../../src/methods/engine";
import { modelFromProblem } from "../../../src/model/from-problem";
import type { Affine, Constraint, LinearModel } from "../../../src/model/linear-model";
import type { Sense } from "../../../src/model/problem";
import type { Solution } from "../../../src/model/result";
import { loadGeneral } from "../../../src/solver/general";
import { loadHighs } from "../../../src/solver/general/highs";
import { loadGlpk, SolverError } from "../../../src/solver/glpk";
import type { Term } from "../../../src/solver/linear-program";
import { dot } from "../../../src/solver/plan";
import { seeded } from "../../support/problems";
import { leastInTurn } from "./second-opinion";

const general = await loadGeneral(await loadGlpk());
const { options } = modelFromProblem({
  sites: [
    { name: "A", supply: 1 },
    { name: "B", demand: 1 },
  ],
  lanes: [{ from: "A", to: "B", values: { Cost: 1 } }],
  objectives: [{ name: "Cost" }],
});

type Line = [coefficients: number[], relation: Constraint["relation"], bound: number];
type Kind = "real" | "integer" | "binary" | "free";

function linear(kinds: Kind[], lines: Line[], ...objectives: [Sense, number[]][]): LinearModel {
  const affine = (coefficients: number[], constant = 0): Affine => ({
    constant,
    variables: Int32Array.from(coefficients.keys()),
    coefficients: Float64Array.from(coefficients),
  });
  return {
    kind: "linear",
    variables: kinds.map((kind, k) => ({
      ...{
        cell: `A${k + 1}`,
        name: `x${k + 1}`,
        present: 0,
        integer: kind === "integer" || kind === "binary",
      },
      ...{ lower: kind === "free" ? -Infinity : 0, upper: kind === "binary" ? 1 : Infinity },
    })),
    constraints: lines.map(([coefficients, relation, bound], k) => ({
      ...{ cell: `B${k + 1}`, name: `row ${k + 1}`, relation },
      ...{ left: affine(coefficients), right: affine([], bound) },
    })),
    objectives: objectives.map(([sense, rates], p) => ({
      name: `Z${p + 1}`,
      sense,
      s: 0.9,
      t: 0.3,
      form: affine(rates),
    })),
    options,
    notices: [],
  };
}

async function solve(model: LinearModel) {
  return (await openEngine(model)).solve();
}

async function valueOf(model: LinearModel): Promise<[string, number]> {
  const { status, objectives } = (await solve(model)) as Solution;
  return [status, objectives[0].value];
}

describe("a linear model", () => {
  test("keeps the optimum that HiGHS's presolve loses", async () => {
    const lines: Line[] = [
      [[1, 1, 0, 0], "<=", 10],
      [[0, 0, 1, 1], "<=", 14],
      [[1, 0, 1, 0], ">=", 15],
      [[0, 1, 0, 1], ">=", 4],
    ];
    const model = linear(new Array(4).fill("integer"), lines, ["max", [0.3, 0.3, 1, 0.77]]);
    expect(await valueOf(model)).toEqual(["optimal", expect.closeTo(17, 9)]);
  });

  test.each([1e6, 1e9, 1e12])(
    "lets nothing through a switch that is off, with a big-M of %d",
    async (big) => {
      // Ten units cost 1 each behind a switch for 1000, 2 each behind one for 500, or 200 each.
      const lines: Line[] = [
        [[1, 1, 1, 0, 0], ">=", 10],
        [[1, 0, 0, -big, 0], "<=", 0],
        [[0, 1, 0, 0, -big], "<=", 0],
      ];
      const model = linear(["real", "real", "real", "binary", "binary"], lines, [
        "min",
        [1, 2, 200, 1000, 500],
      ]);
      expect(await valueOf(model)).toEqual(["optimal", expect.closeTo(520, 6)]);
    },
  );

  test("refuses a big-M that no solver can work with, at its cell", async () => {
    const model = linear(
      ["real", "binary"],
      [
        [[1, 0], ">=", 10],
        [[1, -1e15], "<=", 0],
      ],
      ["min", [1, 100]],
    );
    await expect(solve(model)).rejects.toThrow("B2: This constraint multiplies A2 by 1e+15");
  });

  test.each([1e-7, 1, 1e9])("gives Wyndor Glass's published prices, with amounts times %d", async (unit) => {
    const lines: Line[] = [
      [[1, 0], "<=", 4 * unit],
      [[0, 2], "<=", 12 * unit],
      [[3, 2], "<=", 18 * unit],
    ];
    const outcome = (await solve(linear(["real", "real"], lines, ["max", [3, 5]]))) as Solution;
    expect(outcome.objectives[0].value / unit).toBeCloseTo(36, 9);
    expect(outcome.constraintPrices).toEqual([0, 1.5, 1].map((price) => expect.closeTo(price, 9)));
  });

  test.each<Kind>(["real", "integer"])("names the %s cells that can grow for ever", async (kind) => {
    const model = linear(
      [kind, kind, kind, "free"],
      [
        [[1, -1, 0, 0], "<=", 5],
        [[0, 0, 1, 0], "<=", 3],
      ],
      ["max", [2, -1, 1, -1]],
    );
    await expect(solve(model)).rejects.toMatchObject({
      name: "InputError",
      faults: [
        {
          cell: "A1",
          message: expect.stringContaining("x1 (A1) and x2 (A2) can grow for ever and x4 (A4) can fall"),
        },
      ],
    });
  });

  test.each<[string, Kind[], Line[]]>([
    [
      "these 3 constraints together: row 1 (B1), row 3 (B3) and row 5 (B5).",
      ["real", "real", "real"],
      [
        [[1, 1, 0], ">=", 10],
        [[0, 0, 1], "<=", 7],
        [[1, 0, 0], "<=", 4],
        [[1, 1, 1], "<=", 50],
        [[0, 1, 0], "<=", 5],
      ],
    ],
    [
      "the constraint row 2 (B2) while the changing cells are at least 0.",
      ["real", "real"],
      [
        [[1, 0], "<=", 4],
        [[1, 1], "<=", -1],
      ],
    ],
    [
      "the constraint row 2 (B2) in whole numbers",
      ["integer", "integer"],
      [
        [[1, 0], "<=", 4],
        [[2, 2], "=", 7],
      ],
    ],
  ])("says that no values meet %s", async (reason, kinds, lines) => {
    const outcome = await solve(linear(kinds, lines, ["min", kinds.map(() => 1)]));
    expect(outcome).toMatchObject({ status: "infeasible", reason: expect.stringContaining(reason) });
  });

  test("agrees with GLPK on small seeded programs, ties included", () => {
    const count = Number(process.env.NCPA_SEEDS ?? 100);
    let solved = 0;
    for (let seed = 0; seed < count; seed++) {
      const random = seeded(seed);
      const oneOf = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
      const palette = oneOf<Kind[]>(["integer"], ["binary"], ["real"], ["real", "integer", "binary"]);
      const kinds = Array.from({ length: oneOf(2, 4, 4, 6, 9) }, () => oneOf(...palette));
      const entries = oneOf([0, 0, 1], [0, 0, 1, 1, -1], [0, 0, 1, 2, 3, 5, -2], [0, 0.3, 0.77, 1, 12.5]);
      const point = kinds.map((kind) => (kind === "binary" ? oneOf(0, 1) : oneOf(0, 1, 3, 8)));
      const lines = Array.from({ length: oneOf(1, 3, 4, 6) }, (): Line => {
        const [row, relation] = [
          kinds.map(() => oneOf(...entries)),
          oneOf("<=", "<=", ">=", ">=", "=" as const),
        ];
        const room = { "<=": 1, "=": 0, ">=": -1 }[relation] * oneOf(-1, 0, 1, 2.5, 6);
        return [row, relation, dot(row, point) + room];
      });
      lines.push([kinds.map(() => 1), "<=", 60]);
      const rates = [0, 1].map(() => kinds.map(() => oneOf(0, 0.3, 0.3, 0.77, 1, 1, -1, 4)));
      const signs = rates.map(() => oneOf(1, -1));
      const model = linear(
        kinds,
        lines,
        ...rates.map((own, p): [Sense, number[]] => [signs[p] > 0 ? "min" : "max", own]),
      );
      const terms = (row: number[], factor = 1) =>
        row.map((rate, k): Term => [k, rate * factor]).filter(([, rate]) => rate);
      const wanted = leastInTurn(
        {
          columns: model.variables.map(({ lower, upper, integer }) => ({
            cost: 0,
            lower,
            upper,
            whole: integer,
          })),
          rows: lines.map(([row, relation, bound]) => ({
            terms: terms(row),
            lower: relation === "<=" ? -Infinity : bound,
            upper: relation === ">=" ? Infinity : bound,
          })),
        },
        rates.map((own, p) => terms(own, signs[p])),
        1,
      );
      // GLPK's search may never end on equations in whole numbers.
      if (wanted && wanted.length < rates.length) continue;
      const found = general.planner(model).best(
        [
          [signs[0], 0],
          [0, signs[1]],
        ],
        { seconds: 600 },
      );
      const costs = found.status === "reached" ? found.plan.values.map((value, p) => value * signs[p]) : null;
      expect({ seed, costs }).toEqual({
        seed,
        costs: wanted && wanted.map((cost) => expect.closeTo(cost, 4)),
      });
      solved += Number(wanted !== null);
    }
    expect(solved).toBeGreaterThan(count / 2);
  }, 3_600_000);
});

test("what HiGHS refuses is a SolverError, and it solves again afterwards", async () => {
  const program = (cost: number) => ({ columns: [{ cost, lower: 2, upper: 5 }], rows: [] });
  const highs = await loadHighs();
  expect(() => highs.solve(program(NaN))).toThrow(SolverError);
  expect((await loadHighs()).solve(program(3))).toMatchObject({ status: "optimal", bound: 6 });
});
