import type { IncomingMessage, ServerResponse } from "node:http";
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { BUILT_ADDIN } from "./host/built-addin";
import { bundle } from "./host/bundle";
import { Host } from "./host/host";
import { OFFICE_CDN, OFFICE_FOLDER } from "./host/office-js";
import { listen, send, sendFile, type LoopbackServer } from "./host/static-files";
import { Desk } from "./desk";

export interface PreviewOptions {
  /** Any free port by default. */
  port?: number;
  /** The built add-in. */
  folder?: string;
  /** The path of an .xlsx file to start with. It is never written to. */
  workbook?: string;
}

const PAGE = new URL("./page/", import.meta.url);
const LARGEST_BODY = 50_000_000;

/** Other sites may link to the preview, but may not read it, frame it or act in it, even under a name of their own. */
function isOwn({ headers, socket, url }: IncomingMessage): boolean {
  const { host, origin = `http://${host}`, "sec-fetch-site": site = "none" } = headers;
  const named = host === `127.0.0.1:${socket.localPort}` || host === `localhost:${socket.localPort}`;
  return named && origin === `http://${host}` && (url === "/" || site === "none" || site === "same-origin");
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= LARGEST_BODY) chunks.push(chunk);
  if (size > LARGEST_BODY) throw new Error(`The preview takes at most ${LARGEST_BODY / 1e6} MB.`);
  return Buffer.concat(chunks);
}

async function openDesk(file: string | Uint8Array, name: string, folder: string): Promise<Desk> {
  const host = await Host.open(file).catch((cause) => {
    throw new Error(`${name} could not be opened as an .xlsx workbook.`, { cause });
  });
  host.workbook.name = name;
  return new Desk(host, folder);
}

/** The built page, with the shell before office.js, and office.js from this server. */
async function panePage(folder: string): Promise<string> {
  const html = await readFile(join(folder, "taskpane.html"), "utf8");
  return html
    .replace("<script", '<script src="/shell.js"></script><script')
    .replace(OFFICE_CDN, "/office-js/");
}

class Preview {
  constructor(
    public desk: Desk,
    readonly scripts: Record<string, string>,
  ) {}

  async get({ pathname, searchParams }: URL, response: ServerResponse): Promise<void> {
    const { folder, host } = this.desk;
    const [, top, rest] = /^\/([^/]*)\/?(.*)$/.exec(pathname) ?? [];
    if (pathname in this.scripts) return send(response, pathname, this.scripts[pathname]);
    if (pathname === "/addin/taskpane.html") return send(response, pathname, await panePage(folder));
    if (top === "addin") return sendFile(response, folder, rest);
    if (top === "office-js") return sendFile(response, OFFICE_FOLDER, rest);
    if (top === "notifications") return this.desk.connect(searchParams.get("page") ?? "", response);
    if (top !== "download") return sendFile(response, fileURLToPath(PAGE), top || "index.html");
    response.setHeader(
      "content-disposition",
      `attachment; filename*=UTF-8''${encodeURIComponent(host.workbook.name)}`,
    );
    send(response, ".xlsx", await host.save());
  }

  async post({ pathname, searchParams }: URL, body: Buffer): Promise<object> {
    const session = this.desk.session(searchParams.get("page") ?? "");
    if (pathname === "/order") return this.desk.answer(JSON.parse(body.toString()));
    if (pathname === "/batch" && session)
      return session.execute(body.toString(), Number(searchParams.get("flags")));
    if (pathname !== "/open") throw new Error("There is no such request.");
    const old = this.desk;
    this.desk = await openDesk(body, searchParams.get("name") ?? "Book1.xlsx", old.folder);
    old.close();
    return {};
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isOwn(request)) return void response.writeHead(403).end("The preview answers only its own page.");
    response.setHeader("content-security-policy", "frame-ancestors 'self'");
    try {
      const url = new URL(request.url ?? "", "http://127.0.0.1");
      if (request.method !== "POST") await this.get(url, response);
      else send(response, ".json", JSON.stringify(await this.post(url, await readBody(request))));
    } catch (error) {
      response.writeHead(400, { "content-type": "text/plain; charset=utf-8" }).end((error as Error).message);
    }
  }
}

/** Serves the built pane beside a view of the host's sheets, on this machine only. */
export async function startPreview({
  port,
  folder = BUILT_ADDIN,
  workbook,
}: PreviewOptions = {}): Promise<LoopbackServer> {
  const desk = workbook ? await openDesk(workbook, basename(workbook), folder) : new Desk(new Host(), folder);
  const preview = new Preview(desk, {
    "/page.js": await bundle(new URL("main.tsx", PAGE)),
    "/shell.js": await bundle(new URL("frame-shell.ts", PAGE)),
  });
  return listen((request, response) => void preview.handle(request, response), port);
}
