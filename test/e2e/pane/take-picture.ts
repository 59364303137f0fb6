// Takes the manual's picture from the built add-in in the browser preview: npm run picture
import { startPreview } from "../../../preview/server";
import { newPage, quitBrowser } from "../support/browser";

const server = await startPreview();
try {
  const { page } = await newPage(new URL(server.url).origin, {
    viewport: { width: 1440, height: 940 },
    deviceScaleFactor: 1.25,
  });
  await page.goto(server.url);
  const pane = page.frameLocator("iframe");
  await pane.getByRole("button", { name: /^Paper mills example/ }).click();
  await pane.getByRole("button", { name: "Solve", exact: true }).click();
  await pane.getByRole("heading", { name: "Best compromise found" }).hover();
  await pane.getByRole("button", { name: "Put the map on a sheet" }).waitFor();
  await page.getByRole("application").getByText("€85,707").first().waitFor();
  await page.screenshot({ path: "docs/images/pane.png", animations: "disabled" });
} finally {
  await quitBrowser();
  await server.close();
}
