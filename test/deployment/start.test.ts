import { expect, test } from "@jest/globals";
import { readdirSync } from "node:fs";
import { download, startServing } from "../cli/support/ncpa";
import { scratchFolder } from "../cli/support/scratch";

const { folder: home } = scratchFolder();

test("npm start without Excel solves the example, and serves the add-in and a preview", async () => {
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  const { output, url, stop } = await startServing(["scripts/start.js", "--preview", "--port", "0"], { env });
  try {
    expect(output).toMatch(/3 depots[^]*85,707[^]*Cologne +Berlin[^]*Upload My Add-in/);
    expect(String((await download(url, "/manifest.xml")).body)).toContain(`${url}taskpane.html`);
    const preview = await fetch(/open the preview: (http:\/\/(localhost|127\.0\.0\.1):\S+)/.exec(output)![1]);
    expect(await preview.text()).toContain("NCPA");
    expect(readdirSync(home)).not.toContain(".office-addin-dev-certs");
  } finally {
    await stop();
  }
});
