import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Where add-ins load office.js from. */
export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The npm package's copy of that folder. */
export const OFFICE_FOLDER = dirname(
  createRequire(import.meta.url).resolve("@microsoft/office-js/dist/office.js"),
);

/** The file that answers an address on the CDN, if there is one. */
export function officeFile(url: string): string | undefined {
  const { href } = new URL(url);
  const file = href.startsWith(OFFICE_CDN) ? join(OFFICE_FOLDER, href.slice(OFFICE_CDN.length)) : undefined;
  return file && existsSync(file) ? file : undefined;
}
