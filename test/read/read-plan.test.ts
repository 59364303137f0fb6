import { describe, expect, test } from "@jest/globals";
import { findPlan, planFromMatrix } from "../../src/read/read-plan";
import { setupAreas } from "../../src/read/setup";
import { bookFrom, detected, refusals } from "./books";

const DATA = "|North|East|South|Supply\nKöln|4|7|x|120\nLyon|8|3|5|95\nDemand|80|70|55";
const { model, setup } = detected(DATA);
const PLAN = [
  { source: 0, destination: 0, amount: 80 },
  { source: 0, destination: 2, amount: 5 },
  { source: 1, destination: 1, amount: -2.5 },
];

describe("a user's plan keeps closed lanes and negative amounts", () => {
  test.each(
    Object.entries({
      "a tableau": "|North|East|South\nKöln|80|0|5\nLyon|-|-2.5|",
      "in another order, with totals":
        "|East|South|North|Total\nLyon|-2.5|||-2.5\nKöln||5|80|85\nTotal|-2.5|5|80",
      transposed: "|Köln|Lyon\nNorth|80|0\nEast|0|-2.5\nSouth|5|0",
      "bare numbers": "80|0|5\n0|-2.5|0",
      "a list": "From|To|Quantity|Cost\nLyon|East|-2.5|1\nKöln|North|80|320\nKöln|South|5|0",
    }),
  )("%s", (_, text) => {
    expect(findPlan(bookFrom(text), model)).toEqual(PLAN);
  });

  test("under the model's own tables", () => {
    const book = bookFrom(`${DATA}\n\n|North|East|South\nKöln|80|0|5\nLyon|0|-2.5|0`);
    expect(findPlan(book, model, setupAreas(setup))).toEqual(PLAN);
  });

  test("as JSON", () => {
    expect(
      planFromMatrix(
        [
          [80, 0, "5"],
          [null, -2.5, 0],
        ],
        model,
      ),
    ).toEqual(PLAN);
  });
});

test("what is no plan is refused", () => {
  expect(refusals(() => findPlan(bookFrom(DATA), model, setupAreas(setup)))).toEqual(["no-plan"]);
  expect(refusals(() => findPlan(bookFrom("|North|East|Sud\nKöln|80|0|5\nLyon|0|[1,2]|0"), model))).toEqual([
    "unknown-name D1",
    "not-a-number C3",
  ]);
  expect(refusals(() => planFromMatrix([[1, 2, 3], [1]], model))).toEqual(["wrong-shape plan[1]"]);
  expect(refusals(() => planFromMatrix({}, model))).toEqual(["wrong-shape plan"]);
});
