import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import { analysisJson } from "../../src/analysis/to-json";
import type { AnalysisRequest } from "../../src/analysis/types";
import type { Progress } from "../../src/model/progress";
import { denseProblem } from "../support/problems";
import { engineFor, solvable } from "./support";

const KINDS = ["compare", "sensitivity", "memberships", "front", "plan", "totals", "prices"] as const;
const REQUESTS: AnalysisRequest[] = [...KINDS.map((kind) => ({ kind })), { kind: "check", plan: [] }];

describe("analyse", () => {
  test.each(["compare", "sensitivity", "front", "prices"] as const)(
    "reports rising progress for %s",
    (kind) => {
      const reports: Progress[] = [];
      analyse(engineFor("vaccines"), { kind }, (progress) => reports.push(progress));
      const shares = reports.map(({ done }) => done);
      expect(shares.length).toBeGreaterThan(3);
      expect(shares).toEqual(shares.toSorted((a, b) => a - b));
      expect([shares[0] >= 0, shares.at(-1)]).toEqual([true, 1]);
    },
  );

  test.each(solvable(3, {}, ({ objectives }) => objectives.length > 1))(
    "gives for problem %i the same JSON whatever ran before, with no number that JSON loses",
    (_, engine) => {
      const json = (request: AnalysisRequest) => analysisJson(engine.model, analyse(engine, request));
      const first = REQUESTS.map(json);
      expect(REQUESTS.toReversed().map(json).reverse()).toEqual(first);
      JSON.stringify(first, (key, value) => {
        if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
        return value;
      });
    },
  );

  test.each([
    ["compare", "methods-not-proved"],
    ["sensitivity", "runs-not-proved"],
  ] as const)("says when %s ran out of time in whole units", (kind, code) => {
    const engine = engineFor({
      ...denseProblem(30, "random"),
      options: { wholeUnits: true, timeLimit: 0.05 },
    });
    expect(analyse(engine, { kind }).notices.map((notice) => notice.code)).toContain(code);
  });

  test.each(KINDS)("gives the cause when there is no plan for %s", (kind) => {
    expect(analyse(engineFor("vaccines-short-supply"), { kind })).toMatchObject({
      kind: "infeasible",
      requested: kind,
      reason: expect.stringContaining("Rajkot"),
    });
  });
});
