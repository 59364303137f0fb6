import { cpus } from "node:os";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Problem } from "../../src/model/problem";
import { denseProblem, type Costs } from "../support/problems";
import { asFiles, hardProblems, laneList } from "./inputs";
import {
  agree,
  duration,
  LIBRARY,
  node,
  timeCommand,
  timed,
  timeLibrary,
  timeParsing,
  type Timed,
} from "./measure";
import { timePane } from "./pane";
import { programOf } from "../support/highs";
import { fastestHighs, HIGHS_SETTINGS, solveWithGlpk, solveWithHighs } from "./rivals";

function verdict(met: boolean): string {
  return met ? "met" : "MISSED";
}

function against(ours: Timed<unknown>, theirs: Timed<unknown>, name: string, target?: number): string {
  const ratio = theirs.ms / ours.ms;
  const goal = target ? ` (${target}× ${verdict(ratio >= target)})` : "";
  return `ours ${duration(ours.ms)}, ${name} ${duration(theirs.ms)}: ${ratio.toFixed(1)}×${goal}`;
}

function programFor(problem: Problem) {
  return programOf(modelFromProblem(problem));
}

const CASES: Record<string, (costs: Costs) => AsyncGenerator<string>> = {
  async *"14"(costs) {
    const problem = denseProblem(14, costs);
    // Enough runs for V8 to have compiled each solver.
    const runs = 501;
    const ours = await timeLibrary(problem, runs);
    const model = modelFromProblem(problem);
    const glpk = { ...(await timed(runs, () => solveWithGlpk(model))), name: "glpk.js" };
    for (const rival of [await fastestHighs(programFor(problem), runs), glpk]) {
      agree(ours.answer, rival.answer);
      yield against(ours, rival, rival.name, 1);
    }
  },
  async *"300"(costs) {
    const problem = denseProblem(300, costs);
    const ours = await timeLibrary(problem, 11);
    const glpk = await timed(1, () => solveWithGlpk(modelFromProblem(problem)));
    agree(ours.answer, glpk.answer);
    yield against(ours, glpk, "glpk.js", 40);
  },
  async *"400"(costs) {
    const problem = denseProblem(400, costs);
    const highs = await fastestHighs(programFor(problem), 1);
    for (const [name, contents] of asFiles(problem)) {
      const ours = await timeCommand(name, contents, 7);
      agree(ours.answer, highs.answer);
      yield `whole process on ${name}: ${against(ours, highs, highs.name, 20)}`;
    }
    const untuned = await timed(1, () => solveWithHighs(programFor(problem), HIGHS_SETTINGS.default, 1e6));
    agree(untuned.answer!, highs.answer);
    yield `HiGHS at its default settings takes ${duration(untuned.ms)}`;
    yield `Node alone starts and parses the JSON in ${duration((await timeParsing(JSON.stringify(problem), 7)).ms)}`;
    const small = await timeCommand("problem.json", JSON.stringify(denseProblem(14, costs)), 7);
    yield `whole process on 14 × 14: ${duration(small.ms)}`;
    yield `the solve alone: ${against(await timeLibrary(problem, 11), highs, highs.name)}`;
  },
  async *"500"(costs) {
    const problem = denseProblem(500, costs);
    const [ours, highs] = [await timeLibrary(problem, 11), await fastestHighs(programFor(problem), 1)];
    agree(ours.answer, highs.answer);
    yield against(ours, highs, highs.name, 100);
  },
  // No rival gets through these in reasonable time; the answers rest on the dual bound that every solve checks.
  async *"1000"(costs) {
    const problem = denseProblem(1000, costs);
    const [small, large] = [await timeLibrary(denseProblem(316, costs), 11), await timeLibrary(problem, 11)];
    const ratio = large.ms / small.ms;
    yield `${duration(large.ms)}, 316 × 316 ${duration(small.ms)}: ${ratio.toFixed(1)}× (at most 15× ${verdict(ratio <= 15)})`;
    for (const [name, contents] of asFiles(problem)) {
      const { ms, answer, megabytes } = await timeCommand(name, contents, 3);
      agree(answer, large.answer);
      yield `whole process on ${name}: ${duration(ms)}, peak ${megabytes.toFixed(0)} MB (500 MB ${verdict(megabytes < 500)})`;
    }
  },
  async *hard(costs) {
    for (const [name, problem] of Object.entries(hardProblems(costs))) {
      const [ours, highs] = [await timeLibrary(problem, 5), await fastestHighs(programFor(problem), 1)];
      // HiGHS gives up 1e-9 of the score in its second phase. Among twenty objectives that moves one by 2e-6.
      agree(ours.answer, highs.answer, problem.objectives.length === 20 ? 1e-5 : undefined);
      yield `${name}: ${against(ours, highs, highs.name)}`;
    }
  },
  async *sparse(costs) {
    for (const size of [1000, 3000]) {
      const { ms, answer, megabytes } = await timeCommand("lanes.csv", laneList(size, costs), 3);
      yield `${size} × ${size} with ${20 * size} open lanes, whole process: ${answer.status} in ${duration(ms)}, peak ${megabytes.toFixed(0)} MB`;
    }
  },
  async *whole(costs) {
    const problem = denseProblem(100, costs);
    const continuous = await timeLibrary(problem, 1);
    const { ms, answer } = await timeLibrary({ ...problem, options: { wholeUnits: true } }, 1);
    const loss = continuous.answer.alpha - answer.alpha;
    yield (
      `100 × 100: ${answer.status} in ${duration(ms)}, gap ${answer.gap.toPrecision(2)}, ` +
      `α ${loss.toPrecision(2)} below the continuous (0.001 in 10 s ${verdict(loss <= 0.001 && ms <= 10_000)})`
    );
  },
  async *memory(costs) {
    const script = `const { solve } = await import(${JSON.stringify(LIBRARY)});
      const problem = ${JSON.stringify(denseProblem(30, costs))};
      const held = [];
      for (let count = 1; count <= 1100; count++) {
        problem.supply[count % 30] += 0.01;
        await solve(problem);
        if (count % 500 !== 100) continue;
        gc();
        await new Promise((done) => setTimeout(done, 100));
        gc();
        held.push((process.memoryUsage().heapUsed + process.memoryUsage().external) / 1e6);
      }
      console.log(JSON.stringify(held));`;
    const held = JSON.parse(node("--expose-gc", "--input-type=module", "-e", script).stdout);
    yield (
      `heap and WASM after 100, 600 and 1,100 solves of 30 × 30: ${held.map((mb) => mb.toFixed(1)).join(", ")} MB ` +
      `(flat ${verdict(held[2] < 1.05 * held[0])})`
    );
  },
  async *pane(costs) {
    const problem = denseProblem(300, costs);
    yield `300 × 300: ${await timePane(problem, (await timeLibrary(problem, 1)).answer.values)}`;
  },
};

/** Runs the named cases, or all. */
export async function runBenchmark(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in CASES));
  if (unknown)
    throw new Error(`There is no case "${unknown}". The cases are ${Object.keys(CASES).join(", ")}.`);
  console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.version}`);
  for (const name of names.length > 0 ? names : Object.keys(CASES)) {
    for (const costs of ["random", "map"] as const) {
      for await (const line of CASES[name](costs)) console.log(`${name.padEnd(7)}${costs.padEnd(8)}${line}`);
    }
  }
}
