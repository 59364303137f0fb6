import type { Certificate } from "./certificate";

/** What to tell the user once the add-in is served at `url`. */
export function sideloadingSteps(url: string, { temporary }: Certificate): string {
  const steps = [
    `Open ${url} in your browser${temporary ? " and accept its warning: the certificate was made for this run" : ""}.`,
    `Save the manifest: ${url}manifest.xml`,
    "In a workbook, choose Home > Add-ins > More Settings > Upload My Add-in, and pick that file.",
    "Choose Home > Plan Shipments. If the browser asks, let Excel reach your local network.",
  ];
  const trust =
    'For a certificate that browsers and desktop Excel trust, run "npx office-addin-dev-certs install" first.';
  return [
    `The add-in is served at ${url}taskpane.html`,
    "",
    "To sideload it into Excel on the web:",
    ...steps.map((step, k) => `  ${k + 1}. ${step}`),
    ...(temporary ? [trust] : []),
    "",
  ].join("\n");
}
