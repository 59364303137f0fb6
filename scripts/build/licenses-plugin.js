import { LicenseWebpackPlugin } from "license-webpack-plugin";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.js";

const PREFACE = `NCPA for Excel includes the packages below.
glpk.js holds the GNU Linear Programming Kit (https://www.gnu.org/software/glpk/), under the same licence.

`;

function describe({ name, packageJson, licenseId, licenseText }) {
  const { version, repository, homepage } = packageJson;
  const source = repository?.url ?? repository ?? homepage;
  const heading = `${name} ${version}\nLicence: ${licenseId}\nSource: ${source}`;
  return `${"=".repeat(78)}\n${heading}\n\n${licenseText?.trim() ?? ""}\n`;
}

/** Writes the licence of every package that ends up in a bundle. */
export function licensesPlugin() {
  return new LicenseWebpackPlugin({
    outputFilename: "third-party-licenses.txt",
    perChunkOutput: false,
    // The icons declare the MIT licence but ship no copy, so Microsoft's text comes from a sister package.
    licenseTextOverrides: {
      "@fluentui/react-icons": readFileSync(join(ROOT, "node_modules/@griffel/core/LICENSE.md"), "utf8"),
    },
    renderLicenses: (packages) =>
      PREFACE +
      packages
        .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
        .map(describe)
        .join("\n"),
  });
}
