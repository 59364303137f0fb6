import { afterAll, afterEach, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { denseProblem } from "../../support/problems";
import { tableauBook } from "../../support/tableau-book";
import { closeBrowser, closePanes, openPane } from "../support/pane";
import { calculate } from "./calculate";

const SMALL = "=NCPA.SOLVE({30;40},{20,25},,{1,2;5,3})";
const PLAN = [[[20, 10], [0, 15]]]; // prettier-ignore
const unavailable = (message: RegExp) => [[[{ error: "#N/A", message: expect.stringMatching(message) }]]];

/** A search in whole units that takes all the time that it is given. */
const longSolve = (name: string, seconds: number) =>
  `=NCPA.${name}(BJ3:BJ62,B63:BI63,"whole units; timeLimit=${seconds}",B3:BI62,B67:BI126,B131:BI190)`;
const largeHost = () => Host.fromBook(tableauBook(denseProblem(60, "random")).book);
const wasmRequested = (page) =>
  page.context().waitForEvent("requestfinished", (request) => request.url().endsWith(".wasm"));

afterEach(closePanes);
afterAll(closeBrowser);

test("a worker or its WebAssembly that fails to load gives a message, and the next call works", async () => {
  const host = new Host();
  const { page, requests } = await openPane(host);
  expect(await calculate(host, ["=NCPA.DEFUZZ(1)"])).toEqual([[[1]]]);
  // The parser of formulas comes on first need too, which is here.
  await page.context().route(/\.js$/, (route) => route.abort());
  expect(await calculate(host, ["=NCPA.DEFUZZ({1,2})"])).toEqual(unavailable(/could not be loaded.*F2/));
  await page.context().unroute(/\.js$/);
  expect(await calculate(host, ["=NCPA.DEFUZZ({1,2})"])).toEqual([[[1, 2]]]);
  expect(requests.filter((url) => url.endsWith(".wasm"))).toEqual([]);
  for (const pattern of [/\.js$/, /\.wasm$/]) {
    await page.context().route(pattern, (route) => route.abort());
    expect(await calculate(host, [SMALL])).toEqual(unavailable(/could not load its solver.*F2/));
    await page.context().unroute(pattern);
  }
  expect(await calculate(host, [SMALL])).toEqual(PLAN);
});

test("a read that Excel refuses gives a message, and one during an edit waits for its end", async () => {
  const host = new Host();
  host.user.type("A1", 7);
  const { session, page } = await openPane(host);
  await page.getByRole("button", { name: /^Find my tables/ }).waitFor();
  session.failSync(1);
  expect(await calculate(host, ["=NCPA.DEFUZZ(A1)"])).toEqual(unavailable(/^Excel could not finish/));
  session.beforeSync = () => {
    session.beforeSync = undefined;
    host.user.editCell(true);
    setTimeout(() => host.user.editCell(false), 500);
  };
  expect(await calculate(host, ["=NCPA.DEFUZZ(A1)"])).toEqual([[[7]]]);
});

test("a solve goes on while one formula waits for it, and stops when none does", async () => {
  const host = largeHost();
  const { page, session } = await openPane(host);
  const solving = wasmRequested(page);
  host.user.type("CA1", longSolve("OBJECTIVES", 3));
  host.user.type("CA100", longSolve("SOLVE", 3));
  await solving;
  host.user.clear("CA100");
  await host.calculated();
  expect(session.functions.cancelled).toEqual(["SOLVE"]);
  expect(host.spill("CA1")[5].slice(0, 3)).toEqual(["Status", "Feasible", "Gap"]);
  expect(page.workers()).toHaveLength(1);

  const [worker] = page.workers();
  const ended = worker.waitForEvent("close");
  await worker.evaluate(() =>
    addEventListener("message", ({ data }) => data.path?.[0] === "open" && console.log("asked")),
  );
  const asked = page.waitForEvent("console", (message) => message.text() === "asked");
  host.user.type("CA1", longSolve("OBJECTIVES", 600));
  await asked;
  host.user.type("CA1", SMALL);
  await ended;
  await host.calculated();
  expect([host.spill("CA1")]).toEqual(PLAN);
});

test("a worker that dies without a word leaves no formula busy", async () => {
  const host = new Host();
  const { page } = await openPane(host);
  expect(await calculate(host, ["=NCPA.SOLVE(1,1,,1)"])).toEqual([[[1]]]);
  await page.workers()[0].evaluate(() => addEventListener("message", () => close()));
  expect(await calculate(host, [SMALL])).toEqual(unavailable(/stopped unexpectedly/));
  expect(await calculate(host, [SMALL])).toEqual(PLAN);
});
