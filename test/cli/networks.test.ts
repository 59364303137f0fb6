import { describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { writeXlsx } from "../../src/files/write-xlsx";
import type { ReportCell } from "../../src/report/report";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { near } from "./support/near";
import { scratchFolder } from "./support/scratch";

const { path, write } = scratchFolder();
const solved = async (...args: string[]) => (await ncpaJson("solve", ...args)).json;
const problem = (name: string, contents: object) => write(`${name}.json`, JSON.stringify(contents));

function workbook(name: string, ...rows: ReportCell[][]) {
  const blocks = [{ top: 0, left: 0, rows }];
  return write(
    name,
    writeXlsx([{ name: "Sheet1", blocks, formats: [], columnWidths: [], charts: [], gridlines: true }]),
  );
}

async function expectRefusal(args: string[], message: RegExp) {
  expect(await ncpa(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
}

// Through the hub, North costs 5 and East 6; straight from the mill, East costs 7.
const LANES = write(
  "lanes.csv",
  "From,To,Cost,On-time %\nMill,Hub,2,99\nHub,North,3,95\nHub,East,4,90\nMill,East,7,98\n",
);
const SITES = write("sites.csv", "Site,Supply,Demand\nMill,100,\nNorth,,40\nEast,,30\n");

describe("several files", () => {
  test("are one workbook, in either order", async () => {
    for (const files of [
      [LANES, SITES],
      [SITES, LANES],
    ]) {
      const result = await solved(...files);
      expect(valuesOf(result)).toEqual([380]);
      expect(result.found).toMatchObject({
        supply: expect.stringMatching(/^sites!B2/),
        unused: [{ range: "lanes!D2:D5", heading: "On-time %" }],
      });
    }
  });

  test("may have sheets of one name", async () => {
    const lanes = workbook("rates.xlsx", ["From", "To", "Cost"], ["A", "X", 2], ["B", "X", 3], ["B", "Y", 5]);
    const sites = workbook(
      "amounts.xlsx",
      ["Site", "Supply", "Demand"],
      ["A", 4, null],
      ["B", 9, null],
      ["X", null, 6],
      ["Y", null, 1],
    );
    const result = await solved(lanes, sites);
    expect([valuesOf(result), result.found.supply]).toEqual([
      [19],
      expect.stringMatching(/^'amounts Sheet1'!/),
    ]);
  });

  test("hold no JSON, and none twice", async () => {
    await expectRefusal(["solve", LANES, "test/fixtures/cases/dantzig.json"], /Give it alone/);
    await expectRefusal(["solve", LANES, SITES, LANES], /given twice/);
  });
});

describe("what was found", () => {
  test.each([
    ["Customer,Demand (kg)\nX,4\nY,3", /• .*seems to be in other units/],
    ["Customer,Month,Demand (t)\nX,Jan,4\nY,Jan,3\nX,Feb,1\nY,Feb,1", /• .*"Month" is taken as the product/],
  ])("a doubt that changes the question stands above the totals: %j", async (demands, doubt) => {
    const rest = "From,To,Cost\nA,X,1\nA,Y,2\nB,X,3\nB,Y,1\n\nPlant,Supply (t)\nA,9\nB,9";
    const { stdout } = await ncpa("solve", write("doubt.csv", `${rest}\n\n${demands}\n`));
    expect(stdout.split("\nTotal\n")[0].replace(/\n {2}/g, " ")).toMatch(doubt);
  });

  test("is said first, and what was left out leads the result", async () => {
    const { stdout } = await ncpa("solve", LANES, SITES);
    expect(stdout).toMatch(/^Found 1 source, 1 depot, 2 destinations and 4 open lanes\./);
    expect(stdout).toMatch(/\n• lanes!D2:D5: [^\n]*"On-time %"[^]*\nTotal\n/);
  });

  test("is listed by `tables`, and changed by heading or by cell", async () => {
    expect((await ncpa("tables", LANES, SITES)).stdout).toMatch(
      /lanes!D2:D5 "On-time %": .*\n.*--role.*maximise/,
    );
    const second = await solved(LANES, SITES, "--maximise", "on-time %");
    expect([second.objectives.length, second.found.unused]).toEqual([2, []]);
    // All 100 must go, and the lane to the hub takes 99, so one unit goes straight to East.
    const capped = await solved(LANES, SITES, "--role", "lanes!D3=capacity", "--supply", "exactly");
    expect(valuesOf(capped)).toEqual([70 * 5 + 29 * 6 + 7]);
    expect(capped.found).toMatchObject({ capacity: "lanes!D2:D5", questions: [] });
  });

  test("gives way to ranges that are picked by hand", async () => {
    const picked = await solved(LANES, SITES, "--lanes", "lanes!A1:C3", "--sites", "sites!A1:C3");
    expect([valuesOf(picked), picked.sites.length]).toEqual([[40 * 5], 3]);
    await expectRefusal(
      ["solve", LANES, SITES, "--lanes", "A1:C3", "--sites", "sites!A1:C3"],
      /such as Rates!A1:D20/,
    );
  });

  test("is not changed by a flag that names nothing", async () => {
    await expectRefusal(
      ["solve", LANES, SITES, "--role", "Toll=unused"],
      /no column "Toll". Choose .*"Cost"/,
    );
    await expectRefusal(["solve", LANES, SITES, "--role", "Cost=latitude"], /cannot be "latitude".*minimise/);
    await expectRefusal(["solve", LANES, SITES, "--role", "Cost"], /takes a heading or a range, and a role/);
    await expectRefusal(["solve", LANES, SITES, "--answer", "7=1"], /no question "7"/);
  });

  test("has its questions, each answered by the flag that is printed", async () => {
    const file = "test/fixtures/tables/profit-above-demand.xlsx";
    const [, answer] = /--answer (\S+):/.exec((await ncpa("solve", file)).stdout)!;
    const result = await solved(file, "--answer", answer);
    expect(result.sites.reduce((sum, { delivered }) => sum + delivered, 0)).toBeLessThanOrEqual(560);
    expect((await solved(file, "--demand", "exactly")).found.questions).toEqual([]);
  });
});

describe("a plan as CSV", () => {
  const awkward = ["=1+1", "007", 'Köln, "Süd"', "-x"];
  const file = problem("awkward", {
    products: ["@Oil", "Rye"],
    sites: [
      { name: awkward[0], supply: { "@Oil": 9, Rye: 9 } },
      { name: awkward[1] },
      { name: awkward[2], demand: { "@Oil": 1.234, Rye: 2 } },
    ],
    lanes: [
      { from: awkward[0], to: awkward[1], values: { Cost: 1 } },
      { from: awkward[1], to: awkward[2], mode: awkward[3], values: { Cost: 2 } },
      { from: awkward[1], to: awkward[2], mode: "Air", values: { Cost: 9 } },
    ],
    objectives: [{ name: "Cost" }],
  });
  const checked = async (plan: string, model = file) => (await ncpaJson("check", model, "--plan", plan)).json;

  test("keeps text as text, and is read back, as the workbook and the JSON are", async () => {
    const result = await solved(file, "--out", path("plan.csv"));
    const { data } = Papa.parse(readFileSync(path("plan.csv"), "utf8").trim());
    expect([data[0], data[3]]).toEqual([
      ["From", "To", "Mode", "Product", "Amount", "Cost per unit", "Cost"],
      ["007", awkward[2], "'-x", "'@Oil", "1.2340", "2", "2.4680"],
    ]);
    expect(data[1][0]).toBe("'=1+1");
    await solved(file, "--out", path("plan.xlsx"));
    for (const plan of [path("plan.csv"), path("plan.xlsx"), problem("plan", result)]) {
      expect(await checked(plan)).toMatchObject({
        feasible: true,
        dominated: false,
        values: near([3 * 3.234]),
      });
    }
  });

  test("of a tableau is read back too, and never replaced unasked", async () => {
    const [model, out] = ["test/fixtures/cases/vaccines.json", path("vaccines.csv")];
    await solved(model, "--out", out);
    expect(await checked(out, model)).toMatchObject({
      feasible: true,
      values: near([410.30465, 4080.4908, 122.48836]),
    });
    await expectRefusal(["solve", model, "--out", out], /--overwrite/);
    await expectRefusal(["totals", model, "--out", path("totals.csv")], /holds one plan/);
  });

  test("names the cell of a site that the model lacks, and of a missing product", async () => {
    const plan = write("typed.csv", "From,To,Product,Amount\n007,Bonn,Rye,2\n\n007,007,,1\nTotal,,,3\n");
    await expectRefusal(
      ["check", file, "--plan", plan],
      /^typed!B2: .*"Bonn".*\ntyped!C4: .*no "Product".*\n$/,
    );
  });
});

describe("wishes", () => {
  // Of 10 units, each by rail costs 2 more and emits 3 less.
  const modes = problem("modes", {
    sites: [
      { name: "A", supply: 20 },
      { name: "B", demand: 10 },
    ],
    lanes: [
      { from: "A", to: "B", mode: "Road", values: { Cost: 1, CO2: 5 } },
      { from: "A", to: "B", mode: "Rail", values: { Cost: 3, CO2: 2 } },
    ],
    objectives: [{ name: "Cost" }, { name: "CO2" }],
  });

  test("the cheapest plan under a cap, and what the cap costs", async () => {
    const flags = ["--limit", "co2=38", "--weight", "CO2=0"];
    expect(valuesOf(await solved(modes, ...flags))).toEqual(near([18, 38]));
    expect((await ncpa("solve", modes, ...flags)).stdout).toMatch(
      /The limit on CO2 \(at most 38\) binds\. It makes Cost 8 higher/,
    );
  });

  test("the verdict goes by each objective's own closeness, not by the weighted α", async () => {
    const said = async (...flags: string[]) =>
      (await ncpa("solve", modes, ...flags)).stdout.replace(/\s+/g, " ");
    expect(await said("--weight", "1,0")).toContain(
      "Best plan found. It is proved that no plan does better in Cost,",
    );
    // x = (1 − x) / 2 gives Cost two thirds of its way, and CO2 one third.
    expect(await said("--weight", "2,1")).toContain("Every objective gets at least 33.3% ");
  });

  test("a plan that names no mode is not guessed at", async () => {
    const plan = write("modeless.csv", "From,To,Quantity\nA,B,10\n");
    await expectRefusal(["check", modes, "--plan", plan], /^modeless!C2: .*no "Mode". Use "Road" or "Rail"/);
  });

  test("one objective of a network alone", async () => {
    expect(valuesOf(await solved(modes, "--objective", "CO2"))).toEqual([20]);
  });

  test("says so when leaving an objective out drops its limit", async () => {
    const capped = { supply: [5, 5], demand: [5] };
    const objectives = [
      { name: "Cost", values: [[1], [2]] },
      { name: "CO2", values: [[9], [1]], limit: 5 },
    ];
    const file = problem("capped", { ...capped, objectives });
    expect((await ncpa("solve", file, "--objective", "Cost")).stdout).toMatch(
      /does better\.\n• The limit on "CO2" is not kept/,
    );
    await expectRefusal(["solve", modes, "--objective", "Cost", "--limit", "CO2=38"], /--weight "CO2=0"/);
  });

  test("a tableau's scenarios may change an objective that is left out", async () => {
    const changes = [
      { what: "CO2", times: 2 },
      { what: "Cost", times: 3 },
    ];
    const objectives = ["Cost", "CO2"].map((name) => ({ name, values: [[2]] }));
    const json = problem("dear", {
      supply: [9],
      demand: [5],
      objectives,
      scenarios: [{ name: "Dear", changes }],
    });
    const tables = write(
      "dear.csv",
      "From,To,Cost,CO2\nA,X,2,2\nB,X,3,1\n\nPlant,Supply\nA,9\nB,9\n\nCustomer,Demand\nX,5\n\nScenario,What,Times\nDear,CO2,2\n,Cost,3\n",
    );
    for (const file of [json, tables]) {
      const { scenarios } = (await ncpaJson("scenarios", file, "--objective", "Cost")).json;
      expect(scenarios.map(valuesOf)).toEqual([[10], [30]]);
    }
  });

  test("a thousands separator is not taken for a list", async () => {
    await expectRefusal(["solve", modes, "--limit", "400,000"], /Write it as 400000/);
  });

  test("a misspelt name gets the nearest", async () => {
    await expectRefusal(["solve", modes, "--weight", "Cots=2"], /Did you mean "Cost"\?/);
    const plan = write("misspelt.csv", "Origin,Destination,Mode,Volume\nA,B,Rale,10\n");
    await expectRefusal(["check", modes, "--plan", plan], /^misspelt!C2: .*Did you mean "Rail"\?/);
  });

  test("a service level plans for a quantile of a fuzzy demand", async () => {
    const fuzzy = problem("fuzzy", { supply: [50], demand: ["[20,40]"], objectives: [{ values: [[1]] }] });
    expect(valuesOf(await solved(fuzzy, "--service-level", "90%"))).toEqual(near([38]));
    const said = async (file: string) => (await ncpa("solve", file, "--service-level", "0.9")).stdout;
    expect(await said(fuzzy)).toContain("• This is the plan for a service level of 90%");
    expect(await said(modes)).toContain("• No demand, supply or capacity is fuzzy");
  });

  test("too little supply names the two flags, and each gives its plan", async () => {
    const short = problem("short", { supply: [30], demand: [20, 40], objectives: [{ values: [[1, 2]] }] });
    expect(await ncpa("solve", short)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/--demand mostPossible[^]*--demand fairShare/),
    });
    expect((await solved(short, "--demand", "mostPossible")).plan).toEqual(near([[20, 10]]));
    expect((await solved(short, "--demand", "fair-share")).plan).toEqual(near([[10, 20]]));
  });

  test("the count of open sites", async () => {
    const sheds = problem("sheds", {
      sites: [
        { name: "A", supply: 20, fixed: { Cost: 5 } },
        { name: "B", supply: 20, fixed: { Cost: 6 } },
        { name: "X", demand: 10 },
        { name: "Y", demand: 10 },
      ],
      lanes: ["A", "B"].flatMap((from, i) =>
        ["X", "Y"].map((to, j) => ({ from, to, values: { Cost: i === j ? 1 : 4 } })),
      ),
      objectives: [{ name: "Cost" }],
    });
    expect(valuesOf(await solved(sheds))).toEqual(near([31]));
    expect(valuesOf(await solved(sheds, "--max-open", "1"))).toEqual(near([55]));
    expect((await ncpa("solve", sheds, "--max-open", "1")).stdout).toMatch(
      /^A +Open +20 +100% +5\nB +Close +6$/m,
    );
  });

  test.each([
    [["--weight", "-1"], /--weight must be a number, 0 or more, not -1/],
    [["--limit", "CO3=5"], /no objective "CO3"/],
    [["--service-level", "0.3"], /--service-level must be a chance from 0.5 to 1/],
    [["--max-open", "1.5"], /--max-open must be a whole number/],
  ])("%j is refused", (flags, message) => expectRefusal(["solve", modes, ...flags], message));
});
