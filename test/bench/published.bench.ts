// Published yes/no cases: npm run bench -- published FOLDER… [--rival]. Each NAME.json has a NAME.expected.json.
// With --rival, HiGHS gets our own program at its default settings, presolve included.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { modelFromProblem } from "../../src/model/from-problem";
import type { NetworkProblem } from "../../src/model/problem";
import { signOf } from "../../src/model/sense";
import { formulate } from "../../src/solver/formulate";
import { networkProgram } from "../../src/solver/general/from-network";
import { minimise, type Rival } from "./depot-rival";
import { duration, timed } from "./measure";
import { solveApart } from "./solve-apart";

const SECONDS = 60;
const { values: flags, positionals: folders } = parseArgs({
  options: { rival: { type: "boolean" } },
  allowPositionals: true,
});
if (folders.length === 0) throw new Error("Name a folder of cases.");

async function rivalOn(problem: NetworkProblem): Promise<string> {
  const model = modelFromProblem(problem);
  const { columns, rows, objectives } = networkProgram(formulate(model), true);
  const sign = signOf(model.objectives[0]);
  const program: Omit<Rival, "objectives"> = {
    columns: columns.map(({ lower, upper, whole }) => [lower, upper, whole ? 1 : 0]),
    rows: rows.map(({ terms, lower, upper }) => [terms, lower, upper]),
  };
  const cost = objectives[0].terms.map(([k, rate]): [number, number] => [k, sign * rate]);
  const { ms, answer } = await timed(1, () =>
    minimise(program, cost, { presolve: "on", time_limit: SECONDS }),
  );
  return `; HiGHS ${sign * answer.cost + objectives[0].constant}${answer.proved ? "" : ", not proved,"} in ${duration(ms)}`;
}

for (const folder of folders) {
  const read = (file: string) => JSON.parse(readFileSync(join(folder, file), "utf8"));
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".expected.json"))) {
    const { yesNo, value: published } = read(file);
    if (!yesNo || published === undefined) continue;
    const name = file.replace(".expected.json", "");
    const problem: NetworkProblem = read(`${name}.json`);
    const { status, objectives, ms } = solveApart({
      ...problem,
      options: { ...problem.options, timeLimit: SECONDS },
    });
    const [{ value }] = objectives;
    const right = Math.abs(value / published - 1) < 1e-7;
    if (!right) process.exitCode = 1;
    const rival = flags.rival ? await rivalOn(problem) : "";
    console.log(
      `${name}: ${right ? value : `${value}, NOT THE PUBLISHED ${published}`}, ${status} in ${duration(ms)}${rival}`,
    );
  }
}
