import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { TWO_DEPOTS } from "../analysis/support";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { scratchFolder } from "./support/scratch";

const { path, write } = scratchFolder();

function network(): string {
  const problem = structuredClone(TWO_DEPOTS);
  problem.sites[0].supply = "[100,140]";
  Object.assign(problem.sites[1], { fixed: { Cost: 10 } });
  Object.assign(problem.sites[2], { fixed: { Cost: 20 }, capacity: 100 });
  problem.lanes[0].values = { Cost: "[0,2]" };
  problem.scenarios = [{ name: "No Near", changes: [{ what: "closed", site: "Near" }] }];
  write("network.json", JSON.stringify(problem));
  return path("network.json");
}

test("scenarios, outages and counts are listed, and any one is given as a whole plan", async () => {
  const file = network();
  const { json } = await ncpaJson("scenarios", file);
  expect(json.scenarios.map((own) => [own.name, ...valuesOf(own)])).toEqual([
    ["As it stands", 420],
    ["No Near", 590],
  ]);
  expect((await ncpaJson("outages", file)).json.outages.map(({ site, unmet }) => [site, unmet])).toEqual([
    ["Plant", 100],
    ["Far", 40],
    ["Near", 0],
  ]);
  expect((await ncpaJson("depots", file)).json.counts).toMatchObject([
    { count: 1, open: ["Far"], values: [590] },
    { count: 2, values: [420] },
  ]);
  for (const [command, ...flag] of [
    ["scenarios", "--scenario", "no near"],
    ["outages", "--site", "Near"],
    ["depots", "--count", "1"],
  ]) {
    const plan = (await ncpaJson(command, file, ...flag)).json;
    expect([valuesOf(plan), plan.notices[0].code]).toEqual([[590], "scenario"]);
  }
  await ncpa("depots", file, "--count", "1", "--out", path("plan.csv"));
  expect(readFileSync(path("plan.csv"), "utf8")).toContain("Plant,Far,100");
});

test("a name that is not there, and an analysis that does not apply, say what would do", async () => {
  expect(await ncpa("scenarios", network(), "--scenario", "Boom")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"No Near"'),
  });
  expect(await ncpa("depots", "assets/examples/vaccines.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No site has a fixed cost"),
  });
});

test("risk takes its draws and its seed", async () => {
  const risk = async (...flags: string[]) =>
    (await ncpaJson("risk", network(), "--draws", "400", ...flags)).json;
  const [first, second] = [await risk(), await risk("--seed", "2")];
  expect(first).toMatchObject({
    draws: 400,
    seed: 1,
    holds: 1,
    sites: [],
    objectives: [{ name: "Cost", value: 420, low: 360, high: 480 }],
  });
  expect(second.objectives[0].mean).not.toBe(first.objectives[0].mean);
});
