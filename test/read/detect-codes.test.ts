import { describe, expect, test } from "@jest/globals";
import { detected, figuresOf } from "./books";

const AMOUNTS = { supply: [120, 95], demand: [80, 70, 55] };
const FREIGHT = [
  [4, 7, 9],
  [8, 3, 5],
];
const CO2 = [
  [9, 2, 3],
  [2, 7, 8],
];

describe("tableaux whose sites have codes", () => {
  const first = (from, to) =>
    `Freight\n|${to}|Supply\n${from[0]}|4|7|9|120\n${from[1]}|8|3|5|95\nDemand|80|70|55`;

  test.each(
    Object.entries({
      "with leading zeros": `${first(["007", "008"], "021|022|023")}\n\nCO2\n|021|022|023\n007|9|2|3\n008|2|7|8`,
      "with leading zeros, in another order": `${first(["007", "008"], "021|022|023")}\nCO2\n|023|021|022\n008|8|2|7\n007|3|9|2`,
      "among words, in another order": `${first(["=Depot", "007"], "x|Shop|012")}\n\nCO2\n|012|x|Shop\n007|8|2|7\n=Depot|3|9|2`,
    }),
  )("%s", (_, sheet) => {
    expect(figuresOf(detected(sheet).model)).toEqual({ ...AMOUNTS, tables: [FREIGHT, CO2] });
  });

  test("a header of words and codes ends the table above it", () => {
    const later = (title) => `${title}\n|x|Shop|012\nA|9|2|3\nB|2|7|8`;
    const { model } = detected([first(["A", "B"], "x|Shop|012"), later("CO2"), later("Time")].join("\n"));
    expect(figuresOf(model)).toEqual({ ...AMOUNTS, tables: [FREIGHT, CO2, CO2] });
  });

  test("one source", () => {
    const { model } = detected(
      "Freight\n|021|022|Supply\n007|4|7|120\nDemand|50|70\n\nCO2\n|021|022\n007|9|2",
    );
    expect(figuresOf(model).tables).toEqual([[[4, 7]], [[9, 2]]]);
  });

  test("one source, with the titles in the corners", () => {
    const { model } = detected("Freight|201|202|Supply\n101|4|7|120\nDemand|50|70\n\nCO2|201|202\n101|9|2");
    expect(figuresOf(model).tables).toEqual([[[4, 7]], [[9, 2]]]);
  });

  test("the codes around an empty plan for one source are no costs", () => {
    const { model } = detected("Freight\n|201|202|Supply\n101|4|7|120\nDemand|50|70\n\nPlan\n|201|202\n101");
    expect(figuresOf(model).tables).toEqual([[[4, 7]]]);
  });

  test("a closed lane beside the first name that is a word", () => {
    const { model } = detected("Freight|N|E|S|Supply\n4711|4|7|9|120\nLyon|-|3|5|95\nDemand|80|70|55");
    expect(model.sites.names.slice(0, 2)).toEqual(["4711", "Lyon"]);
    expect(figuresOf(model)).toEqual({ ...AMOUNTS, tables: [[FREIGHT[0], [null, 3, 5]]] });
  });
});

describe("lane lists whose sites have codes", () => {
  test("codes among words", () => {
    const { model } = detected({
      Lanes: "From|To|Freight\n007|101|4\n007|102|7\n007|Shop|9\nM|101|8\nM|102|3\nM|Shop|5",
      Sites: "Plant|Supply\n007|120\nM|95\n\nMarket|Demand\n101|80\n102|70\nShop|55",
    });
    expect(figuresOf(model)).toEqual({ ...AMOUNTS, tables: [FREIGHT] });
  });

  test("closed lanes to a code do not end the list", () => {
    const { model } = detected({
      Lanes: "From|To|Freight\nA|North|4\nA|East|7\nA|102|-\nB|North|-\nB|East|-\nB|102|5",
      Sites: "Plant|Supply\nA|120\nB|95\n\nMarket|Demand\nNorth|80\nEast|70\n102|55",
    });
    expect(figuresOf(model).tables).toEqual([
      [
        [4, 7, null],
        [null, null, 5],
      ],
    ]);
  });

  test("both sides numbered from 1, in tables side by side", () => {
    const { model } = detected({
      Lanes: "From|To|Freight\n1|1|4\n1|2|7\n1|3|9\n2|1|8\n2|2|3\n2|3|5",
      Sites: "Plant|Supply||Market|Demand\n1|120||1|80\n2|95||2|70\n|||3|55",
    });
    expect(figuresOf(model)).toEqual({ ...AMOUNTS, tables: [FREIGHT] });
  });
});
