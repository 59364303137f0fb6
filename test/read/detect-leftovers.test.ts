import { expect, test } from "@jest/globals";
import { detected, figuresOf } from "./books";

const FREIGHT = "Freight\n|N|E|S|Supply\nA|4|7|9|120\nB|8|3|5|95\nDemand|80|70|55";

test.each(["Reduced costs", "Shadow prices", "Dual values"])("%s are no objective", (title) => {
  const { model, notices } = detected(`${FREIGHT}\n\n${title}\n|N|E|S\nA|0|1|0\nB|8|0|0`);
  expect(model.objectives.map(({ name }) => name)).toEqual(["Freight"]);
  expect(notices).toMatchObject([{ code: "left-out", cell: "Sheet1!B9:D10" }]);
});

test("a lone table of reduced costs is the objective", () => {
  expect(detected(FREIGHT.replace("Freight", "Reduced cost")).model.objectives).toHaveLength(1);
});

test("an unheaded plan that leaves its last source idle is no problem of its own", () => {
  const header = "|N|E|S|W|Tarjonta";
  const { model, proposals } = detected({
    Sheet1: `${header}\nA|59|45|63|5|172\nB|0|0|0|42|42\nC|0|0|0|0|0\nKysyntä|59|45|63|47`,
    Sheet2: `Freight\n${header}\nA|4|10|8|21|172\nB|3|8|18|21|170\nC|11|4|14|9|243\nKysyntä|59|45|63|47`,
  });
  expect(proposals).toHaveLength(1);
  expect(figuresOf(model)).toEqual({
    supply: [172, 170, 243],
    demand: [59, 45, 63, 47],
    tables: [
      [
        [4, 10, 8, 21],
        [3, 8, 18, 21],
        [11, 4, 14, 9],
      ],
    ],
  });
});
