import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { BUILT_ADDIN } from "../../preview/host/built-addin";
import { listen, sendFile, type LoopbackServer } from "../../preview/host/static-files";
import { newPage, quitBrowser } from "./support/browser";

// The host plays Windows only, so the other builds of office.js are taken just as far as they go without Excel.

let server: LoopbackServer;

beforeAll(async () => {
  server = await listen(({ url }, response) => void sendFile(response, BUILT_ADDIN, url.split("?")[0]));
});
afterAll(() => Promise.all([quitBrowser(), server.close()]));

const blankPage = () => newPage(new URL(server.url).origin, {});
const paneOn = (platform: string) =>
  `${server.url}taskpane.html?_host_Info=Excel$${platform}$16.00$en-US$$$$3#&_xdm_Info=talk|pane|${server.url}`;

test("under the page's policy, office.js for the Mac gets as far as calling Excel", async () => {
  const { page, blocked, errors } = await blankPage();
  await page.addInitScript(
    "window.webkit = { messageHandlers: { Agave: { postMessage: () => (window.called = true) } } }",
  );
  await page.goto(paneOn("Mac"));
  await page.waitForFunction(() => "called" in window);
  expect([errors, blocked]).toEqual([[], []]);
});

test("under the page's policy, office.js for the web gets as far as asking about a host that it does not know", async () => {
  const { page, blocked, errors } = await blankPage();
  // An empty page stands in for Microsoft's question, so that it is never answered.
  await page.route(/AgaveErrorUX/, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await Promise.all([page.waitForResponse(/AgaveErrorUX/), page.goto(paneOn("Web"))]);
  expect([errors, blocked]).toEqual([[], []]);
});
