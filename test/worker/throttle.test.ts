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

test("a better plan always passes, since nothing may follow it for a long while", () => {
  const passed = [];
  const report = throttled(
    ({ search }) => passed.push(search?.value),
    () => 0,
  );
  for (const value of [undefined, undefined, 90, 90, 80, 80])
    report({ step: "Solving", done: 0, search: value && { value } } as never);
  expect(passed).toEqual([undefined, 90, 80]);
});
