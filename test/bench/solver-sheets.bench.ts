// Other people's Solver sheets, from a folder: `npm run bench -- solver-sheets FOLDER`. It needs LibreOffice.
// Each optimum is held against GLPK's. LibreOffice then calculates the workbook twice: with our plan in its cells,
// where every constraint must hold and the target must be ours, and at a random point, where every cell must agree.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DOMParser, XMLSerializer } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { boxAddress, parseBox } from "../../src/cells/address";
import type { Book } from "../../src/cells/book";
import { openArchive } from "../../src/files/xlsx/archive";
import { parseXlsx } from "../../src/files/xlsx/read-xlsx";
import { readWorkbookPart } from "../../src/files/xlsx/workbook-part";
import { openEngine } from "../../src/methods/engine";
import { InputError } from "../../src/model/notice";
import { findModels, openModel } from "../../src/read/open-book";
import type { SolverSetup } from "../../src/read/setup";
import { definitionOf } from "../../src/read/solver/read-solver";
import { readRows } from "../../src/read/solver/rows";
import { cellPlan, type CellPlan, type SheetModel } from "../../src/read/solver/sheet-model";
import { loadGlpk } from "../../src/solver/glpk";
import { seeded } from "../support/problems";

const SECONDS = 3;
const glpk = await loadGlpk();
const near = (a: number, b: number) => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b));

/** GLPK's least value of the target times `sign`, from the rows as they were read; null if it finds no plan. */
function secondOpinion(book: Book, sheet: string, sign: number): { least: number; proved: boolean } | null {
  const { lower, upper, integer, rows, target } = readRows(book, definitionOf(book, sheet));
  const columns = Array.from(lower, (least, k) => ({
    cost: 0,
    lower: least,
    upper: upper[k],
    whole: integer[k] === 1,
  }));
  target?.variables.forEach((variable, k) => (columns[variable].cost = sign * target.coefficients[k]));
  const written = rows.map(({ left, relation, right }) => {
    const terms = new Map(Array.from(left.variables, (variable, k) => [variable, left.coefficients[k]]));
    right.variables.forEach((variable, k) =>
      terms.set(variable, (terms.get(variable) ?? 0) - right.coefficients[k]),
    );
    const bound = right.constant - left.constant;
    return {
      terms: [...terms],
      lower: relation === "<=" ? -Infinity : bound,
      upper: relation === ">=" ? Infinity : bound,
    };
  });
  const solution = glpk.solve({ columns, rows: written }, SECONDS);
  if (solution.status === "infeasible" || !solution.values) return null;
  const least = solution.values.reduce(
    (sum, value, k) => sum + value * columns[k].cost,
    sign * (target?.constant ?? 0),
  );
  return { least, proved: solution.status === "optimal" };
}

/** The file with other numbers in some cells, and no saved value for any formula. */
async function refilled(bytes: Buffer, blocks: CellPlan["blocks"]): Promise<Uint8Array> {
  const parts = unzipSync(bytes);
  for (const { name, part } of (await readWorkbookPart("", await openArchive("", bytes))).sheets) {
    const xml = new DOMParser().parseFromString(strFromU8(parts[part]), "text/xml");
    const [data] = xml.getElementsByTagName("sheetData");
    const child = (parent, tag: string, r: string, order: (r: string) => number) => {
      const next = Array.from<Element>(parent.getElementsByTagName(tag)).find(
        (each) => order(each.getAttribute("r")!) >= order(r),
      );
      if (next?.getAttribute("r") === r) return next;
      const made = parent.insertBefore(xml.createElementNS(data.namespaceURI, tag), next ?? null);
      made.setAttribute("r", r);
      return made;
    };
    for (const formula of Array.from(data.getElementsByTagName("f")))
      for (const value of Array.from(formula.parentElement!.getElementsByTagName("v")))
        value.parentNode!.removeChild(value);
    for (const { area, values } of blocks.filter(({ area }) => area.sheet === name)) {
      values.forEach((numbers, r) => {
        const row = child(data, "row", `${area.top + r + 1}`, Number);
        numbers.forEach((number, c) => {
          const address = boxAddress({ top: area.top + r, left: area.left + c, height: 1, width: 1 });
          const cell = child(row, "c", address, (other) => parseBox(other)!.left);
          cell.removeAttribute("t");
          cell.textContent = "";
          cell.appendChild(xml.createElementNS(data.namespaceURI, "v")).textContent = `${number}`;
        });
      });
    }
    parts[part] = strToU8(new XMLSerializer().serializeToString(xml));
  }
  // LibreOffice too would wait to be asked.
  parts["xl/workbook.xml"] = strToU8(strFromU8(parts["xl/workbook.xml"]).replace('calcMode="manual"', ""));
  return zipSync(parts, { level: 1 });
}

const scratch = mkdtempSync(join(tmpdir(), "ncpa-bench-"));
const verdicts = new Map<string, string>();
const seen = new Set<string>();
const recalculations: {
  file: string;
  path: string;
  book: Book;
  plans: [SolverSetup, CellPlan][];
  isPlan: boolean;
}[] = [];
const random = seeded(1);
const folder = process.argv[2];

for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
  /\.xls[xm]$/i.test(name),
)) {
  const bytes = readFileSync(join(folder, file));
  if (seen.size === seen.add(bytes.toString("base64")).size) continue;
  const book = await parseXlsx(file, bytes);
  const plans: [SolverSetup, CellPlan][] = [];
  for (const { setup } of await findModels(book)) {
    if (setup.kind !== "solver") continue;
    try {
      const model = (await openModel(book, { ...setup, options: { timeLimit: SECONDS } })) as SheetModel;
      const outcome = (await openEngine(model)).solve();
      const sign = model.objectives[0].sense === "max" ? -1 : 1;
      const theirs = secondOpinion(book, setup.sheet, sign);
      let verdict = theirs ? "WRONG: GLPK finds a plan" : "no plan, and none by GLPK";
      if (outcome.status !== "infeasible") {
        plans.push([setup, cellPlan(model, outcome.shipments)!]);
        const ours = sign * outcome.objectives[0].value;
        const better = [theirs?.least, sign * (model.solver.held ?? NaN)].some(
          (other) => other! < ours && !near(other!, ours),
        );
        if (outcome.status === "feasible") verdict = "stopped by the time limit, and says so";
        else if (better || (theirs?.proved && !near(ours, theirs.least))) verdict = "WRONG: another optimum";
        else
          verdict = theirs?.proved
            ? "optimal, as by GLPK"
            : "optimal; GLPK ran out of time and found no better";
      }
      verdicts.set(`${file} ${setup.sheet}`, verdict);
    } catch (error) {
      verdicts.set(
        `${file} ${setup.sheet}`,
        error instanceof InputError ? `refused: ${error.faults[0].code}` : `WRONG: ${error}`,
      );
    }
  }
  for (const isPlan of plans.length > 0 ? [true, false] : []) {
    const blocks = plans
      .flatMap(([, plan]) => plan.blocks)
      .map(({ area, values }) => ({
        area,
        values: isPlan ? values : values.map((row) => row.map(() => 1 + 9 * random())),
      }));
    const path = join(scratch, `${recalculations.length}.xlsx`);
    writeFileSync(path, await refilled(bytes, blocks));
    recalculations.push({ file, path, book, plans, isPlan });
  }
}

const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, "profile"))}`;
const paths = recalculations.map(({ path }) => path);
execFileSync(
  "soffice",
  [profile, "--headless", "--convert-to", "xlsx", "--outdir", join(scratch, "out"), ...paths],
  { stdio: "ignore" },
);
let confirmed = 0;
for (const [k, { file, book, plans, isPlan }] of recalculations.entries()) {
  const { sheets } = await parseXlsx(file, readFileSync(join(scratch, "out", `${k}.xlsx`)));
  const again = { ...book, sheets: book.sheets.map((sheet, s) => ({ ...sheet, rows: sheets[s].rows })) };
  for (const [setup, { target }] of plans) {
    // Reading the model again holds every formula against LibreOffice's value.
    const fault = await openModel(again, setup).then(
      (model) =>
        isPlan &&
        target &&
        !near((model as SheetModel).solver.held ?? NaN, target.value) &&
        "the plan does not hold",
      String,
    );
    if (fault) verdicts.set(`${file} ${setup.sheet}`, `WRONG in LibreOffice: ${fault}`);
    else confirmed += Number(isPlan);
  }
}
rmSync(scratch, { recursive: true });

const all = [...verdicts.values()];
for (const verdict of new Set(all.sort()))
  console.log(String(all.filter((each) => each === verdict).length).padStart(5), verdict);
console.log(`${confirmed} plans hold in LibreOffice.`);
for (const [sheet, verdict] of verdicts)
  if (!verdict.startsWith("optimal")) console.log(`${sheet}: ${verdict}`);
if (all.some((verdict) => verdict.startsWith("WRONG"))) process.exitCode = 1;
