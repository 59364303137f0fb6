import { expect, test } from "@jest/globals";
import { throttled } from "../../src/worker/throttle";

test("progress passes at once, and then ten times a second", () => {
  const passed = [];
  let time = 0;
  const report = throttled(
    ({ done }) => passed.push(done),
    () => time,
  );
  for (; time < 350; time++) report({ step: "Solving", done: time });
  expect(passed).toEqual([0, 100, 200, 300]);
});
