// Finding and reading a long list of lanes: `npm run bench -- finding [release=FOLDER]`.
// FOLDER is a checkout of the first release, whose finder is then timed on the same cells.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Book } from "../../src/cells/book";
import { proposeModels } from "../../src/read/detect";
import { readModel } from "../../src/read/read-model";
import type { NetworkSetup, Setup } from "../../src/read/setup";

const RUNS = 7;
const SOURCES = 100;
const CARRIERS = ["North Line", "Blue Freight"];

type Reader = (book: Book) => { objectives: { coefficients: Float64Array }[] };

/** A list with two objectives, and the sum of each. An export has lane ids and two carriers too. */
function listOf(lanes: number, isExport: boolean): { book: Book; sums: number[] } {
  const carriers = isExport ? CARRIERS : [""];
  const names = (noun: string, count: number) => Array.from({ length: count }, (_, k) => `${noun} ${k + 1}`);
  const [plants, shops] = [names("Plant", SOURCES), names("Shop", lanes / SOURCES / carriers.length)];
  const rows: (string | number)[][] = [
    ["From", "To", "Cost", "CO2", ...(isExport ? ["Carrier", "Lane ID"] : [])],
  ];
  const sums = [0, 0];
  for (const from of plants) {
    for (const to of shops) {
      for (const carrier of carriers) {
        const values = [1 + ((rows.length * 7919) % 97), 1 + ((rows.length * 104_729) % 89)];
        values.forEach((value, p) => (sums[p] += value));
        rows.push([from, to, ...values, ...(isExport ? [carrier, `L${rows.length}`] : [])]);
      }
    }
  }
  const sheets = [
    { name: "Lanes", rows },
    { name: "Plants", rows: [["Plant", "Supply"], ...plants.map((name) => [name, 900])] },
    { name: "Shops", rows: [["Shop", "Demand"], ...shops.map((name) => [name, 20])] },
  ];
  return { book: { sheets, names: [] }, sums };
}

/** Each reader's median milliseconds of CPU. They take turns, so that a busy machine slows all alike. */
function timed(readers: Reader[], lanes: number, isExport: boolean): number[] {
  const { book, sums } = listOf(lanes, isExport);
  const times = readers.map((): number[] => []);
  for (let run = 0; run < RUNS; run++) {
    readers.forEach((read, k) => {
      globalThis.gc?.();
      const start = process.cpuUsage();
      const { objectives } = read(book);
      const { user, system } = process.cpuUsage(start);
      assert.deepEqual(
        objectives.map(({ coefficients }) => coefficients.reduce((sum, value) => sum + value)),
        sums,
      );
      times[k].push((user + system) / 1000);
    });
  }
  return times.map((all) => all.sort((a, b) => a - b)[RUNS >> 1]);
}

const readers: Reader[] = [(book) => readModel(book, proposeModels(book)[0].setup as Setup | NetworkSetup)];
const release = process.argv.find((argument) => argument.startsWith("release="))?.slice("release=".length);
if (release) {
  const load = (file: string) => import(pathToFileURL(resolve(release, "src/sheets/read", file)).href);
  const [{ detectSetups }, earlier] = await Promise.all([load("detect.ts"), load("read-model.ts")]);
  readers.push((book) => earlier.readModel(book, detectSetups(book)[0].setup));
}

for (const isExport of [false, true]) {
  // The first release refuses a lane that two carriers serve.
  const rivals = isExport ? readers.slice(0, 1) : readers;
  const [large, small] = [200_000, 20_000].map((lanes) => timed(rivals, lanes, isExport));
  const against = large[1]
    ? `; ${(large[0] / large[1]).toFixed(2)}× that release's ${large[1].toFixed(0)} ms`
    : "";
  console.log(
    `${isExport ? "With ids and carriers" : "Plain list"}: 20,000 lanes ${small[0].toFixed(0)} ms, ` +
      `200,000 lanes ${large[0].toFixed(0)} ms (${(large[0] / small[0]).toFixed(1)}×)${against}`,
  );
}
