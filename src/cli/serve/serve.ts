import { fileURLToPath } from "node:url";
import { usageError } from "../exit";
import { localCertificate, readCertificate } from "./certificate";
import { serveAddin } from "./server";
import { sideloadingSteps } from "./steps";

export interface ServeFlags {
  port: number;
  cert?: string;
  key?: string;
}

export async function serve({ port, cert, key }: ServeFlags): Promise<void> {
  if (!cert !== !key) throw usageError("Give --cert and --key together.");
  const certificate = cert && key ? await readCertificate(cert, key) : await localCertificate();
  // The build puts the add-in beside the folder of the command's own bundles.
  const { url } = await serveAddin(fileURLToPath(new URL("../addin", import.meta.url)), port, certificate);
  process.stdout.write(`${sideloadingSteps(url, certificate)}\nPress Ctrl+C to stop.\n`);
}
