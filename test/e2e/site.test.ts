import { afterAll, afterEach, beforeAll, expect, test } from "@jest/globals";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { localCertificate } from "../../src/cli/serve/certificate";
import { download, execute } from "../cli/support/ncpa";
import { scratchFolder } from "../cli/support/scratch";
import { Host } from "../../preview/host/host";
import { officeFile } from "../../preview/host/office-js";
import { listen, sendFile } from "../../preview/host/static-files";
import { drive } from "./pane/driver";
import { closeBrowser, closePanes } from "./support/pane";

const SUB_PATH = "/tools/R&D/ncpa/";
const OFFICE_JS = "https://appsforoffice.microsoft.com";

const { path, write } = scratchFolder();
const folder = path("site");
const site = (...args: string[]) => execute(process.execPath, ["scripts/site.js", ...args]);

let server: Server;
let origin: string;
let manifest: string;

beforeAll(async () => {
  server = createServer(await localCertificate(), ({ url = "" }, response) => {
    if (url.startsWith(SUB_PATH)) void sendFile(response, folder, url.slice(SUB_PATH.length).split("?")[0]);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  origin = `https://127.0.0.1:${(server.address() as AddressInfo).port}`;
  expect(await site(origin + SUB_PATH.slice(0, -1), folder)).toMatchObject({ status: 0 });
  manifest = readFileSync(path("site/manifest.xml"), "utf8");
});
afterEach(closePanes);
afterAll(closeBrowser);
afterAll(() => server.close().closeAllConnections());

/** Opens the page that the site's manifest names. */
function openSite(host: Host) {
  const url = /<SourceLocation DefaultValue="([^"]+)"/.exec(manifest)![1].replaceAll("&amp;", "&");
  return drive(host, { url, folder, browser: { ignoreHTTPSErrors: true } });
}

test("every address in the manifest and the help links is under the base URL, and is there", async () => {
  expect(manifest).not.toMatch(/&(?!amp;)/);
  const texts = manifest.replaceAll("&amp;", "&") + readFileSync(path("site/functions.json"), "utf8");
  const addresses = new Set(texts.match(/https:[^"#]+/g));
  expect(addresses).toContain(`${origin}${SUB_PATH}help.html`);
  for (const address of addresses) {
    expect(address.startsWith(origin + SUB_PATH)).toBe(true);
    expect((await download(origin, address.slice(origin.length))).status).toBe(200);
  }
});

test("the deployed add-in works, and contacts only its own folder and office.js", async () => {
  const host = new Host();
  const user = await openSite(host);
  await user.insertVaccines();
  await user.solve();
  await user.expectValues([410.30465, 4080.4908, 122.48836]);

  host.user.addSheet("Formulas");
  host.user.type("Formulas!A1", "=NCPA.DEFUZZ(25,29,37)");
  await host.calculated();
  expect(host.value("Formulas!A1")).toBe(30);

  const { requests, errors } = user.pane;
  const own = (url: string) => url.startsWith(origin + SUB_PATH);
  expect(requests.filter((url) => own(url) && url.endsWith(".wasm"))).not.toEqual([]);
  expect([...new Set(requests.filter((url) => !own(url)).map((url) => new URL(url).origin))]).toEqual([
    OFFICE_JS,
  ]);
  expect(errors).toEqual([]);
});

test("the page's policy stops inline scripts and requests to another origin", async () => {
  const other = await listen((_, response) => void response.end());
  try {
    const { page, pane } = await openSite(new Host());
    const ran = await page.evaluate(async (url) => {
      document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
      await fetch(url).catch(() => {});
      return "ran" in window;
    }, other.url);
    expect(ran).toBe(false);
    expect(pane.errors.join()).toMatch(/script-src[^]*connect-src/);
    expect(pane.blocked).toEqual([]);
  } finally {
    await other.close();
  }
});

test("a site for another cloud takes office.js from there, and from nowhere else", async () => {
  const cloud = "https://appsforoffice.gcch.cdn.office.net";
  const moved = path("gcc-high");
  expect(await site("https://example.com/", moved, "--cloud", "gcc-high")).toMatchObject({ status: 0 });
  const user = await drive(new Host(), {
    folder: moved,
    // The npm package's copy answers for that cloud's.
    prepare: ({ page }) =>
      page.route(`${cloud}/appsforoffice/**`, (route) => {
        const path = officeFile(route.request().url().replace(`${cloud}/appsforoffice`, OFFICE_JS));
        return path ? route.fulfill({ path }) : route.abort();
      }),
  });
  await user.insertVaccines();
  const { requests, errors } = user.pane;
  const origins = new Set(requests.map((url) => new URL(url).origin));
  expect([[...origins].slice(1), errors]).toEqual([[cloud], []]);
  expect(readFileSync(path("gcc-high/taskpane.html"), "utf8")).not.toContain(OFFICE_JS);
});

test.each([
  [["https://example.com/", "--cloud", "mars"], /one of public, gcc, gcc-high, dod, china/],
  [["https://example.com/", "--colud"], /Unknown option/],
  [[], /Give the address/],
  [["http://example.com/"], /HTTPS only/],
  [["https://example.com/ncpa/?v=2"], /no file name, query/],
  [["https://example.com/taskpane.html"], /no file name/],
])("a site for %j is refused", async (args, message) => {
  expect(await site(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a folder of other files is left alone", async () => {
  mkdirSync(path("documents"));
  write("documents/manifest.xml", "mine");
  expect((await site("https://example.com/", path("documents"))).status).toBe(2);
  expect(readdirSync(path("documents"))).toEqual(["manifest.xml"]);
});
