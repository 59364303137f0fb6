import { describe, expect, test } from "@jest/globals";
import { detected, summaryOf } from "./books";

const read = (sheets) => summaryOf(detected(sheets).model);
const codes = ({ notices }) => notices.map(({ code }) => code);

describe("plants, depots and shops", () => {
  const NETWORK = {
    lanes: [
      "Hal → Nes: 5",
      "Hal → Oby: 6",
      "Jot → Nes: 7",
      "Jot → Oby: 8",
      "Pax → Hal: 1",
      "Pax → Jot: 2",
      "Qua → Hal: 3",
      "Qua → Jot: 4",
    ],
    sites: [
      "Hal: capacity 30",
      "Jot: capacity 35",
      "Nes: demand 20",
      "Oby: demand 25",
      "Pax: supply 40",
      "Qua: supply 50",
    ],
  };
  const IN = "Pax|Hal|1\nPax|Jot|2\nQua|Hal|3\nQua|Jot|4";
  const OUT = "Hal|Nes|5\nHal|Oby|6\nJot|Nes|7\nJot|Oby|8";
  const LIST = `From|To|Cost\n${IN}\n${OUT}`;
  const SITES =
    "Plant|Supply\nPax|40\nQua|50\n\nDepot|Capacity\nHal|30\nJot|35\n\nShop|Demand\nNes|20\nOby|25";

  test.each(
    Object.entries({
      "a list for each leg": {
        In: `Plant|Depot|Trunk rate\n${IN}`,
        Out: `Depot|Shop|Delivery cost\n${OUT}`,
        Sites: SITES,
      },
      "lists under one another": `Inbound\nFrom|To|Cost\n${IN}\n\nOutbound\nFrom|To|Cost\n${OUT}\n\n${SITES}`,
      "section titles in the list": { A: `From|To|Cost\nInbound\n${IN}\nOutbound\n${OUT}`, B: SITES },
      "a tableau and a list": { A: "Cost|Hal|Jot\nPax|1|2\nQua|3|4", B: `From|To|Cost\n${OUT}`, C: SITES },
      "capacities under the depots":
        "|Hal|Jot|Supply\nPax|1|2|40\nQua|3|4|50\nCapacity|30|35\n\n|Nes|Oby\nHal|5|6\nJot|7|8\nDemand|20|25",
      "capacities beside the depots, on another sheet": {
        Second: "Cost|Nes|Oby|Capacity\nHal|5|6|30\nJot|7|8|35\nDemand|20|25",
        First: "Cost|Hal|Jot|Capacity\nPax|1|2|40\nQua|3|4|50",
      },
      "capacities on both legs":
        "|Hal|Jot|Supply\nPax|1|2|40\nQua|3|4|50\nCapacity|30|35\n\n|Nes|Oby|Capacity\nHal|5|6|30\nJot|7|8|35\nDemand|20|25",
      "depots down the side of both legs": {
        A: "|Pax|Qua\nHal|1|3\nJot|2|4\n\n|Nes|Oby\nHal|5|6\nJot|7|8",
        B: SITES,
      },
      "both legs in one tableau":
        "|Hal|Jot|Nes|Oby|Capacity\nPax|1|2|-|-|40\nQua|3|4|-|-|50\nHal|-|-|5|6|30\nJot|-|-|7|8|35\nDemand|||20|25",
      "one column of capacities": {
        A: LIST,
        B: "Site|Capacity|Demand\nPax|40\nQua|50\nHal|30\nJot|35\nNes||20\nOby||25",
      },
      "sites in the order of the alphabet": {
        A: LIST,
        B: "Site|Type|Capacity|Demand\nHal|DC|30|0\nNes|Shop|0|20\nPax|Plant|40|0\nJot|DC|35|0\nOby|Shop|0|25\nQua|Plant|50|0",
      },
      "one column of amounts, with types": {
        A: LIST,
        B: "Site|Role|Tons\nPax|Supply|40\nQua|Supply|50\nHal|Throughput|30\nJot|Throughput|35\nNes|Demand|20\nOby|Demand|25",
      },
      "one column of amounts, with typed totals": {
        A: LIST,
        B: "Node|Type|Quantity\nPax|Plant|40\nQua|Plant|50\nHal|Depot|30\nJot|Depot|35\nNes|Customer|20\nOby|Customer|25\nTotal||200",
      },
      "a signed column": {
        A: LIST,
        B: "Node|Net supply|Limit\nPax|40\nQua|50\nHal|0|30\nJot|0|35\nNes|-20\nOby|-25",
      },
      "a column signed the other way": {
        A: LIST,
        B: "Node|Balance|Max flow\nNes|20\nPax|-40\nQua|-50\nHal||30\nJot||35\nOby|25",
      },
      "dashes for what a site lacks": {
        A: LIST,
        B: "Site|Supply|Demand|Throughput\nPax|40|-|-\nQua|50|-|-\nHal|-|-|30\nJot|-|-|35\nNes|-|20|-\nOby|-|25|-",
      },
      "sites lying on their side": {
        A: LIST,
        B: "|Pax|Qua|Hal|Jot|Nes|Oby\nSupply|40|50\nCapacity|||30|35\nDemand|||||20|25",
      },
      German: {
        A: LIST.replace("From|To|Cost", "Von|Nach|Kosten"),
        B: "Werk|Angebot\nPax|40\nQua|50\n\nLager|Kapazität\nHal|30\nJot|35\n\nKunde|Bedarf\nNes|20\nOby|25",
      },
      "a solved plan for each leg":
        "Cost in|Hal|Jot\nPax|1|2\nQua|3|4\n\nCost out|Nes|Oby\nHal|5|6\nJot|7|8\n\nShipments in|Hal|Jot\nPax|30|10\nQua|0|5\n\nShipments out|Nes|Oby\nHal|20|10\nJot|0|15\n\n" +
        SITES,
    }),
  )("%s", (_, sheets) => {
    const { model, proposals, unused } = detected(sheets);
    expect(summaryOf(model)).toEqual(NETWORK);
    expect([proposals.length, unused]).toEqual([1, []]);
  });

  test("direct lanes in a third tableau, and two objectives on every leg", () => {
    const legs = (title, k) =>
      `${title} to depots|Hal|Jot\nPax|${k}|2\nQua|3|4\n\n${title} from depots|Nes|Oby\nHal|5|6\nJot|7|${k}\n\n${title} direct|Nes|Oby\nPax|${k}|-\nQua|-|9\n\n`;
    const { model } = detected({ A: legs("Cost", 11) + legs("CO2", 12), B: SITES });
    expect(model.objectives.map(({ name }) => name)).toEqual(["Cost", "CO2"]);
    expect(summaryOf(model).lanes).toEqual(
      expect.arrayContaining([
        "Pax → Hal: 11, 12",
        "Jot → Oby: 11, 12",
        "Pax → Nes: 11, 12",
        "Qua → Oby: 9, 9",
      ]),
    );
  });

  test("a closed lane in a leg's last corner is no margin", () => {
    const { lanes } = read({ A: "|Hal|Jot\nPax|1|2\nQua|3\n\n|Nes|Oby\nHal|5|6\nJot|7", B: SITES });
    expect(lanes).toEqual(NETWORK.lanes.filter((lane) => !/Qua → Jot|Jot → Oby/.test(lane)));
  });

  test.each([
    ["Handling cost", "1|2", "value 1"],
    ["Cost per pallet", "1|2", "value 1"],
    ["Fixed cost", "900|800", "fixed 900"],
    ["Annual rent", "900|800", "fixed 900"],
    ["Cost to open", "900|800", "fixed 900"],
    ["Operating cost", "900|800", "fixed 900"],
    ["Operating cost", "1|2", "value 1"],
    ["Minimum throughput", "5|6", "minimum 5"],
    ["Min volume if open", "5|6", "if used 5"],
    ["Must be open", "yes|", "open"],
    ["Status", "closed|open", "closed"],
  ])("a depot's %s of %s", (heading, cells, expected) => {
    const [first, second] = cells.split("|");
    const B = SITES.replace(
      "Capacity\nHal|30\nJot|35",
      `Capacity|${heading}\nHal|30|${first}\nJot|35|${second}`,
    );
    expect(read({ A: LIST, B }).sites[0]).toBe(`Hal: capacity 30 ${expected}`);
  });

  test("a site's figure goes to the objective that it names", () => {
    const A = LIST.replace("Cost", "CO2|Cost").replace(/\d$/gm, "$&|1");
    const B = SITES.replace(
      "Capacity\nHal|30\nJot|35",
      "Capacity|Handling|CO2 per t|Hours\nHal|30|2|3|9\nJot|35|2|3|8",
    );
    const { model, unused } = detected({ A, B });
    expect(summaryOf(model).sites[0]).toBe("Hal: capacity 30 value 3/2");
    expect(unused).toMatchObject([{ heading: "Hours", weighty: true }]);
  });

  test('"no" under "Must open" leaves a depot to the plan', () => {
    const B = SITES.replace("Capacity\nHal|30\nJot|35", "Capacity|Must open\nHal|30|no\nJot|35|yes");
    expect(read({ A: LIST, B }).sites.slice(0, 2)).toEqual(["Hal: capacity 30", "Jot: capacity 35 open"]);
  });

  test.each([
    ["Capacity\nHal|30\nJot|35", "Capacity|Fixed cost ($000)\nHal|30|1\nJot|35|2"],
    ["Supply", "Supply (000s)"],
    [/Supply([^]*)Demand/, "Supply (t)$1Demand (kg)"],
  ])("other units in place of %j are pointed out", (from, to) => {
    expect(codes(detected({ A: LIST, B: SITES.replace(from, to) }))).toContain("mixed-units");
  });

  test("a depot with a supply of its own is pointed out", () => {
    const found = detected({ A: LIST, B: SITES.replace("Capacity", "Supply") });
    expect(summaryOf(found.model).sites[0]).toBe("Hal: supply 30");
    expect([codes(found), found.questions.length]).toEqual([["depot-supply"], 1]);
  });
});

describe("sources and destinations", () => {
  const SITES = "Plant|Supply\nPax|40\nQua|50\n\nShop|Demand\nNes|20\nOby|25";
  const COSTS = "Cost|Nes|Oby\nPax|1|2\nQua|3|4";
  const LANES = ["Pax → Nes: 1", "Pax → Oby: 2", "Qua → Nes: 3", "Qua → Oby: 4"];
  const AMOUNTS = ["Nes: demand 20", "Oby: demand 25", "Pax: supply 40", "Qua: supply 50"];

  test.each(
    Object.entries({
      "a tableau each": "Cost by rail|Nes|Oby\nPax|1|-\nQua|3|4\n\nCost by road|Nes|Oby\nPax|5|6\nQua|-|8",
      "a column each": "From|To|Rail cost|Road cost\nPax|Nes|1|5\nPax|Oby||6\nQua|Nes|3|\nQua|Oby|4|8",
      "a list each":
        "Rail\nFrom|To|Cost\nPax|Nes|1\nQua|Nes|3\nQua|Oby|4\n\nRoad\nFrom|To|Cost\nPax|Nes|5\nPax|Oby|6\nQua|Oby|8",
      "a row each, under an unknown heading":
        "From|To|Firm|Cost\nPax|Nes|Rail|1\nQua|Nes|Rail|3\nQua|Oby|Rail|4\nPax|Nes|Road|5\nPax|Oby|Road|6\nQua|Oby|Road|8",
      "rows under each source": "Plant|Mode|Nes|Oby\nPax|Rail|1|-\n|Road|5|6\nQua|Rail|3|4\n|Road|-|8",
    }),
  )("modes: %s", (_, A) => {
    expect(read({ A, B: SITES })).toEqual({
      lanes: [
        "Pax → Nes by Rail: 1",
        "Pax → Nes by Road: 5",
        "Pax → Oby by Road: 6",
        "Qua → Nes by Rail: 3",
        "Qua → Oby by Rail: 4",
        "Qua → Oby by Road: 8",
      ],
      sites: AMOUNTS,
    });
  });

  test("one pair of sites by two modes", () => {
    const { lanes } = read(
      "From|To|Mode|Cost||Plant|Supply||Shop|Demand\nPax|Nes|Road|4||Pax|50||Nes|20\nPax|Nes|Rail|6",
    );
    expect(lanes).toEqual(["Pax → Nes by Rail: 6", "Pax → Nes by Road: 4"]);
  });

  test("a carrier is kept where it tells no rows apart, and a product is not", () => {
    const { model } = detected({
      A: "From|To|Carrier|Goods|Cost\nPax|Nes|Rail|Ale|1\nQua|Oby|Road|Gin|4",
      B: SITES,
    });
    expect(summaryOf(model).lanes).toEqual(["Pax → Nes by Rail: 1", "Qua → Oby by Road: 4"]);
    expect(model.tableau).not.toBeNull();
  });

  test.each(
    Object.entries({
      "under each destination":
        "|Nes||Oby||Supply\n|Cost|Time|Cost|Time\nPax|1|5|2|6|40\nQua|3|7|4|8|50\nDemand|20||25",
      "under each destination, named twice": `|Nes|Nes|Oby|Oby\n|Cost|Time|Cost|Time\nPax|1|5|2|6\nQua|3|7|4|8\n\n${SITES}`,
      "beside each source":
        "||Nes|Oby|Supply\nPax|Cost|1|2|40\n|Time|5|6\nQua|Cost|3|4|50\n|Time|7|8\n|Demand|20|25",
      "under a banner each":
        "|Cost||Time\n|Nes|Oby|Nes|Oby|Supply\nPax|1|2|5|6|40\nQua|3|4|7|8|50\nDemand|20|25",
    }),
  )("cost and time %s", (_, sheet) => {
    expect(read(sheet)).toEqual({ lanes: LANES.map((lane, k) => `${lane}, ${5 + k}`), sites: AMOUNTS });
  });

  test.each(
    Object.entries({
      "section titles among the rows":
        "Cost|Nes|Oby|Supply\nNorth\nPax|1|2|40\nSouth\nQua|3|4|50\nDemand|20|25",
      "section titles among the sites": {
        A: COSTS,
        B: "Plant|Supply\nNorth\nPax|40\nSouth\nQua|50\n\nShop|Demand\nNes|20\nOby|25",
      },
      "a list in two parts": {
        North: "From|To|Cost\nPax|Nes|1\nPax|Oby|2",
        South: "From|To|Cost\nQua|Nes|3\nQua|Oby|4",
        B: SITES,
      },
      "supplies in two tables": {
        A: COSTS,
        B: "Own plant|Supply\nPax|40\n\nContractor|Supply\nQua|50\n\nShop|Demand\nNes|20\nOby|25",
      },
      "dated orders": {
        A: COSTS,
        B: "Plant|Stock\nPax|40\nQua|50",
        Orders: "Order date|Customer|Quantity\n1 May|Nes|5\n2 May|Oby|25\n3 May|Nes|15",
      },
      "numbered orders": {
        A: COSTS,
        B: "Plant|Stock\nPax|40\nQua|50",
        C: "Customer|Order ID|Ordered\nNes|7001|5\nOby|7002|25\nNes|7003|15",
      },
    }),
  )("%s", (_, sheets) => {
    const { model, unused } = detected(sheets);
    expect([summaryOf(model), unused]).toEqual([{ lanes: LANES, sites: AMOUNTS }, []]);
  });

  const BY_PRODUCT = ["Nes: demand 5/6", "Oby: demand 7/8", "Pax: supply 10/20", "Qua: supply 30/40"];
  const LONG =
    "Plant|Item|Supply\nPax|Ale|10\nPax|Gin|20\nQua|Ale|30\nQua|Gin|40\n\nItem|Shop|Demand\nAle|Nes|5\nAle|Oby|7\nGin|Nes|6\nGin|Oby|8";
  test.each(
    Object.entries({
      "long tables": LONG,
      "one long table":
        "Site|SKU|Supply|Demand\nPax|Ale|10\nPax|Gin|20\nQua|Ale|30\nQua|Gin|40\nNes|Ale||5\nNes|Gin||6\nOby|Ale||7\nOby|Gin||8",
      "titled tables": "Supply\n|Ale|Gin\nPax|10|20\nQua|30|40\n\nDemand\n|Ale|Gin\nNes|5|6\nOby|7|8",
      "a long table and a wide one": `${LONG.split("\n\n")[0]}\n\nCustomer|Ale|Gin\nNes|5|6\nOby|7|8`,
      "columns under no title": "Plant|Ale|Gin\nPax|10|20\nQua|30|40\n\nCustomer|Ale|Gin\nNes|5|6\nOby|7|8",
      "headed columns":
        "Plant|Ale supply|Gin supply\nPax|10|20\nQua|30|40\n\nShop|Demand (Ale)|Demand (Gin)\nNes|5|6\nOby|7|8",
    }),
  )("products in %s", (_, B) => {
    expect(read({ A: COSTS, B })).toEqual({
      lanes: LANES.map((lane) => lane.replace(/\d/, "$&/$&")),
      sites: BY_PRODUCT,
    });
  });

  test.each(
    Object.entries({
      "a tableau each": {
        A: `${COSTS.replace("Cost", "Cost of Ale")}\n\nCost of Gin|Nes|Oby\nPax|5|6\nQua|7|8`,
        B: LONG,
      },
      "a column each": { A: "From|To|Ale|Gin\nPax|Nes|1|5\nPax|Oby|2|6\nQua|Nes|3|7\nQua|Oby|4|8", B: LONG },
      "a row each": {
        A: "Product|From|To|Cost\nAle|Pax|Nes|1\nAle|Pax|Oby|2\nAle|Qua|Nes|3\nAle|Qua|Oby|4\nGin|Pax|Nes|5\nGin|Pax|Oby|6\nGin|Qua|Nes|7\nGin|Qua|Oby|8",
        B: LONG,
      },
    }),
  )("products' own rates in %s", (_, sheets) => {
    expect(read(sheets)).toEqual({ lanes: LANES.map((lane, k) => `${lane}/${5 + k}`), sites: BY_PRODUCT });
  });

  test("products in a tableau's margins", () => {
    const sheet =
      "Cost|Nes|Oby|Supply of Ale|Supply of Gin\nPax|1|2|10|20\nQua|3|4|30|40\nDemand for Ale|5|7\nDemand for Gin|6|8";
    expect(read(sheet).sites).toEqual(BY_PRODUCT);
  });

  test("a capacity that the products share", () => {
    const { sites } = read({ A: COSTS, B: `Plant|Capacity\nPax|15\nQua|16\n\n${LONG.split("\n\n")[1]}` });
    expect(sites[2]).toMatch(/^Pax: supply .* capacity 15$/);
  });

  test("prices make the cost a profit", () => {
    const { model } = detected(
      "Freight|Nes|Oby|Supply|Unit cost\nPax|1|2|40|3\nQua|3|4|50|5\nDemand|20|25\nSelling price|30|31",
    );
    expect([model.objectives[0].name, model.objectives[0].sense, model.options.demand]).toEqual([
      "Profit",
      "max",
      "exactly",
    ]);
    expect(summaryOf(model)).toEqual({
      lanes: LANES.map((lane) => lane.replace(/\d/, "-$&")),
      sites: [
        "Nes: demand 20 value 30",
        "Oby: demand 25 value 31",
        "Pax: supply 40 value -3",
        "Qua: supply 50 value -5",
      ],
    });
  });

  test("charges count against a profit", () => {
    const { sites } = read("Profit|Nes|Oby|Supply|Set-up cost\nPax|1|2|40|70\nQua|3|4|50|80\nDemand|20|25");
    expect(sites[2]).toBe("Pax: supply 40 fixed -70");
  });

  test.each([
    ["before the names", "Fixed cost|Capacity||Nes|Oby\n70|40|Pax|1|2\n80|50|Qua|3|4\n||Demand|20|25"],
    ["before the lanes", "|Fixed cost|Capacity|Nes|Oby\nPax|70|40|1|2\nQua|80|50|3|4\nDemand|||20|25"],
    ["past a gap", "|Nes|Oby|Capacity||Fixed cost\nPax|1|2|40||70\nQua|3|4|50||80\nDemand|20|25"],
    [
      "headed in two rows",
      "|||Monthly|Fixed\n|Nes|Oby|capacity|cost\nPax|1|2|40|70\nQua|3|4|50|80\nDemand|20|25",
    ],
    ["in a table of their own", `${COSTS}\n\n${SITES}\n\nPlant|Fixed cost\nQua|80\nPax|70`],
  ])("fixed costs %s", (_, sheet) => {
    expect(read(sheet)).toEqual({
      lanes: LANES,
      sites: [...AMOUNTS.slice(0, 2), "Pax: supply 40 fixed 70", "Qua: supply 50 fixed 80"],
    });
  });

  test("sites to open need no capacities, and may share their names with the customers", () => {
    const found = detected("Cost|Nes|Oby|Fixed cost\nNes|1|2|70\nOby|3|4|80\nDemand|20|25");
    expect(codes(found)).toContain("unlimited-supply");
    expect(summaryOf(found.model).lanes).toHaveLength(4);
  });

  test("single sourcing, and a least and a most demand", () => {
    const B =
      "Plant|Supply\nPax|40\nQua|50\n\nShop|Min demand|Max demand|Single source?\nNes|20|22|Yes\nOby|25|29|No";
    expect(read({ A: COSTS, B }).sites.slice(0, 2)).toEqual([
      "Nes: demand 20 capacity 22 single 1",
      "Oby: demand 25 capacity 29",
    ]);
  });

  test("a rate's parts are found beside a column of carriers", () => {
    const A =
      "From|To|Carrier|Linehaul|Fuel surcharge|Total rate\nPax|Nes|Rail|2|0.2|2.2\nPax|Oby|Road|4|0.5|4.5";
    expect(detected({ A, B: SITES }).model.objectives.map(({ name }) => name)).toEqual(["Total rate"]);
  });

  test.each(["Min shipment", "Minimum quantity", "Contracted volume"])("%s is no earlier plan", (heading) => {
    const A = `From|To|Cost|${heading}\nPax|Nes|1|0\nPax|Oby|2|9\nQua|Nes|3|0`;
    expect(read({ A, B: SITES }).lanes[1]).toBe("Pax → Oby: 2 minimum 9");
  });

  test("a column that only tells rows apart is owned up to", () => {
    const A = "From|To|Weight break|Cost\nPax|Nes|light|2\nPax|Nes|heavy|1\nQua|Oby|light|3";
    expect(codes(detected({ A, B: SITES }))).toEqual(["guessed-key"]);
  });

  test("a capacity comes before the current output", () => {
    const B = SITES.replace("Supply\nPax|40\nQua|50", "Current output|Capacity\nPax|9|40\nQua|9|50");
    expect(read({ A: COSTS, B }).sites).toEqual(AMOUNTS);
  });

  test("a list's limits, charges and ids", () => {
    const A =
      "Route ID|From|To|Rate|Min|Max|Set-up charge|Minimum order\nR1|Pax|Nes|1|2|30|90|5\nR2|Qua|Oby|4||-||";
    const { model } = detected({ A, B: SITES });
    expect(summaryOf(model).lanes).toEqual([
      "Pax → Nes: 1 capacity 30 minimum 2 if used 5 fixed 90",
      "Qua → Oby: 4",
    ]);
    expect(model.lanes.ids).toEqual(["R1", "R2"]);
  });

  test("coordinates in two tables give the distances", () => {
    const { model } = detected(
      "Plant|Lat|Lon|Capacity\nPax|0|0|9\nQua|0|90|9\n\nShop|Lat|Lon|Demand\nNes|90|0|4\nOby|0|180|5",
    );
    const quarters = [...model.objectives[0].coefficients].map((km) => km / ((6371 * Math.PI) / 2));
    expect(quarters).toEqual([1, 2, 1, 1].map((count) => expect.closeTo(count, 9)));
  });

  test("sites called Lon and MIN are sites", () => {
    const B = "Plant|Supply\nMIN|40\nQua|50\n\nShop|Demand\nLon|1\nNes|20\nOby|25";
    expect(read({ A: "|Lon|Nes|Oby\nMIN|1|2|3\nQua|4|5|6", B }).lanes).toHaveLength(6);
  });

  test("the signs beside a plan tell the supplies from the demands", () => {
    const { model } = detected(
      `${COSTS}\n\n|Nes|Oby|LHS||RHS\nPax|0|1|1|=|1\nQua|1|0|1|=|2\nLHS|1|1\n|<=|<=\nRHS|3|4`,
    );
    expect(summaryOf(model).sites).toEqual([
      "Nes: supply 3",
      "Oby: supply 4",
      "Pax: demand 1",
      "Qua: demand 2",
    ]);
  });

  test("tables of rules and of scenarios", () => {
    const { model, unused } = detected({
      A: `${COSTS}\n\n${SITES}`,
      B: "Rule|From|To|At most\nStrike|Pax|Nes|5\nBridge|Qua|Oby|6\n\nScenario|What|Site|Times\nBoom|demand|Nes|1.5",
    });
    expect([
      model.rules.map(({ atMost }) => atMost),
      model.scenarios.map(({ name }) => name),
      unused,
    ]).toEqual([[5, 6], ["Boom"], []]);
  });

  test("sheets that each hold a model are not joined", () => {
    const { proposals, model, unused } = detected({
      "Part a": `${COSTS}\n\n${SITES}`,
      "Part b": `${COSTS}\n\n${SITES.replace("Supply\nPax|40\nQua|50", "Supply|Fixed cost\nPax|40|70\nQua|50|80")}`,
    });
    expect([summaryOf(model), unused]).toEqual([{ lanes: LANES, sites: AMOUNTS }, []]);
    expect(proposals.map(({ setup }) => setup.name)).toEqual(["Part a", "Part b"]);
  });

  test.each([
    ["a lone limit", "Max plants open|1", "Max plants open", true],
    ["a lone rate", "Toll per truck|12", "Toll per truck", true],
    ["another figure", "Week|12", "Week", false],
    ["a table by month", "Shop|Jan|Feb\nNes|3|4\nOby|5|6", "Jan", false],
    ["a second table of the same costs", COSTS.replace("4", "9"), "Cost", true],
  ])("%s is named as unused", (_, more, heading, weighty) => {
    const { model, unused } = detected(`${COSTS}\n\n${SITES}\n\n\n${more}`);
    expect(summaryOf(model)).toEqual({ lanes: LANES, sites: AMOUNTS });
    expect(unused[0]).toMatchObject({ heading, weighty });
  });

  test("a table of the objectives on another sheet is named as unused", () => {
    const A = `${COSTS}\n\n${COSTS.replace("Cost", "CO2")}\n\n${SITES}`;
    expect(detected({ A, B: "Objective|Weight\nCost|3\nCO2|1" }).unused).toMatchObject([
      { range: "B!B2:B3" },
    ]);
  });

  test("a distance that only gives the cost is no objective, and its rate is no stray number", () => {
    const { model, unused } = detected(
      `Rate|2\n\nKm|Nes|Oby\nPax|1|2\nQua|3|4\n\nCost|Nes|Oby\nPax|2{B4*$B$1}|4\nQua|6|8{C5*$B$1}\n\n${SITES}`,
    );
    expect([model.objectives.map(({ name }) => name), unused]).toEqual([["Cost"], []]);
  });

  test("a zero among the costs is pointed out", () => {
    expect(codes(detected(`${COSTS.replace("3", "0")}\n\n${SITES}`))).toEqual(["free-lanes"]);
  });
});
