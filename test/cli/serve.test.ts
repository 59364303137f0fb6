import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { createCA, createCert } from "mkcert";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { connect } from "node:tls";
import { download, NCPA, ncpa, startServing } from "./support/ncpa";
import { scratchFolder } from "./support/scratch";

const { path, write } = scratchFolder();

function serve(home: string, ...flags: string[]) {
  mkdirSync(path(home), { recursive: true });
  const env = { ...process.env, HOME: path(home), USERPROFILE: path(home) };
  return startServing([NCPA, "serve", "--port", "0", ...flags], { env });
}

let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve("home");
});
afterAll(() => server.stop());

test("the manifest and the help links name the port in use, and all that they name is served", async () => {
  const manifest = await download(server.url, "/manifest.xml");
  const metadata = await download(server.url, "/functions.json");
  const addresses = new Set(`${manifest.body}${metadata.body}`.match(/https:[^"#]+/g));
  expect(addresses).toContain(`${server.url}taskpane.html`);
  for (const address of addresses) {
    expect(address.startsWith(server.url)).toBe(true);
    expect((await download(server.url, new URL(address).pathname)).status).toBe(200);
  }
  expect(metadata.headers["access-control-allow-origin"]).toBe("*");
});

test("Office's query string is ignored, and nothing outside the site is served", async () => {
  const page = await download(server.url, "/taskpane.html?_host_Info=Excel$Win32$16.01$en-US");
  expect(page.headers["content-type"]).toMatch(/^text\/html/);
  for (const outside of ["/../cli/ncpa.mjs", "/..%2fcli/ncpa.mjs", "/icons", "/%"]) {
    expect((await download(server.url, outside)).status).toBe(404);
  }
});

test("it gives the steps to sideload, and installs no certificate", () => {
  expect(server.output).toMatch(/accept its warning[^]*Upload My Add-in[^]*office-addin-dev-certs install/);
  expect(readdirSync(path("home"))).toEqual([]);
});

test("it uses the certificate that is named, or that Office's tool has installed", async () => {
  const ca = await createCA({
    organization: "Test",
    countryCode: "ZZ",
    state: "A",
    locality: "B",
    validity: 1,
  });
  const { cert, key } = await createCert({ ca, domains: ["localhost"], validity: 1 });
  mkdirSync(path("developer/.office-addin-dev-certs"), { recursive: true });
  const certPath = write("developer/.office-addin-dev-certs/localhost.crt", cert);
  const keyPath = write("developer/.office-addin-dev-certs/localhost.key", key);
  for (const [home, ...flags] of [["developer"], ["home", "--cert", certPath, "--key", keyPath]]) {
    const { url, output, stop } = await serve(home, ...flags);
    try {
      const socket = connect({
        host: "127.0.0.1",
        port: Number(new URL(url).port),
        rejectUnauthorized: false,
      });
      await once(socket, "secureConnect");
      const shown = socket.getPeerCertificate().fingerprint;
      socket.destroy();
      expect(shown).toBe(new X509Certificate(cert).fingerprint);
      expect(output).not.toContain("warning");
    } finally {
      await stop();
    }
  }
});

test("a port in use and a bad certificate are bad usage", async () => {
  const busy = await ncpa("serve", "--port", new URL(server.url).port);
  expect(busy).toMatchObject({ status: 2, stderr: expect.stringMatching(/is in use.*--port/) });
  const junk = write("junk.pem", "junk");
  const bad = await ncpa("serve", "--port", "0", "--cert", junk, "--key", junk);
  expect(bad).toMatchObject({ status: 2, stderr: expect.stringContaining("not a PEM certificate") });
});
