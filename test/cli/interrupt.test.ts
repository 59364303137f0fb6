import { expect, test } from "@jest/globals";
import { runProgram } from "../../src/cli/program";
import { scratchFolder } from "./support/scratch";

const { write } = scratchFolder();

/** Fixed charges on every lane of a square table: a plan comes at once, and a proof takes hours. */
function hardProblem(size: number) {
  let state = 1;
  const draw = (least: number, most: number) =>
    least + ((state = (state * 48271) % 2147483647) % (most - least));
  const places = [...Array(size).keys()];
  const amounts = places.map(() => draw(10, 60));
  return {
    sites: places.flatMap((k) => [
      { name: `S${k}`, supply: amounts[k] + 1 },
      { name: `D${k}`, demand: amounts[k] / 2 + amounts[(k + 1) % size] / 2 },
    ]),
    lanes: places.flatMap((i) =>
      places.map((j) => ({
        from: `S${i}`,
        to: `D${j}`,
        values: { Cost: draw(1, 9) },
        fixed: { Cost: draw(200, 800) },
      })),
    ),
    objectives: [{ name: "Cost" }],
  };
}

// On Windows a process cannot send itself Ctrl-C.
(process.platform === "win32" ? test.skip : test)(
  "a terminal shows the best plan so far, and Ctrl-C keeps it",
  async () => {
    const problem = hardProblem(30);
    let [output, shown] = ["", ""];
    const watch = (text: string) => {
      if (shown || !/from the best. Ctrl-C keeps it/.test(text)) return;
      shown = text;
      process.kill(process.pid, "SIGINT");
    };
    const status = await runProgram(
      ["solve", write("hard.json", JSON.stringify(problem)), "--time-limit", "3600", "--json"],
      {
        stdout: { write: (text) => (output += text) },
        stderr: { write: watch, isTTY: true },
      },
    );

    const result = JSON.parse(output);
    expect([status, result.status]).toEqual([0, "feasible"]);
    const [{ value, bestBound }] = result.objectives;
    const cost = result.shipments.reduce((sum, { from, to, amount }) => {
      const lane = problem.lanes.find((one) => one.from === from && one.to === to)!;
      return sum + lane.fixed.Cost + lane.values.Cost * amount;
    }, 0);
    expect(value).toBeCloseTo(cost, 4);
    expect(bestBound).toBeLessThan(value);
    expect(value).toBeLessThanOrEqual(Number(/Cost ([\d,.]*\d)/.exec(shown)![1].replaceAll(",", "")) + 0.01);
  },
);
