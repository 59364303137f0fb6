import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { fixture } from "../../analysis/support";
import { closeBrowser, closePanes, openPane } from "../support/pane";
import { calculate, examples } from "./calculate";

const expected = fixture("vaccines.expected");
const VACCINES = "F7:F10,B11:E11,,B7:E10,B15:E18,B22:E25";
const near = (values: number[], digits = 4) => values.map((value) => expect.closeTo(value, digits));
const failure = (error: string, message: RegExp) => [[{ error, message: expect.stringMatching(message) }]];

afterAll(closeBrowser);

describe.each([
  { platform: "desktop", withholdAddresses: false },
  { platform: "web", withholdAddresses: false },
  { platform: "desktop", withholdAddresses: true },
] as const)("on $platform, addresses withheld: $withholdAddresses", (options) => {
  const host = examples();
  const on = (range: string) => `'O''Hare 1'!${range}`;
  let pane;

  beforeAll(async () => {
    host.user.addSheet("O'Hare 1");
    // prettier-ignore
    host.user.type(on("A1"), [
      [null, 2, 30, null, 0, 2, null, "t", null],
      [5, 3, 40, null, 5, 3],
      [20, 25],
      [],
      ["=NA()", "1/2/3", "soon"],
    ]);
    host.user.activate("Vaccines");
    pane = await openPane(host, options);
  });
  afterAll(closePanes);

  test("the vaccines give their known figures", async () => {
    const [plan, objectives, payoff, front] = await calculate(
      host,
      ["SOLVE", "OBJECTIVES", "PAYOFF", "FRONT"].map((name) => `=NCPA.${name}(${VACCINES})`),
    );
    expect(objectives.slice(1, 4).map((row) => row[1])).toEqual(near(expected.values));
    expect(objectives[4]).toEqual([
      "Overall (α, β, γ)",
      "",
      "",
      "",
      ...near([expected.alpha, expected.beta, expected.gamma], 6),
    ]);
    expect(objectives.slice(5).map((row) => row.slice(0, 2))).toEqual([
      ["Status", "Optimal"],
      ["Notice", expect.stringMatching(/^Vaccines!B7: .*used as typed/)],
    ]);
    expect(payoff.slice(1).map((row) => row.slice(1))).toEqual(expected.payoff.map((row) => near(row)));
    expect(front.filter(([name]) => name === "Compromise")).toEqual([
      ["Compromise", ...near(expected.values)],
    ]);

    const received = [0, 1, 2, 3].map((column) => plan.reduce((sum, row) => sum + row[column], 0));
    expect(received).toEqual(near([22, 22, 29, 34]));
    const [[[transport]]] = await calculate(host, [
      `=SUMPRODUCT(NCPA.SOLVE(${VACCINES}),NCPA.SURVIVALCOST(B7:E10))`,
    ]);
    expect(transport).toBeCloseTo(expected.values[0], 4);
    expect([pane.errors, pane.blocked]).toEqual([[], []]);
  });

  test("a blank closes a lane and a 0 makes it free, or the formula refuses", async () => {
    const solve = (table: string) => `=NCPA.SOLVE(${on("C1:C2")},${on("A3:B3")},,${table})`;
    // prettier-ignore
    const [closed, free] = [[[0, 25], [20, 0]], [[20, 10], [0, 15]]];
    const cases = [
      [solve(on("A1:B2")), closed],
      [solve(`NCPA.DEFUZZ(${on("A1:B2")})`), closed],
      [solve(on("E1:F2")), free],
      [solve("{0,2;5,3}"), free],
      [solve(`NCPA.SURVIVALCOST(${on("E1:F2")})`), free],
      [
        solve(`${on("A1:B2")}*2`),
        failure("#VALUE!", /^table 1 \(row 1, column 1\): This 0 may stand for a blank/),
      ],
      [solve(`{9,2;5,3},"capacity",${on("J1:K2")}`), closed],
      [
        `=NCPA.SOLVE(${on("C2:C3")},{20,25},,{1,2;5,3})`,
        failure("#VALUE!", /^'O''Hare 1'!C3: The cell is blank/),
      ],
      [`=NCPA.DEFUZZ(${on("A1:B1")})`, [["", 2]]],
      ["=NCPA.DEFUZZ(0,2,8)", [[3]]],
      [`=NCPA.SURVIVALCOST(10,${on("D1:E1")})`, [[10, 20]]],
      [`=NCPA.SURVIVAL(${on("D1:E1")},5)`, [["", 1]]],
      [`=NCPA.MEMBERSHIP(30,0,100,0.6,${on("A1")})`, [near([0.7, 0.5, 0])]],
    ];
    const spills = await calculate(
      host,
      cases.map(([formula]) => formula),
    );
    expect(cases.map(([formula], k) => [formula, spills[k]])).toEqual(cases);

    const [objectives] = await calculate(host, [
      `=NCPA.OBJECTIVES(${VACCINES.replace(",,", `,${on("H1:I1")},`)})`,
    ]);
    expect(objectives[4][6]).toBeCloseTo(expected.gamma, 6);
  });

  test("a network spills its shipments, its sites or its objectives, and a blank limit is none", async () => {
    // Through the hub a unit costs 1 + 1, and direct 5. The hub passes 6, so the 10 cost 6 × 2 + 4 × 5.
    // prettier-ignore
    host.user.type(on("A10"), [
      ["Site", "Supply", "Demand", "Capacity", null, "From", "To", "Cost", "Capacity"],
      ["Mill", 20, null, null, null, "Mill", "Hub", 1, null],
      ["Hub", null, null, 6, null, "Hub", "Shop", 1, null],
      ["Shop", null, 10, null, null, "Mill", "Shop", 5, 9],
    ]);
    const network = (more: string) => `=NCPA.NETWORK(${on("A10:D13")},${on(more)})`;
    const [shipments, sites, objectives, short, unknown] = await calculate(host, [
      network("F10:I13"),
      network('F10:I13,"sites"'),
      network('F10:I13,"objectives"'),
      network("F10:I12"),
      `=NCPA.NETWORK(${on("A10:D13")},{"From","To","Cost";"Mill","Shoop",1})`,
    ]);
    expect(shipments.map(String).sort()).toEqual([
      "From,To,Amount",
      "Hub,Shop,6",
      "Mill,Hub,6",
      "Mill,Shop,4",
    ]);
    expect(sites.map((row) => row.slice(0, 2))).toContainEqual(["Hub", 6]);
    expect(objectives[1].slice(0, 2)).toEqual(["Cost", 32]);
    expect([short, unknown]).toEqual([failure("#N/A", /10.*6/), failure("#VALUE!", /Shop/)]);
  });

  test("an error says which cell to mend, or why there is no plan", async () => {
    expect(
      await calculate(host, [
        `=NCPA.SOLVE({9},{1,1,1},,${on("A5:C5")})`,
        `=NCPA.DEFUZZ(${on("B5")})`,
        '=NCPA.PAYOFF({9},{1},"speed=2",{1})',
        "=NCPA.SOLVE({9},{6,6},,{1,2})",
        "=NCPA.FRONT({9},{6,6},,{1,2},{2,1})",
        "=NCPA.SOLVE(F7:F10,B11:E11,B7:E10)",
      ]),
    ).toEqual([
      failure("#VALUE!", /^'O''Hare 1'!A5: .*#N\/A.* Also mend 'O''Hare 1'!B5 and 'O''Hare 1'!C5\.$/),
      failure("#VALUE!", /^'O''Hare 1'!B5: The cell holds the date/),
      failure("#VALUE!", /^options.*: "speed" is not an option/),
      failure("#N/A", /12.*9/),
      failure("#N/A", /12.*9/),
      failure("#VALUE!", /third argument is for options/),
    ]);
  });
});

describe("in a workbook", () => {
  afterAll(closePanes);

  test("names stay text, layouts follow the table, whole columns are cut, and a fill-down reads once", async () => {
    const host = examples();
    const { session } = await openPane(host);
    await host.calculated();
    host.user.addSheet("Data");
    // prettier-ignore
    host.user.type("Data!A1", [
      [null, "'<b>", "'007", null, "From", "To", "Cost", null, "'=Depot", 9, null, "'<b>", 4],
      ["'=Depot", 1, 2, null, "'=Depot", "'<b>", 1, null, null, null, null, "'007", 5],
      [null, null, null, null, "'=Depot", "'007", 2],
    ]);
    // prettier-ignore
    expect(await calculate(host, [
      "=NCPA.SOLVE(9,{4,5},,Data!A1:C2)",
      '=NCPA.SOLVE(9,{4,5},"layout=transposed; labels=no",Data!A1:C2)',
      "=NCPA.SOLVE(Data!I1:J1,Data!L:M,,Data!E:G)",
    ], "Vaccines")).toEqual([
      [["From \\ To", "<b>", "007"], ["=Depot", 4, 5]],
      [[4], [5]],
      [["From", "To", "Amount"], ["=Depot", "<b>", 4], ["=Depot", "007", 5]],
    ]);

    const rows = Array.from({ length: 300 }, (_, k) => [k, `=NCPA.SURVIVALCOST(P${k + 1},0.5)`]);
    const before = session.syncs;
    host.user.type("Data!P1", rows);
    await host.calculated();
    expect(host.values("Data!Q1:Q300").flat()).toEqual(rows.map((_, k) => 1.5 * k));
    expect(session.syncs - before).toBeLessThan(10);
  });
});
