import { describe, expect, test } from "@jest/globals";
import { detected, figuresOf, matrixOf, refusals } from "./books";

const EXPECTED = {
  supply: [120, 95],
  demand: [80, 70, 55],
  tables: [
    [
      [4, 7, null],
      [8, 3, 5],
    ],
  ],
};
const LANES = ["Köln|North|4", "Köln|East|7", "Lyon|North|8", "Lyon|East|3", "Lyon|South|5"];
const SITES = "Plant|Supply||Region|Demand\nKöln|120||North|80\nLyon|95||East|70\n|||South|55";
const NODES = "Node|Supply|Demand\nKöln|120|0\nLyon|95|0\nNorth|0|80\nEast|0|70\nSouth|0|55";

/** The lanes under a header, each line changed by `edit`. */
const list = (header, edit = (line) => line) => [header, ...LANES.map(edit)].join("\n");
const withColumn = (heading, values) =>
  list(`From|To|Freight|${heading}`, (line, k) => `${line}|${values[k]}`);
const PLAIN = list("From|To|Freight");

describe("lane lists", () => {
  test.each(
    Object.entries({
      "sites on another sheet": { Lanes: PLAIN, Sites: SITES },
      "sites above": `${SITES}\n\n${PLAIN}`,
      "sites right below": `${PLAIN}\n${SITES}`,
      "sites stacked without gaps": `${PLAIN}\nPlant|Supply\nKöln|120\nLyon|95\nRegion|Demand\nNorth|80\nEast|70\nSouth|55`,
      "sites beside it": list(
        "From|To|Freight||Plant|Supply||Region|Demand",
        (line, k) => `${line}||${SITES.split("\n")[k + 1] ?? ""}`,
      ),
      "sites right beside it": list(
        "From|To|Freight|Plant|Supply||Region|Demand",
        (line, k) => `${line}|${SITES.split("\n")[k + 1] ?? ""}`,
      ),
      "sites right beside it, under no telling heading": list(
        "Source|Target|Freight|Plant|Tons|City|Tons",
        (line, k) => `${line}|${["Köln|120|North|80", "Lyon|95|East|70", "||South|55"][k] ?? ""}`,
      ),
      "one table of all sites": { A: PLAIN, B: NODES },
      "one table of all sites, with blanks": { A: PLAIN, B: NODES.replaceAll("|0", "|") },
      "one table of all sites, beside a transposed tableau": {
        A: "|Köln|Lyon\nNorth|4|8\nEast|7|3\nSouth|-|5",
        B: NODES,
      },
      "one table of all sites, with their types": {
        A: "|Köln|Lyon\nNorth|4|8\nEast|7|3\nSouth|-|5",
        B: "Site|Type|Tons\nNorth|Demand|80\nEast|Demand|70\nSouth|Demand|55\nKöln|Supply|120\nLyon|Supply|95",
      },
      "sites with a cost before their amounts": {
        A: PLAIN,
        B: "Plant|Fixed cost|Tons\nKöln|1000|120\nLyon|900|95\n\nCity|Shortage penalty|Tons\nNorth|20|80\nEast|21|70\nSouth|22|55",
      },
      "sites in rows": `${PLAIN}\n\n|Köln|Lyon\nSupply|120|95\n\n|North|East|South\nDemand|80|70|55`,
      "sites on sheets named for them": {
        Lanes: PLAIN,
        Demand: "North|80\nEast|70\nSouth|55",
        Supply: "Köln|120\nLyon|95",
      },
      "sites with more columns": {
        Lanes: PLAIN,
        Sites:
          "Id|Plant|Country|Staff|Capacity (t)\n1|Köln|DE|12|120\n2|Lyon|FR|9|95\n\nRegion|Zip|Orders\nNorth|20095|80\nEast|10115|70\nSouth|80331|55\nTotal||205",
      },
      "all sites in one table": {
        Lanes: PLAIN,
        Sites: "Site|Supply|Demand\nKöln|120\nLyon|95\nNorth||80\nEast||70\nSouth||55",
      },
      "all sites in one column": {
        Lanes: PLAIN,
        Sites: "Site|Type|Tons\nKöln|plant|120\nLyon|plant|95\nNorth|shop|80\nEast|shop|70\nSouth|shop|55",
      },
      "amounts on every lane":
        "From|To|Freight|Supply|Demand\nKöln|North|4|120|80\nKöln|East|7|120|70\nLyon|North|8|95|80\nLyon|East|3|95|70\nLyon|South|5|95|55",
      "another language": {
        A: list("Mistä|Mihin|Rahti"),
        B: SITES.replace(/^.*/, "Tehdas|Tarjonta||Alue|Kysyntä"),
      },
      "no header": { A: LANES.join("\n"), B: SITES },
      "to before from": {
        A: list("Customer|Plant|Freight", (line) => line.replace(/(.*)\|(.*)\|/, "$2|$1|")),
        B: SITES,
      },
      "unknown headings, to before from": {
        A: list("A|B|Freight", (line) => line.replace(/(.*)\|(.*)\|/, "$2|$1|")),
        B: SITES,
      },
      "ids, carriers and notes": {
        A: list(
          "Lane|Carrier|From|To|Freight|Notes",
          (line, k) => `${k + 1}|${k % 2 ? "Rail" : "Road"}|${line}|${k === 2 ? "new" : ""}`,
        ),
        B: SITES,
      },
      "an old plan with its totals": {
        A: `${withColumn("Shipped|Total cost", ["80|320", "0|0", "0|0", "70|210", "55|275"])}\nTotal|||205|805`,
        B: SITES,
      },
      "an old plan under any heading": { A: withColumn("May", [80, 0, 0, 70, 55]), B: SITES },
      "blank rows and a title": {
        A: `Rates 2026\n\n${list("From|To|Freight", (line) => `\n${line}`)}\n\nAgreed in May`,
        B: SITES,
      },
      "sources named once": {
        A: "From|To|Freight\nKöln|North|4\n|East|7\nLyon|North|8\n|East|3\n|South|5",
        B: SITES,
      },
      "site codes": {
        A: "From|To|Freight\n11|21|4\n11|22|7\n12|21|8\n12|22|3\n12|23|5",
        B: "Plant|Supply||Region|Demand\n11|120||21|80\n12|95||22|70\n|||23|55",
      },
      "a plan as a tableau": { A: PLAIN, B: SITES, C: "|North|East|South\nKöln|80|0|0\nLyon|0|70|55" },
    }),
  )("%s", (_, sheets) => {
    const { model, proposals } = detected(sheets);
    expect(figuresOf(model)).toEqual(EXPECTED);
    expect(proposals).toHaveLength(1);
  });

  test.each([
    ["columns", "Plant|Low|Likely|High\nLyon|80|90|120\nKöln|100|110|160"],
    ["columns, high first", "Plant|Optimistic|Most likely|Pessimistic\nKöln|160|110|100\nLyon|120|90|80"],
    ["rows", "|Köln|Lyon\nSupply low|100|80\nSupply likely|110|90\nSupply high|160|120"],
  ])("low, likely and high supplies in %s are triples", (_, supplies) => {
    const { model } = detected({ A: PLAIN, B: supplies, C: "North|80\nEast|70\nSouth|55" });
    const { crisp, spread } = model.sites.supply;
    const pointsOf = (k) => [spread.low[k], spread.likely[k], spread.high[k], crisp[k]];
    expect(pointsOf(model.sites.names.indexOf("Köln"))).toEqual([100, 110, 160, 120]);
    expect(pointsOf(model.sites.names.indexOf("Lyon"))).toEqual([80, 90, 120, 95]);
    expect(model.notices).toEqual([]);
  });

  test("a blank or a fuzzy number among low, likely and high supplies is refused", () => {
    const B = "Plant|Low|Likely|High\nKöln||110|160\nLyon|80|90|[1,2,3]";
    expect(refusals(() => detected({ A: PLAIN, B, C: "North|80\nEast|70\nSouth|55" }))).toEqual([
      "blank B!B2",
      "incomplete-triple B!D3",
    ]);
  });

  test("levels may stand in any order", () => {
    const { model } = detected({
      A: PLAIN,
      B: "Plant|Low|High|Likely\nKöln|100|160|110\nLyon|80|120|90",
      C: "North|80\nEast|70\nSouth|55",
    });
    expect(figuresOf(model)).toEqual(EXPECTED);
  });

  test.each([
    ["Active", [1, 0, 1, 1, 1]],
    ["Open?", ["Yes", "No", "Yes", "Yes", "Yes"]],
  ])("a column %s is named as unused", (heading, values) => {
    const { model, unused } = detected({ A: withColumn(heading, values), B: SITES });
    expect(figuresOf(model)).toEqual(EXPECTED);
    expect(unused).toEqual([
      { range: "A!D2:D6", heading, why: expect.stringContaining("closes no lane"), weighty: true },
    ]);
  });

  test("the parts of a total cost are no objectives", () => {
    const lanes = withColumn("Handling|Landed", ["1|5", "2|9", "1|9", "|3", "1|6"]);
    const { model, notices, unused } = detected({ A: lanes, B: SITES });
    expect(model.objectives.map(({ name }) => name)).toEqual(["Landed"]);
    expect(notices).toMatchObject([
      { code: "part", cell: "A!C2:C6" },
      { code: "part", cell: "A!D2:D6" },
    ]);
    expect(unused).toEqual([]);
  });

  test("a source without lanes is kept", () => {
    const { model } = detected({ A: PLAIN, B: SITES.replace("|||South", "Graz|10||South") });
    expect(model.sites.names.slice(0, 3)).toEqual(["Köln", "Lyon", "Graz"]);
  });

  test("closed lanes, first or many in a row, do not end the list", () => {
    const closed = "Köln|South|-\nGraz|West|x\nRiga|Sud|";
    const sites = `${SITES.replace("|||South", "Graz|1||South")}\nRiga|1||West|0\n|||Sud|0`;
    for (const lanes of [
      PLAIN.replace("\n", `\n${closed}\n`),
      PLAIN.replace("\nLyon", `\n${closed}\nLyon`),
    ]) {
      expect([...detected({ A: lanes, B: sites }).model.objectives[0].coefficients]).toEqual([4, 7, 8, 3, 5]);
    }
  });

  test("a blank column does not hide the objective after it", () => {
    const { model } = detected({ A: list("From|To|Freight||Time", (line) => `${line}||2`), B: SITES });
    expect(model.objectives.map(({ name }) => name)).toEqual(["Freight", "Time"]);
  });

  test("a column that is mostly mistyped, and a bad amount for a site without lanes, are refused", () => {
    const sheets = { A: withColumn("Handling", ["ask", 1, "ask", 2, "ask"]), B: `${SITES}\n|||West|soon` };
    expect(refusals(() => detected(sheets))).toEqual(
      ["B!E5", "A!D2", "A!D4", "A!D6"].map((cell) => `not-a-number ${cell}`),
    );
  });

  test("the same towns may send and receive", () => {
    const { model } = detected(
      "From|To|Km\nOslo|Bern|4\nBern|Oslo|7\n\nTown|Demand||Town|Supply\nOslo|1||Oslo|5\nBern|2||Bern|6",
    );
    expect(figuresOf(model)).toEqual({
      supply: [5, 6],
      demand: [1, 2],
      tables: [
        [
          [null, 4],
          [7, null],
        ],
      ],
    });
  });

  test("capacities, from a column or from a list of their own", () => {
    const expected = [
      [50, Infinity, null],
      [Infinity, Infinity, 60],
    ];
    const column = detected({ A: withColumn("Capacity", [50, "", "", "", 60]), B: SITES }).model;
    expect(matrixOf(column, column.lanes.capacity.crisp)).toEqual(expected);
    const own = detected({ A: PLAIN, B: SITES, C: "From|To|Max tons\nLyon|South|60\nKöln|North|50" }).model;
    expect(matrixOf(own, own.lanes.capacity.crisp)).toEqual(expected);
  });

  test("low, likely and high columns, and Ψ", () => {
    const lanes = list("From|To|Cost likely|Cost low|Cost high|Survival", (line) => `${line}|0|12|0.5`);
    const { model } = detected({ A: lanes, B: SITES });
    expect(model.objectives.map(({ name }) => name)).toEqual(["Cost"]);
    expect(model.objectives[0].coefficients[0]).toBe(((0 + 2 * 4 + 12) / 4) * 1.5);
  });

  test("a time that feeds Ψ is said to be an objective too", () => {
    const lanes = withColumn(
      "Hours|Ψ",
      [2, 3, 4, 5, 6].map((row) => `${row}|0.9{NCPA.SURVIVAL(D${row},72)}`),
    );
    expect(detected({ A: lanes, B: SITES }).notices).toContainEqual(
      expect.objectContaining({ code: "feeds-chance", cell: "A!D2:D6" }),
    );
  });

  test.each([
    ["a lane listed twice", `${PLAIN}\nköln |East|6`, "duplicate-lane A!A7"],
    ["an unknown site", PLAIN.replace("Lyon|East", "Lyon|Est"), "unknown-name A!B5"],
    ["a missing site", PLAIN.replace("Lyon|East", "Lyon|"), "missing-name A!B5"],
    ["text in the first row", PLAIN.replace("|4", "|ask"), "not-a-number A!C2"],
    ["text in the middle", PLAIN.replace("|8", "|ask"), "not-a-number A!C4"],
    ["text in the last row", PLAIN.replace("|5", "|ask"), "not-a-number A!C6"],
    ["an error in the last row", PLAIN.replace("|5", "|#N/A"), "error-value A!C6"],
  ])("%s is refused", (_, lanes, fault) => {
    expect(refusals(() => detected({ A: lanes, B: SITES }))).toEqual([fault]);
  });

  test.each([
    ["120", "B2"],
    ["95", "B3"],
    ["80", "E2"],
    ["55", "E4"],
  ])("a bad amount in place of %s is refused", (amount, cell) => {
    expect(refusals(() => detected({ A: PLAIN, B: SITES.replace(amount, "soon") }))).toEqual([
      `not-a-number B!${cell}`,
    ]);
    expect(refusals(() => detected({ A: PLAIN, B: SITES.replace(amount, "") }))).toEqual([`blank B!${cell}`]);
  });
});
