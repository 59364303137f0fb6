import type { BrowserContextOptions, Page } from "playwright-core";
import type { Message } from "../../../preview/host/api/events";
import { BUILT_ADDIN, builtFunctions } from "../../../preview/host/built-addin";
import { bundle } from "../../../preview/host/bundle";
import type { Host } from "../../../preview/host/host";
import type { AddinOptions } from "../../../preview/host/node-addin";
import { Session } from "../../../preview/host/session";
import { listen, sendFile, type LoopbackServer } from "../../../preview/host/static-files";
import { newPage, quitBrowser, type WatchedPage } from "./browser";
import type { ShellWindow } from "./page-shell";

export interface PaneOptions extends AddinOptions {
  /** The pane on a small laptop by default. */
  viewport?: { width: number; height: number };
  /** Further settings of the browser, such as `forcedColors`. */
  browser?: BrowserContextOptions;
  /** The built add-in to serve, and the path, such as `/tools/ncpa/`, to serve it under. */
  folder?: string;
  path?: string;
  /** The pane's address, if the test serves it itself. */
  url?: string;
  /** Runs before the page loads: the place to route requests, or to set up the session. */
  prepare?(pane: Pane): unknown;
}

export interface Pane extends WatchedPage {
  session: Session;
  /** Throws if the add-in asked for anything that the host does not model. */
  close(): Promise<void>;
}

const open = new Set<Pane>();
let shellScript: Promise<string> | undefined;

function serve(folder: string, path: string): Promise<LoopbackServer> {
  return listen((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    if (pathname.startsWith(path)) void sendFile(response, folder, pathname.slice(path.length));
    else response.writeHead(404).end();
  });
}

async function connect(page: Page, session: Session): Promise<void> {
  await page.exposeFunction("hostExecute", (body: string, flags: number) => session.execute(body, flags));
  await page.exposeFunction("hostUnknown", (what: string) => session.unknown(what));
  shellScript ??= bundle(new URL("./page-shell.ts", import.meta.url));
  await page.addInitScript(
    `window.hostEnvironment = ${JSON.stringify(session.environment)};\n${await shellScript}`,
  );
}

function push({ page, errors }: WatchedPage, messages: Message[]): void {
  page
    .evaluate((entries) => (window as unknown as ShellWindow).hostPush(entries), messages)
    .catch((error) => page.isClosed() || errors.push(String(error)));
}

/** Opens the built add-in in a browser, with the real office.js talking to this host. */
export async function openPane(host: Host, options: PaneOptions = {}): Promise<Pane> {
  const {
    user = host.user,
    folder = BUILT_ADDIN,
    path = "/",
    viewport = { width: 350, height: 378 },
  } = options;
  const functions = options.functions ?? builtFunctions(folder);
  const server = options.url ? undefined : await serve(folder, path);
  const url = new URL(options.url ?? `${path}taskpane.html`, server?.url);
  const watched = await newPage(url.origin, {
    viewport,
    locale: options.locale ?? "en-US",
    ...options.browser,
  });
  const session = new Session(host.workbook, user.person, { ...options, functions }, (messages) =>
    push(watched, messages),
  );
  const pane: Pane = {
    ...watched,
    session,
    close: async () => {
      if (!open.delete(pane)) return;
      try {
        session.close();
      } finally {
        await Promise.all([watched.page.context().close(), server?.close()]);
      }
    },
  };
  open.add(pane);
  await connect(pane.page, session);
  await options.prepare?.(pane);
  await pane.page.goto(url.href);
  await pane.page.evaluate("Office.onReady().then(() => {})");
  return pane;
}

/** For `afterEach`. */
export async function closePanes(): Promise<void> {
  const outcomes = await Promise.allSettled([...open].map((pane) => pane.close()));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** For `afterAll`. */
export async function closeBrowser(): Promise<void> {
  try {
    await closePanes();
  } finally {
    await quitBrowser();
  }
}
