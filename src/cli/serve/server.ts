import { once } from "node:events";
import type { RequestListener } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError } from "../../model/notice";
import type { Certificate } from "./certificate";
import { siteFiles } from "./site-files";

export interface AddinServer {
  /** With its closing slash. */
  url: string;
  manifest: Buffer;
  close(): void;
}

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

/** Answers from memory, so that no request can reach a file outside the site. */
function answerFrom(files: Map<string, Buffer>): RequestListener {
  return ({ method, url = "" }, response) => {
    const name = url.split("?")[0].slice(1) || "help.html";
    const file = files.get(name);
    if (method !== "GET" && method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (!file) return void response.writeHead(404).end("Not found");
    response.writeHead(200, {
      "Content-Type": CONTENT_TYPES[extname(name)] ?? "application/octet-stream",
      "Content-Length": file.length,
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      // Excel on the web fetches functions.json from its own origin.
      "Access-Control-Allow-Origin": "*",
      ...(name === "manifest.xml" && { "Content-Disposition": "attachment" }),
    });
    response.end(file);
  };
}

/** Serves the built add-in to this computer alone. Port 0 takes any that is free. */
export async function serveAddin(
  folder: string,
  port: number,
  { cert, key }: Certificate,
): Promise<AddinServer> {
  const server = createServer({ cert, key }).listen(port, "127.0.0.1");
  await once(server, "listening").catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be used (${code})`;
    throw new InputError([{ code: "port", message: `Port ${port} ${cause}. Choose another with --port.` }]);
  });
  const close = (): void => server.close().closeAllConnections();
  try {
    const url = `https://localhost:${(server.address() as AddressInfo).port}/`;
    const files = await siteFiles(folder, url);
    server.on("request", answerFrom(files));
    return { url, manifest: files.get("manifest.xml")!, close };
  } catch (error) {
    close();
    throw error;
  }
}
