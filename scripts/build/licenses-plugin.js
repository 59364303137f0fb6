import { LicenseWebpackPlugin } from "license-webpack-plugin";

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
    renderLicenses: (packages) =>
      packages
        .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
        .map(describe)
        .join("\n"),
  });
}
