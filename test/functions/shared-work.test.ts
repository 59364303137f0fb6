import { expect, test } from "@jest/globals";
import { SharedWork } from "../../src/functions/shared-work";

function setUp(kept = 2) {
  const shared = new SharedWork<string>(kept);
  const jobs = [];
  const ask = (key) => {
    const caller = new AbortController();
    const work = (signal) =>
      new Promise<string>((resolve, reject) => jobs.push({ key, signal, resolve, reject }));
    return { answer: shared.get(key, caller.signal, work), cancel: () => caller.abort() };
  };
  return { jobs, ask };
}

test("callers share one piece of work, also after it is done", async () => {
  const { jobs, ask } = setUp();
  const [first, second] = [ask("a"), ask("a")];
  jobs[0].resolve("plan");
  expect(await Promise.all([first.answer, second.answer])).toEqual(["plan", "plan"]);
  first.cancel();
  expect(await ask("a").answer).toBe("plan");
  expect(jobs).toHaveLength(1);
});

test("one caller's cancelling leaves the work to the others", async () => {
  const { jobs, ask } = setUp();
  const [first, second] = [ask("a"), ask("a")];
  first.cancel();
  await expect(first.answer).rejects.toMatchObject({ name: "AbortError" });
  expect(jobs[0].signal.aborted).toBe(false);
  jobs[0].resolve("plan");
  expect(await second.answer).toBe("plan");
});

test("the last caller's cancelling stops the work, and its late failure does not touch the next", async () => {
  const { jobs, ask } = setUp();
  const first = ask("a");
  first.cancel();
  expect(jobs[0].signal.aborted).toBe(true);
  const next = ask("a");
  jobs[0].reject(new Error("stopped"));
  await expect(first.answer).rejects.toMatchObject({ name: "AbortError" });
  const joining = ask("a");
  jobs[1].resolve("plan");
  expect([await next.answer, await joining.answer, jobs.length]).toEqual(["plan", "plan", 2]);
});

test("a failure is not remembered", async () => {
  const { jobs, ask } = setUp();
  const first = ask("a");
  jobs[0].reject(new Error("crashed"));
  await expect(first.answer).rejects.toThrow("crashed");
  ask("a");
  expect(jobs).toHaveLength(2);
});

test("only the answers used last are kept, and work under way is never dropped", async () => {
  const { jobs, ask } = setUp(2);
  ask("slow");
  for (const key of ["a", "b", "a", "c"]) {
    const { answer } = ask(key);
    jobs.findLast((job) => job.key === key).resolve(key);
    await answer;
  }
  for (const key of ["slow", "a", "c", "b"]) ask(key);
  expect(jobs.map(({ key }) => key)).toEqual(["slow", "a", "b", "c", "b"]);
});
