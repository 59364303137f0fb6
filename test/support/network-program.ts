// A network written out from its raw problem, in crisp numbers, as docs/networks.md defines it.
import type { NetworkProblem } from "../../src/model/problem";
import { highsMinimum, sparse, type Program, type SparseRow } from "./highs";

type Terms = SparseRow["terms"];

const sum = (columns: number[], factor = 1): Terms => columns.map((column) => [column, factor]);

/** Null when a shortage cannot be settled, for lack of any plan. */
export function networkProgram(problem: NetworkProblem): Program | null {
  const { sites, lanes, objectives, products = [""], rules = [] } = problem;
  const {
    supply = "atMost",
    demand = "atLeast",
    method = "neutrosophic",
    wholeUnits = false,
  } = problem.options ?? {};
  const of = (cell, product: string) => (typeof cell === "object" && cell !== null ? cell[product] : cell);
  const [down, up] = [Math.floor, Math.ceil].map(
    (round) => (amount: number) => (wholeUnits ? round(amount) : amount),
  );
  const columns: Program["columns"] = [];
  const rows: SparseRow[] = [];
  const costs: number[][] = objectives.map(() => []);
  const column = (lower: number, upper: number, whole = wholeUnits) => {
    for (const cost of costs) cost.push(0);
    return columns.push({ lower, upper, whole }) - 1;
  };
  const charge = (on: number[], values, product: string) =>
    objectives.forEach(({ name }, p) => on.forEach((c) => (costs[p][c] += of(values?.[name], product) ?? 0)));
  const bound = (on: number[], least, most) => {
    if (least || typeof most === "number")
      rows.push({ terms: sum(on), lower: up(least ?? 0), upper: down(most ?? Infinity) });
  };

  const supplies = sites.flatMap((site) => products.map((product) => down(of(site.supply, product) ?? 0)));
  const most = supplies.reduce((a, b) => a + b);
  /** A yes/no column without which `on` carries nothing, and with which it carries from `least` to the total supply. */
  const gate = (on: number[], least = 0, yes = column(0, 1, true)) => {
    rows.push({ terms: [...sum(on), [yes, -most]], upper: 0 });
    if (least) rows.push({ terms: [...sum(on), [yes, -least]], lower: 0 });
    return yes;
  };
  const used = new Map(
    sites.filter(({ singleSource }) => singleSource).map(({ name }): [string, number[]] => [name, []]),
  );
  const opened: number[] = [];

  const [arriving, leaving] = [0, 1].map(
    () => new Map(sites.map(({ name }) => [name, products.map((): number[] => [])])),
  );
  const ruled = rules.map((): number[] => []);
  for (const lane of lanes) {
    const load = products.flatMap((product, k) => {
      if (Object.values(lane.values ?? {}).some((cell) => typeof of(cell, product) !== "number")) return [];
      const y = column(0, Infinity);
      charge([y], lane.values, product);
      leaving.get(lane.from)![k].push(y);
      arriving.get(lane.to)![k].push(y);
      const own = { ...lane, product };
      rules.forEach((rule, r) => {
        if (
          ["from", "to", "mode", "product"].every(
            (key) => !rule[key] || [rule[key]].flat().includes(own[key]),
          )
        )
          ruled[r].push(y);
      });
      return y;
    });
    if (load.length > 0) bound(load, lane.minimum, lane.capacity);
    if (!lane.fixed && !lane.minimumIfUsed && !used.has(lane.to)) continue;
    const yes = gate(load, lane.minimumIfUsed as number);
    charge([yes], lane.fixed, "");
    used.get(lane.to)?.push(yes);
  }
  for (const inbound of used.values()) bound(inbound, 0, 1);
  rules.forEach(({ atLeast, atMost }, r) => bound(ruled[r], atLeast, atMost));

  const demands: { delivered: number; amount: number }[] = [];
  for (const site of sites) {
    const open = site.fixed ? column(Number(site.open ?? 0), Number(site.open ?? 1), true) : -1;
    const volume = products.flatMap((product, k) => {
      const [s, d] = [of(site.supply, product), of(site.demand, product)];
      const closed = site.open === false;
      const supplied =
        s === undefined || closed ? column(0, 0) : column(supply === "exactly" && open < 0 ? s : 0, down(s));
      const delivered = column(0, d === undefined ? 0 : demand === "atLeast" ? Infinity : down(d));
      const inbound = arriving.get(site.name)![k];
      rows.push({
        terms: [...sum([supplied, ...inbound]), ...sum([delivered, ...leaving.get(site.name)![k]], -1)],
        lower: 0,
        upper: 0,
      });
      if (open >= 0 && s && supply === "exactly")
        rows.push({
          terms: [
            [supplied, 1],
            [open, -s],
          ],
          lower: 0,
        });
      if (closed) bound(inbound, 0, 0);
      if (d > 0) demands.push({ delivered, amount: down(d) });
      if (d !== undefined && (demand === "atLeast" || demand === "exactly")) {
        const allowed = Object.values(site.shortage ?? {}).some(
          (cell) => typeof of(cell, product) === "number",
        );
        const unmet = column(0, allowed ? d : 0, wholeUnits && Number.isInteger(d));
        charge([unmet], site.shortage, product);
        rows.push({
          terms: sum([delivered, unmet]),
          lower: d,
          upper: demand === "exactly" ? d : undefined,
        });
      }
      const counted = site.supply === undefined ? inbound : [supplied];
      charge(counted, site.values, product);
      return counted;
    });
    bound(volume, site.minimum, site.capacity);
    if (site.minimumIfUsed) gate(volume, site.minimumIfUsed as number);
    if (open < 0) continue;
    if (site.open !== true) for (const on of [volume, arriving.get(site.name)!.flat()]) gate(on, 0, open);
    charge([open], site.fixed, "");
    opened.push(open);
  }
  bound(opened, problem.options?.minOpen, problem.options?.maxOpen);

  const program: Program = {
    columns,
    rows,
    options: { method, wholeUnits },
    objectives: objectives.map(({ sense = "min", s = 0.9, t = 0.3, ...own }, p) => ({
      ...own,
      sense,
      s,
      t,
      coefficients: Float64Array.from(costs[p]),
    })),
  };
  if (
    demand === "fairShare" &&
    !shareFairly(
      program,
      demands.filter(({ amount }) => amount > 0),
    )
  )
    return null;
  if (demand === "fairShare" || demand === "mostPossible") {
    const cost = new Float64Array(columns.length);
    for (const { delivered } of demands) cost[delivered] = -1;
    const best = highsMinimum(program, cost);
    if (!best) return null;
    rows.push({ terms: sparse(cost), upper: best.cost + 1e-10 });
  }
  objectives.forEach(({ sense, limit }, p) => {
    if (limit !== undefined)
      rows.push({ terms: sparse(costs[p]), [sense === "max" ? "lower" : "upper"]: limit });
  });
  return program;
}

/** Raises the common share, fixes each demand that can then get no more, and goes on with the rest. */
function shareFairly(program: Program, demands: { delivered: number; amount: number }[]): boolean {
  const { columns } = program;
  const fractional = { ...program, columns: columns.map((own) => ({ ...own, whole: false })) };
  const only = (column: number, factor: number) =>
    Float64Array.from(columns, (_, c) => (c === column ? factor : 0));
  for (let rising = demands; rising.length > 0;) {
    const shares = rising.map(({ delivered, amount }) => ({
      lanes: only(delivered, 1),
      degrees: [-amount, 0, 0],
      lower: 0,
    }));
    const best = highsMinimum(fractional, [...only(0, 0), -1], shares);
    if (!best) return false;
    for (const { delivered, amount } of rising)
      fractional.columns[delivered].lower = Math.max(0, -best.cost * amount - 1e-10);
    rising = rising.filter(
      ({ delivered, amount }) =>
        -highsMinimum(fractional, only(delivered, -1))!.cost > -best.cost * amount + 1e-7,
    );
  }
  for (const { delivered } of demands) {
    const { lower } = fractional.columns[delivered];
    columns[delivered].lower = program.options.wholeUnits ? Math.floor(lower + 1e-7) : lower;
  }
  return true;
}
