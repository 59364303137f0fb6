import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { hasDesktopExcel, openInExcel, SIDELOADED_MANIFEST } from "./desktop-excel.js";
import { DIST, ROOT } from "./paths.js";
import { enableTypeScript, ensureReady } from "./ready.js";
import { run } from "./run.js";

const EXAMPLE = "assets/examples/paper-mills.xlsx";
const USUAL_PORT = 3000;

function readFlags() {
  const { values } = parseArgs({ options: { preview: { type: "boolean" }, port: { type: "string" } } });
  const port = values.port === undefined ? undefined : Number(values.port);
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65_535)) {
    throw new Error("--port must be a whole number from 0 to 65534.");
  }
  return { preview: values.preview, port };
}

/** Starts a server on the port asked for; with none asked, on the usual one or else on any that is free. */
function onPort(asked, usual, start) {
  return asked === undefined ? start(usual).catch(() => start(0)) : start(asked);
}

async function serve(port, certificate) {
  const { serveAddin } = await import("../src/cli/serve/server.ts");
  return onPort(port, USUAL_PORT, (number) => serveAddin(join(DIST, "addin"), number, certificate));
}

/** The only path that changes the trust store, since Excel accepts no untrusted certificate. */
async function startInExcel(port) {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  const server = await serve(port, await getHttpsServerOptions());
  writeFileSync(SIDELOADED_MANIFEST, server.manifest);
  if ((await openInExcel()) !== 0) {
    server.close();
    throw new Error("The add-in could not be sideloaded.");
  }
  console.log(`\nThe add-in is served at ${server.url}. In Excel, choose Home > Plan Shipments.`);
  console.log('"npm stop" takes it out of Excel again.');
}

async function startPreview(port) {
  const { localCertificate } = await import("../src/cli/serve/certificate.ts");
  const { sideloadingSteps } = await import("../src/cli/serve/steps.ts");
  const previewServer = await import("../preview/server.ts");
  console.log(`Solving the example, ${EXAMPLE}\n`);
  const status = await run(process.execPath, [join(DIST, "cli/ncpa.mjs"), "solve", EXAMPLE]);
  if (status !== 0) throw new Error("The example could not be solved.");

  const certificate = await localCertificate();
  const { url } = await serve(port, certificate);
  const preview = await onPort(port && port + 1, USUAL_PORT + 1, (number) =>
    previewServer.startPreview({ port: number, workbook: join(ROOT, EXAMPLE) }),
  );
  console.log(`\n${sideloadingSteps(url, certificate)}`);
  console.log(`To try it without Excel, open the preview: ${preview.url}`);
}

try {
  const { preview, port } = readFlags();
  await ensureReady(["addin", "cli"]);
  await enableTypeScript();
  const inExcel = !preview && hasDesktopExcel();
  if (!inExcel && !preview) console.log("No desktop Excel was found on this computer.");
  if (!inExcel) await startPreview(port);
  else {
    await startInExcel(port).catch((error) => {
      console.error(`${error.message}\nShowing the preview instead.\n`);
      return startPreview(port);
    });
  }
  console.log("Press Ctrl+C to stop.");
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
