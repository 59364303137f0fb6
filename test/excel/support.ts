import { afterEach, jest } from "@jest/globals";
import { describeFault, type Fault } from "../../src/excel/faults";
import { DEFAULT_OPTIONS } from "../../src/model/problem";
import { parseArea } from "../../src/cells/address";
import type { Area } from "../../src/cells/book";
import type { Report } from "../../src/report/report";
import type { LaneTable, Setup } from "../../src/read/setup";
import { Host } from "../../preview/host/host";
import { closeAddins, startAddin, type AddinOptions } from "../../preview/host/node-addin";

afterEach(closeAddins);

export function area(address: string): Area {
  return parseArea(address)!;
}

export async function open(host = new Host(), options?: AddinOptions) {
  const addin = await startAddin(host, options);
  return { host, user: host.user, addin, session: addin.session };
}

/**
 * Two tableaux. The least cost is 10·1 + 5·3 + 15·2 = 55: North sends 10 to Ayr and 5 to Cork, South 15 to Bath.
 */
export function depots(): Host {
  const rows = [
    ["Cost", "Ayr", "Bath", "Cork", "Supply"],
    ["North", 1, 4, 3, 20],
    ["South", 5, 2, 6, 20],
    ["Demand", 10, 15, 5],
    [],
    ["Time", "Ayr", "Bath", "Cork"],
    ["North", 7, 1, 4],
    ["South", 2, 8, 3],
  ];
  return Host.fromBook({ sheets: [{ name: "Data", rows }], names: [] });
}

function tableau(values: string, sources: string, destinations: string): LaneTable {
  return {
    layout: "tableau",
    values: area(values),
    sources: area(sources),
    destinations: area(destinations),
  };
}

export const COST = {
  name: "Cost",
  sense: "min",
  s: 0.9,
  t: 0.3,
  values: tableau("Data!B2:D3", "Data!A2:A3", "Data!B1:D1"),
} as const;
export const TIME = { ...COST, name: "Time", values: tableau("Data!B7:D8", "Data!A7:A8", "Data!B6:D6") };

export function depotSetup(objectives: Setup["objectives"] = [COST, TIME]): Setup {
  return structuredClone({
    name: "Depots",
    supply: [{ values: area("Data!E2:E3"), names: area("Data!A2:A3") }],
    demand: [{ values: area("Data!B4:D4"), names: area("Data!B1:D1") }],
    objectives,
    options: DEFAULT_OPTIONS,
  });
}

export function plainReport(rows: Report["blocks"][number]["rows"], rest: Partial<Report> = {}): Report {
  return {
    name: "Plan",
    blocks: [{ top: 0, left: 0, rows }],
    formats: [],
    columnWidths: [],
    charts: [],
    gridlines: true,
    ...rest,
  };
}

/** The address of the cell beside the nth row with a label, on the model's sheet. */
export function beside(host: Host, label: string, nth = 0, sheet = "Model Depots"): string {
  const labels = host
    .values(`'${sheet}'!A1:A200`)
    .flatMap(([cell], row) => (cell === label ? [row + 1] : []));
  return `'${sheet}'!B${labels[nth]}`;
}

export function rowOf(address: string): string {
  return address.replace(/[A-Z]+(\d+)$/, "$1:$1");
}

export function faultOf(work: Promise<unknown>): Promise<Fault> {
  return work.then(() => Promise.reject(new Error("It did not fail.")), describeFault);
}

export const AWKWARD_NAMES = [
  "=Depot",
  "+44",
  "1-2",
  "007",
  "<b>",
  "O'Hare",
  "'quoted",
  "TRUE",
  "#N/A",
  "-",
  "@x",
  "50%",
];

/** Loads modules afresh, as a second person's page would. */
export async function anotherPage<Module>(load: () => Promise<Module>): Promise<Module> {
  let module!: Module;
  await jest.isolateModulesAsync(async () => void (module = await load()));
  return module;
}
