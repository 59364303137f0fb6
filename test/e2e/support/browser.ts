import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { officeFile } from "../../../preview/host/office-js";
import { findBrowser } from "./find-browser";

/** Keeps the browser itself, as well as its pages, off the network. */
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

let launched: Promise<Browser> | undefined;

async function launch(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath)
    throw new Error("No Chrome, Edge or Chromium was found. npm test gets one, or set NCPA_BROWSER.");
  return chromium.launch({ executablePath, args: OFFLINE });
}

export interface WatchedPage {
  page: Page;
  /** Every address that the page and its workers asked for. */
  requests: string[];
  /** Those of them that were neither its own origin nor office.js, and were refused. */
  blocked: string[];
  /** Uncaught errors, and breaches of the content security policy. */
  errors: string[];
}

/** A page that can reach one origin, and office.js as the npm package has it. */
export async function newPage(origin: string, options: BrowserContextOptions): Promise<WatchedPage> {
  const context = await (await (launched ??= launch())).newContext(options);
  const watched: WatchedPage = { page: await context.newPage(), requests: [], blocked: [], errors: [] };
  context.on("request", (request) => watched.requests.push(request.url()));
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      const url = route.request().url();
      const path = officeFile(url);
      if (!path) watched.blocked.push(url);
      return path ? route.fulfill({ path }) : route.abort();
    },
  );
  watched.page.on("pageerror", (error) => watched.errors.push(error.message));
  watched.page.on("console", (message) => {
    if (/Content Security Policy/i.test(message.text())) watched.errors.push(message.text());
  });
  return watched;
}

export async function quitBrowser(): Promise<void> {
  const browser = launched;
  launched = undefined;
  await (await browser)?.close();
}
