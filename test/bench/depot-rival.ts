// The benchmark's networks in the strong formulation, solved by HiGHS. It shares no code with the product.
import loadHighs from "highs";
import type { NetworkProblem } from "../../src/model/problem";

const highs = await loadHighs();

type Terms = [column: number, coefficient: number][];
type Row = [terms: Terms, lower: number, upper: number];

export interface Rival {
  columns: [lower: number, upper: number, integer: 0 | 1][];
  rows: Row[];
  objectives: Terms[];
}

/** Every lane to a customer is bounded by its demand times the depot's decision, and the open depots cover demand. */
export function strongFormulation({ sites, lanes, objectives }: NetworkProblem): Rival {
  const byName = new Map(sites.map((site) => [site.name, site]));
  const depots = sites.filter(({ fixed }) => fixed);
  const open = new Map(depots.map(({ name }, k) => [name, lanes.length + k]));
  const [leaving, arriving] = (["from", "to"] as const).map((end) => {
    const terms = new Map(sites.map(({ name }): [string, Terms] => [name, []]));
    lanes.forEach((lane, k) => terms.get(lane[end])!.push([k, 1]));
    return (name: string) => terms.get(name)!;
  });
  const rows = sites.flatMap(({ name, supply, demand, capacity }): Row[] => {
    if (supply) return [[leaving(name), -Infinity, supply as number]];
    if (demand) return [[arriving(name), demand as number, demand as number]];
    return [
      [[...leaving(name), ...arriving(name).map(([k]): Terms[0] => [k, -1])], 0, 0],
      [[...leaving(name), [open.get(name)!, -(capacity as number)]], -Infinity, 0],
    ];
  });
  lanes.forEach(({ from, to }, k) => {
    if (open.has(from))
      rows.push([
        [
          [k, 1],
          [open.get(from)!, -(byName.get(to)!.demand as number)],
        ],
        -Infinity,
        0,
      ]);
  });
  const total = sites.reduce((sum, { demand }) => sum + ((demand as number) ?? 0), 0);
  rows.push([depots.map(({ name, capacity }) => [open.get(name)!, capacity as number]), total, Infinity]);
  return {
    columns: [
      ...lanes.map((): Rival["columns"][0] => [0, Infinity, 0]),
      ...depots.map((): Rival["columns"][0] => [0, 1, 1]),
    ],
    rows,
    objectives: objectives.map(({ name }) =>
      [...lanes.map(({ values }) => values![name]), ...depots.map(({ fixed }) => fixed![name])].map(
        (rate, k) => [k, rate as number],
      ),
    ),
  };
}

export interface Settings {
  presolve: "on" | "off";
  time_limit?: number;
}

export function minimise(
  { columns, rows }: Omit<Rival, "objectives">,
  cost: Terms,
  settings: Settings,
  start?: Float64Array,
) {
  const size = { numCols: columns.length, numRows: rows.length };
  const colCost = new Float64Array(columns.length);
  for (const [k, rate] of cost) colCost[k] += rate;
  const starts = [0];
  for (const [terms] of rows) starts.push(starts.at(-1)! + terms.length);
  const entries = rows.flatMap(([terms]) => terms);
  const data = {
    ...{ ...size, colCost, integrality: Int32Array.from(columns, (column) => column[2]) },
    ...{ colLower: columns.map((column) => column[0]), colUpper: columns.map((column) => column[1]) },
    ...{ rowLower: rows.map((row) => row[1]), rowUpper: rows.map((row) => row[2]) },
    matrix: {
      format: "csr" as const,
      ...size,
      starts,
      indices: entries.map(([k]) => k),
      values: entries.map(([, a]) => a),
    },
  };
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 1e-6, ...settings });
    if (start) model.setSolution({ colValue: start });
    const proved = model.run().modelStatus === highs.constants.modelStatus.optimal;
    const bound = Number(model.info.get("mip_dual_bound"));
    return { cost: model.getObjectiveValue(), bound, proved, values: model.getSolution().colValue };
  });
}

function valueOf(terms: Terms, values: Float64Array): number {
  return terms.reduce((sum, [k, rate]) => sum + rate * values[k], 0);
}

/** Each stage starts from the one before. */
function inTurn(program: Omit<Rival, "objectives">, costs: Terms[], settings: Settings): Float64Array {
  const rows = [...program.rows];
  let values: Float64Array | undefined;
  for (const cost of costs) {
    ({ values } = minimise({ ...program, rows }, cost, settings, values));
    rows.push([cost, -Infinity, valueOf(cost, values) + 1e-6]);
  }
  return values!;
}

/** The payoff table with its ties broken, the compromise for s = 0.9 and t = 0.3, and its second phase. */
export function wholeMethod(rival: Rival, settings: Settings): { score: number; values: number[] } {
  const { objectives } = rival;
  const payoff = objectives.map((own) => {
    const values = inTurn(rival, [own, ...objectives.filter((other) => other !== own)], settings);
    return objectives.map((terms) => valueOf(terms, values));
  });
  const [alpha, beta, gamma] = [0, 1, 2].map((k) => rival.columns.length + k);
  const rows = [...rival.rows];
  for (const other of [beta, gamma])
    rows.push([
      [
        [alpha, 1],
        [other, -1],
      ],
      0,
      Infinity,
    ]);
  const sum: Terms = [];
  objectives.forEach((terms, p) => {
    const best = payoff[p][p];
    const range = Math.max(...payoff.map((row) => row[p])) - best;
    for (const [degree, factor, most] of [
      [alpha, 1, 1],
      [beta, 0.9, 0.9],
      [gamma, -0.7, 0.3],
    ])
      rows.push([[...terms, [degree, factor * range]], -Infinity, best + most * range]);
    sum.push(...terms.map(([k, rate]): Terms[0] => [k, (1000 * rate) / range]));
  });
  const score: Terms = [
    [alpha, -1000],
    [beta, -1000],
    [gamma, 1000],
  ];
  const columns = [...rival.columns, ...score.map((): Rival["columns"][0] => [0, 1, 0])];
  const values = inTurn({ columns, rows }, [score, sum], settings);
  return { score: -valueOf(score, values) / 1000, values: objectives.map((terms) => valueOf(terms, values)) };
}
