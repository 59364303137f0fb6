import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { areaAddress, parseArea } from "../../../src/cells/address";
import type { Book } from "../../../src/cells/book";
import { openEngine } from "../../../src/methods/engine";
import type { LinearModel } from "../../../src/model/linear-model";
import { laneName, type Model } from "../../../src/model/model";
import type { InputError } from "../../../src/model/notice";
import type { Solution } from "../../../src/model/result";
import { findModels, openModel } from "../../../src/read/open-book";
import type { SolverSetup } from "../../../src/read/setup";
import {
  cellPlan,
  heldPlanNotices,
  sheetResult,
  type SheetModel,
} from "../../../src/read/solver/sheet-model";
import { highs } from "../../support/highs";
import { seeded } from "../../support/problems";
import { readBook } from "../../support/read-book";
import { calculated, sheetOfText, solverBook, solverNames } from "../../support/solver-book";

const FOLDER = fileURLToPath(new URL("../../fixtures/solver/", import.meta.url));

async function opened(
  book: Book,
  change: (setup: SolverSetup) => Partial<SolverSetup> = () => ({}),
  sheet?: string,
) {
  const { setup } = (await findModels(book, { sheet })).find(({ setup }) => setup.kind === "solver")!;
  return (await openModel(book, { ...setup, ...change(setup as SolverSetup) } as SolverSetup)) as SheetModel;
}

async function solved(model: SheetModel): Promise<Solution> {
  const outcome = (await openEngine(model)).solve();
  if (outcome.status === "infeasible") throw new Error(outcome.reason);
  return outcome;
}

const optimum = async (book: Book) => (await solved(await opened(book))).objectives[0].value;
const faultOf = (work: Promise<unknown>) =>
  work.then(
    () => Promise.reject(new Error("It was not refused.")),
    (error: InputError) => error.faults?.[0] ?? Promise.reject(error),
  );

describe("the sample workbooks", () => {
  const expected = JSON.parse(readFileSync(`${FOLDER}expected.json`, "utf8"));
  const files = Object.keys(expected).map((file) => ({ file, ...expected[file] }));

  test.each(files.filter(({ values }) => values))(
    "$file gives $values, and so do its cells with the plan in them",
    async ({ file, values, flags }) => {
      const book = await readBook(FOLDER + file);
      const model = await opened(book, undefined, flags?.[1]);
      const { status, objectives, shipments } = await solved(model);
      expect([status, objectives.map(({ value }) => value)]).toEqual([
        "optimal",
        [expect.closeTo(values[0], 5)],
      ]);

      const { blocks, target } = cellPlan(model, shipments)!;
      const sheet = book.sheets.findIndex(({ name }) => name === target!.cell.sheet);
      for (const { area, values: rows } of blocks)
        rows.forEach((cells, r) =>
          cells.forEach(
            (value, c) => ((book.sheets[sheet].rows[area.top + r] ??= [])[area.left + c] = value),
          ),
        );
      const refilled = await opened(calculated(book), undefined, flags?.[1]);
      expect([target!.value, refilled.solver.held]).toEqual([
        expect.closeTo(values[0], 5),
        expect.closeTo(values[0], 5),
      ]);
    },
  );

  test.each(files.filter(({ refusedAt }) => refusedAt))(
    "$file is refused at $refusedAt",
    async ({ file, refusedAt }) => {
      const fault = await faultOf(opened(await readBook(FOLDER + file)));
      expect(fault).toMatchObject({ code: "not-linear", cell: `Model!${refusedAt}` });
    },
  );

  test.each([
    ["two-legs", "Mill 1 → Hub East"],
    ["node-balance", "Quarry N → Yard 1"],
    ["answer-report", "Farm 1 → Market A"],
    ["typed-amounts", "Crew 1 → Job A"],
    ["minimum-loads", "Plant N → Buyer 1"],
  ])("%s is a network that begins with %s", async (file, lane) => {
    expect(laneName((await opened(await readBook(`${FOLDER}${file}.xlsx`))) as Model, 0)).toBe(lane);
  });
});

// Tables earn 30 and chairs 20. The most profit, 340, comes from 6 tables and 8 chairs; 5 and 5 give 250.
const WORKSHOP = `
|Tables|Chairs
Make|5|5
Margin|30|20
Wood|3|1|=SUMPRODUCT(B4:C4,B2:C2)|26
Hours|1|1|=SUMPRODUCT(B5:C5,B2:C2)|14
Profit|=SUMPRODUCT(B3:C3,B2:C2)
Waste|=2*B2+C2/2
Note|soon|=B2*C2|=1/0`;
const MOST = { adj: "B2:C2", opt: "B6", typ: 1 };
const LIMITS = "D4:D5 <= E4:E5";
const workshop = (settings = {}, ...more: string[]) =>
  solverBook(WORKSHOP, { ...MOST, ...settings }, [LIMITS, ...more]);

describe("Solver's names", () => {
  test("give variables and constraints their labels, and the plan is compared with the one held", async () => {
    const model = await opened(workshop());
    const { variables, constraints, objectives } = model as LinearModel;
    expect([...variables, ...constraints, ...objectives].map(({ cell, name }) => `${cell} ${name}`)).toEqual([
      ...["Model!B2 Make, Tables", "Model!C2 Make, Chairs"],
      ...["Model!D4 Wood", "Model!D5 Hours", "Model!B6 Profit"],
    ]);
    expect(model.solver.data.map((area) => areaAddress(area))).toEqual(["Model!B3:C5", "Model!E4:E5"]);
    expect(heldPlanNotices(model, await solved(model))).toEqual([
      { code: "held-plan", message: "Your sheet has 250 in its target cell; this plan gives 340." },
    ]);
    const broken = await opened(workshop({}, "B2 <= 4"));
    expect(heldPlanNotices(broken, await solved(broken))).toEqual([]);
  });

  test.each<[string, Book, number]>([
    ["a row against a column", workshop({}, "B2:C2 <= B4:B5"), 110],
    ["overlapping changing cells", workshop({ adj: "B2:C2,C2" }), 340],
    ["a blank right side", workshop({}, "B2 <= F9"), 280],
    ["a true constraint on data", workshop({}, "E4 >= E5"), 340],
    ["binary beside integer", workshop({}, "B2:C2 int", "B2 bin"), 290],
    ["binary when integers are ignored", workshop({ rlx: 1 }, "B2 bin", "C2 int", "C2 <= 2.5"), 80],
    ["a lower bound below zero", workshop({ typ: 2 }, "B2 >= -2"), -60],
    ["a bound on the right, which leaves zero", workshop({ typ: 2 }, "F9 <= B2"), 0],
    ["a bound that a changing cell feeds, which leaves zero", workshop({ typ: 2 }, "B2 >= C2-9"), 0],
    ["1E+30 and beyond as no limit", workshop({}, "B2:C2 <= 1E+100"), 340],
    ["lost constraints beyond the count", workshop({ lhs2: "#REF!", rel2: 1, rhs2: "#REF!" }), 340],
    ["no target", solverBook(WORKSHOP, { adj: "B2:C2" }, [LIMITS]), 0],
    ["an awkward sheet name", solverBook(WORKSHOP, MOST, [LIMITS], "It's, a!b"), 340],
  ])("hold %s", async (_, book, value) => {
    expect(await optimum(book)).toBeCloseTo(value, 9);
  });

  test("a search that ends behind the sheet's own plan says to keep that", async () => {
    const model = await opened(workshop());
    const shipments = { lanes: Int32Array.of(0), amounts: Float64Array.of(2) };
    const [{ message }] = heldPlanNotices(model, { ...(await solved(model)), status: "feasible", shipments });
    expect(message).toMatch(/gives 60\. Keep your own plan/);
  });

  test("a fuzzy rate that is typed straight into a sum product counts as 0, which is said", async () => {
    const book = solverBook(WORKSHOP.replace("|30|", "|[25,30,35]|"), MOST, [LIMITS]);
    expect((await opened(book)).notices).toMatchObject([{ code: "text-rate", cell: "Model!B3" }]);
    expect(await optimum(book)).toBeCloseTo(280, 9);
  });

  test("periods that are only numbered are named by their heading", async () => {
    const book = solverBook("Month|1|2|3\nOrders|4|4|7\nMake|||\nTotal|=SUM(B3:D3)", {
      adj: "B3:D3",
      opt: "B4",
    });
    const { variables } = (await opened(book)) as LinearModel;
    expect(variables.map(({ name }) => name)).toEqual(["Make, Month 1", "Make, Month 2", "Make, Month 3"]);
  });

  test("a false constraint on data is named as the cause", async () => {
    const outcome = (await openEngine(await opened(workshop({}, "E4 <= E5")))).solve();
    expect(outcome).toMatchObject({ status: "infeasible", reason: expect.stringContaining("Model!E4") });
  });

  test.each<[string, Book, string, string | undefined]>([
    ["all different", workshop({}, "B2:C2 dif"), "not-linear", "B2:C2"],
    ["text as a limit", workshop({}, "B2 <= B8"), "not-a-number", "B8"],
    ["an error as a limit", workshop({}, "B2 <= D8"), "error-cell", "D8"],
    ["a product in a constraint", workshop({}, "C8 <= 9"), "not-linear", "C8"],
    ["a product typed into Solver", workshop({}, "D4 <= B2*C2"), "not-linear", "D4"],
    ["sides of unequal size", workshop({}, "B2:C2 <= B3:B5"), "solver-broken", "B2:C2"],
    ["an integer that does not change", workshop({}, "D4 int"), "solver-broken", "D4"],
    ["a blank target", workshop({ opt: "F9" }), "solver-broken", "F9"],
    ["a target that was typed over", workshop({ opt: "E4" }), "solver-broken", "E4"],
    ["lost changing cells", workshop({ adj: "#REF!" }), "solver-broken", undefined],
    ["too many constraints", workshop({}, "F1:Z1000000 <= 1"), "too-large", "F1:Z1000000"],
    ["too many changing cells", workshop({ adj: "F1:G1000000" }), "too-large", "F1:G1000000"],
  ])("%s is refused", async (_, book, code, cell) => {
    const fault = await faultOf(opened(book));
    expect([fault.code, fault.cell]).toEqual([code, cell && `Model!${cell}`]);
  });
});

test("manual calculation is mentioned where the data have formulas", async () => {
  const codes = async (book: Book) => {
    const [{ setup }] = await findModels(book);
    return (await openModel({ ...book, manualCalculation: true }, setup)).notices.map(({ code }) => code);
  };
  const table = (cost: string) =>
    calculated({
      sheets: [sheetOfText("Data", SHIPPING.split("\n\n")[0].replace("|4|", `|${cost}|`))],
      names: [],
    });
  expect([await codes(workshop()), await codes(table("=2*2")), await codes(table("4"))]).toEqual([
    ["manual-calculation"],
    ["manual-calculation"],
    [],
  ]);
});

describe("an added objective", () => {
  const adding = (address: string) => (setup: SolverSetup) => ({
    objectives: [
      ...setup.objectives,
      { name: "", sense: "min" as const, cell: parseArea(`Model!${address}`)! },
    ],
  });

  test("is any linear cell, under its label", async () => {
    const { objectives, payoff } = await solved(await opened(workshop(), adding("B7")));
    expect(objectives.map(({ name }) => name)).toEqual(["Profit", "Waste"]);
    expect(payoff).toEqual(
      [
        [340, 16],
        [0, 0],
      ].map((row) => row.map((value) => expect.closeTo(value, 6))),
    );
  });

  test("or a table of rates in the shape of the changing cells", async () => {
    const { objectives } = (await opened(workshop(), adding("B4:C4"))) as LinearModel;
    expect([objectives[1].name, ...objectives[1].form.coefficients]).toEqual(["Wood", 3, 1]);
  });

  test.each([
    ["E4", "bad-objective"],
    ["B3:C4", "bad-objective"],
    ["C8", "not-linear"],
  ])("cannot be %s", async (address, code) => {
    expect(await faultOf(opened(workshop(), adding(address)))).toMatchObject({
      code,
      cell: `Model!${address}`,
    });
  });
});

// The least cost is 10·1 + 5·3 + 15·2 = 55.
const SHIPPING = `
Cost|Ayr|Bath|Cork|Supply
North|1|4|3|20
South|5|2|6|20
Demand|10|15|5

Plan|Ayr|Bath|Cork|Sent
North||||=SUM(B7:D7)
South||||=SUM(B8:D8)
Received|=SUM(B7:B8)|=SUM(C7:C8)|=SUM(D7:D8)

Total|=SUMPRODUCT(B2:D3,B7:D8)|=B11+9|=B11+MAX(B7:D8)|=B7+C8`;
const SIDES = ["E7:E8 <= E2:E3", "B9:D9 >= B4:D4"];
const shipping = (settings = {}, ...more: string[]) =>
  solverBook(SHIPPING, { adj: "B7:D8", opt: "B11", ...settings }, [...SIDES, ...more]);

describe("a network", () => {
  test("is a tableau with the sheet's names and Solver's rules, whichever way round those are written", async () => {
    const book = solverBook(SHIPPING, { adj: "B7:D8", opt: "B11" }, [
      "B4:D4 = B9:D9",
      "E2:E3 >= E7:E8",
      "B7:D8 int",
      "C7 = 0",
    ]);
    const model = (await opened(book)) as Model;
    expect(model).toMatchObject({
      tableau: { sourceCount: 2 },
      sites: { names: ["North", "South", "Ayr", "Bath", "Cork"] },
      options: { supply: "atMost", demand: "exactly", wholeUnits: true },
    });
    expect([...model.objectives[0].coefficients]).toEqual([1, 3, 5, 2, 6]);
  });

  test("has its sources where the sheet says Supply, though they run across", async () => {
    const text = SHIPPING.replace("Supply", "Demand").replace("\nDemand|10|15|5", "\nSupply|10|15|15");
    const book = solverBook(text, { adj: "B7:D8", opt: "B11" }, ["E7:E8 = E2:E3", "B9:D9 = B4:D4"]);
    expect(laneName((await opened(book)) as Model, 0)).toBe("Ayr → North");
  });

  test.each<[string, Book, number]>([
    ["a further constraint", shipping({}, "E11 <= 20"), 65],
    ["a constant in its target", shipping({ opt: "C11" }), 64],
    ["one integer cell", shipping({}, "B7 int"), 55],
    ["a lane that may run backwards", shipping({}, "B8 >= -1"), 51],
  ])("with %s is a linear model", async (_, book, value) => {
    expect([(await opened(book)).kind, await optimum(book)]).toEqual(["linear", expect.closeTo(value, 9)]);
  });

  test("gives its plan as the sheet's cells too", async () => {
    const model = await opened(shipping({}, "B7 = 0"));
    const { variables, constraints } = sheetResult(model, await solved(model))!;
    expect(variables.map(({ value }) => value)).toEqual([0, 5, 5, 10, 10, 0]);
    expect(constraints[0]).toMatchObject({ cell: "Model!E7", value: 10, bound: 20, slack: 10 });
  });

  test("follows a rule that is given beside Solver's, and says so", async () => {
    const model = await opened(shipping(), () => ({ options: { supply: "exactly" } }));
    expect(model.notices.map(({ code }) => code)).toEqual(["solver-overruled"]);
    expect((await solved(model)).objectives[0].value).toBe(70);
    expect((await faultOf(opened(workshop(), () => ({ options: { supply: "exactly" } })))).code).toBe(
      "bad-setting",
    );
  });

  test("random node balances have the optimum of their own rows, be they read as a network or not", async () => {
    let networks = 0;
    const seeds = Number(process.env.NCPA_SEEDS ?? 60);
    for (let seed = 1; seed <= seeds; seed++) {
      const random = seeded(seed * 7919);
      const below = (count: number) => Math.floor(random() * count);
      const pairs = [
        [0, 2],
        [1, 2],
        [1, 3],
        [2, 4],
        [3, 4],
        [2, 5],
        [0, 5],
        [3, 2],
        [4, 5],
        [2, 0],
      ];
      const arcs = pairs
        .filter((_, k) => k < 6 || random() < 0.3)
        .map(([from, to]) => ({ from, to, cost: below(12) - 2, most: 5 + below(30) }));
      const odd = (usual: string) => (random() < 0.1 ? ["<=", "=", ">="][below(3)] : usual);
      const [out, into] = [["<=", "<=", "="][below(3)], ["<=", "=", ">="][below(3)]];
      const nodes = [8 + below(9), 8 + below(9), 0, 0, -below(12), -below(12)].map((net, k) => ({
        net,
        relation: odd(k < 2 ? out : k < 4 ? "=" : into),
        sign: random() < 0.5 ? 1 : -1,
      }));
      const lines = arcs.map(({ from, to, cost, most }, k) => {
        const node = nodes[k];
        const balance =
          node &&
          `N${k}|=${node.sign}*(SUMIF(A:A,F${k + 1},E:E)-SUMIF(B:B,F${k + 1},E:E))|${node.sign * node.net}`;
        return `N${from}|N${to}|${cost}|${most}||${balance ?? ""}${k === 0 ? "|=SUMPRODUCT(C1:C10,E1:E10)" : ""}`;
      });
      const rules = nodes.map(({ relation, sign }, k) =>
        sign > 0 ? `G${k + 1} ${relation} H${k + 1}` : `H${k + 1} ${relation} G${k + 1}`,
      );
      const last = arcs.length;
      const model = await opened(
        solverBook(lines.join("\n"), { adj: `E1:E${last}`, opt: "I1" }, [
          ...rules,
          `E1:E${last} <= D1:D${last}`,
        ]),
      );
      networks += Number(model.kind === "network");

      const sum = (of: (arc: (typeof arcs)[number]) => number) =>
        arcs.map((arc, k) => `${of(arc) < 0 ? "-" : "+"} ${Math.abs(of(arc))} x${k}`).join(" ");
      const rows = nodes.map(
        ({ net, relation }, k) =>
          `${sum(({ from, to }) => Number(from === k) - Number(to === k))} ${relation} ${net}`,
      );
      const bounds = arcs.map(({ most }, k) => `x${k} <= ${most}`);
      const raw = highs.solve(
        ["Minimize", sum(({ cost }) => cost), "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n"),
      );
      const outcome = (await openEngine(model)).solve();
      expect([seed, outcome.status === "infeasible" ? null : outcome.objectives[0].value]).toEqual([
        seed,
        raw.Status === "Optimal" ? expect.closeTo(raw.ObjectiveValue, 6) : null,
      ]);
    }
    expect(networks).toBeGreaterThan(seeds / 4);
  });
});

describe("beside the tables", () => {
  const summary = async (book: Book) =>
    (await findModels(book)).map(({ setup, notices }) => [
      setup.kind === "solver",
      ...notices.map(({ code }) => code).filter((code) => /solver|differ/.test(code)),
    ]);

  test("the same model is offered once", async () => {
    expect(await summary(shipping())).toEqual([[true, "solver-model"]]);
  });

  test("another model is offered too, with how it differs", async () => {
    const book = shipping({}, "B7 <= 4");
    expect(await summary(book)).toEqual([
      [true, "solver-model", "tables-differ"],
      [false, "not-solver-model"],
    ]);
    expect((await findModels(book))[0].notices[1].message).toMatch(/has other capacities on its lanes/);
  });

  test.each<[Book, string]>([
    [shipping({}, "E11 <= 20"), 'no supply or demand, "Total" (Model!E11)'],
    [shipping({ num: 1 }), 'no demand over "North, Ayr" (Model!B7)'],
    [shipping({ opt: "C11" }), "adds 9 to its target"],
    [shipping({}, "B7 int"), "to one rule"],
  ])("what keeps a model from being their network is named (%#)", async (book, words) => {
    expect((await findModels(book))[0].notices[1].message).toContain(words);
  });

  test("a model that is not linear comes first, so that it is refused before the tables are solved", async () => {
    expect(await summary(shipping({ opt: "D11" }))).toEqual([
      [true, "solver-model"],
      [false, "not-solver-model"],
    ]);
  });

  test("a broken one gives way to the tables, which say so", async () => {
    expect((await summary(shipping({ opt: "#REF!" })))[0]).toEqual([false, "solver-broken"]);
  });

  test("tables on another sheet come before a model that cannot be read", async () => {
    const sheets = [sheetOfText("Model", WORKSHOP), sheetOfText("Lanes", SHIPPING.split("\n\n")[0])];
    const book = calculated({ sheets, names: solverNames({ ...MOST, opt: "C8" }) });
    expect((await summary(book))[0]).toEqual([false]);
  });

  test("a table of rates that Solver leaves out is offered as an objective", async () => {
    const [{ unused }] = await findModels(await readBook(`${FOLDER}modes.xlsx`));
    expect(unused).toMatchObject([{ range: "Options!B3:D5", heading: "Cost by road" }]);
  });
});
