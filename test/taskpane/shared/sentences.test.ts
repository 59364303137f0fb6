import { expect, test } from "@jest/globals";
import { numbersFor } from "../../../src/taskpane/shared/numbers";
import { sayingFor, sayNotices } from "../../../src/taskpane/shared/sentences";

const overview = {
  sites: ["Dock 1.5", "Dock 1.5 (2.5 t)", "Rome"],
  modes: [],
  products: ["2.5"],
  objectives: [{ name: "PM2.5" }],
};
const german = sayingFor(overview, numbersFor({ name: "de-DE" }));
const english = sayingFor(overview, numbersFor({ name: "en-US" }));

test.each([
  ["Cost lies between 306.041 and 520.", "Cost lies between 306,041 and 520."],
  ["1,200 lanes ship 12,345.5 units.", "1.200 lanes ship 12.345,5 units."],
  ["Points 1, 200 and 3 gain 1.5e-7.", "Points 1, 200 and 3 gain 1,5e-7."],
  ["Dock 1.5 (2.5 t) ships 1.5 of PM2.5.", "Dock 1.5 (2.5 t) ships 1,5 of PM2.5."],
  ["2.5 ships 2.55, not 12.5.", "2.5 ships 2,55, not 12,5."],
  ['"4.5 kg" is not [100,200,300.5].', '"4.5 kg" is not [100,200,300.5].'],
])("%s", (sentence, inGerman) => {
  expect([english(sentence), german(sentence)]).toEqual([sentence, inGerman]);
});

test("a notice about a cell is left as it is", () => {
  const notices = [{ message: "It costs 0.5." }, { message: "0.5 is typed.", cell: "Data!A1" }];
  expect(sayNotices(notices, german).map(({ message }) => message)).toEqual([
    "It costs 0,5.",
    "0.5 is typed.",
  ]);
});
