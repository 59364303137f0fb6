import { expect, test } from "@jest/globals";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "saxen";
import { execute } from "../cli/support/ncpa";
import { BUILT_ADDIN } from "../../preview/host/built-addin";

const BASE_URL = "https://localhost:3000/";

interface Element {
  name: string;
  parent: string;
  attributes: Record<string, string>;
}

function parse(xml: string) {
  const elements: Element[] = [];
  const open: string[] = [];
  new Parser()
    .on("warn", (error) => {
      throw error;
    })
    .on("openTag", (name, attributes) => {
      elements.push({ name, parent: open.at(-1) ?? "", attributes: attributes() });
      open.push(name);
    })
    .on("closeTag", () => open.pop())
    .write(xml)
    .end();
  return elements;
}

const elements = parse(readFileSync(join(BUILT_ADDIN, "manifest.xml"), "utf8"));
const named = (name: string) => elements.filter((element) => element.name === name);
const resources = elements.filter(({ parent }) => parent.startsWith("bt:"));
const resource = (id: string) => resources.find(({ attributes }) => attributes.id === id);
const valueOf = ({ attributes }: Element) =>
  attributes.DefaultValue ?? resource(attributes.resid)!.attributes.DefaultValue;
const fileOf = (url: string) => join(BUILT_ADDIN, url.replace(BASE_URL, ""));

test("Microsoft's tool reads it as an Excel task pane of the package's version", async () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  // The tool does not load inside jest.
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")
    .then((manifest) => console.log(JSON.stringify(manifest)))`;
  const { stdout } = await execute(process.execPath, ["--input-type=commonjs", "--eval", script]);
  expect(JSON.parse(stdout)).toMatchObject({
    // Office knows an installed add-in by its id, so this must never change.
    id: "2976fe3c-3744-44ff-82eb-1b82ac975b6f",
    version: `${version}.0`,
    hosts: ["Workbook"],
    officeAppType: "TaskPaneApp",
    permissions: "ReadWriteDocument",
  });
});

test("every resource id leads to a resource of the right kind, and every resource is used", () => {
  const kinds: Record<string, string> = {
    "bt:Image": "bt:Images",
    Description: "bt:LongStrings",
    ...Object.fromEntries(["Label", "Title", "Namespace"].map((name) => [name, "bt:ShortStrings"])),
  };
  const uses = elements.filter(({ attributes }) => attributes.resid);
  for (const { name, attributes } of uses) {
    expect([attributes.resid, resource(attributes.resid)?.parent]).toEqual([
      attributes.resid,
      kinds[name] ?? "bt:Urls",
    ]);
  }
  const used = new Set(uses.map(({ attributes }) => attributes.resid));
  expect(resources.map(({ attributes }) => attributes.id).sort()).toEqual([...used].sort());
});

test("ids and texts are within Office's lengths", () => {
  for (const element of resources) {
    expect(element.attributes.id.length).toBeLessThanOrEqual(32);
    expect(valueOf(element).length).toBeLessThanOrEqual(element.parent === "bt:LongStrings" ? 250 : 125);
  }
});

test("every address is a file of the build", () => {
  const urls = elements
    .map(({ attributes }) => attributes.DefaultValue)
    .filter((value) => value?.includes("://"));
  expect(urls).toContain(`${BASE_URL}functions.json`);
  expect(urls.filter((url) => !url.startsWith(BASE_URL) || !existsSync(fileOf(url)))).toEqual([]);
});

test("every icon has the size that it is declared with", () => {
  const ribbon = named("bt:Image").filter(({ attributes }) => attributes.size);
  const icons: [Element, number][] = [
    [named("IconUrl")[0], 32],
    [named("HighResolutionIconUrl")[0], 64],
    ...ribbon.map((icon): [Element, number] => [icon, Number(icon.attributes.size)]),
  ];
  for (const [icon, size] of icons) {
    const png = readFileSync(fileOf(valueOf(icon)));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  }
});

test("the pane, the button and the functions share one long-lived runtime", () => {
  const [runtime] = named("Runtime");
  const pages = named("SourceLocation").filter(({ parent }) => parent === "Page" || parent === "Action");
  expect([...pages, ...named("FunctionFile")].map(({ attributes }) => attributes.resid)).toEqual(
    Array(3).fill(runtime.attributes.resid),
  );
  expect(runtime.attributes.lifetime).toBe("long");
  expect(named("TaskpaneId")).toEqual([]);
  expect(named("Set").map(({ attributes }) => `${attributes.Name} ${attributes.MinVersion}`)).toEqual([
    "SharedRuntime 1.1",
    "ExcelApi 1.12",
  ]);
  expect(valueOf(named("Namespace")[0])).toBe("NCPA");
});
