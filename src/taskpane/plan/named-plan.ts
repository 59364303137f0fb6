import type { Flow, Overview } from "../../worker/answers";

/** A plan by its used lanes, which point into the names. */
export interface NamedPlan extends Pick<Overview, "sites" | "modes" | "products" | "tableau"> {
  flows: Flow[];
}

/** The lanes with an end whose name holds the text; of those, only the ones that match whole, if any do. */
export function matching({ sites, flows }: NamedPlan, search: string): Flow[] {
  const wanted = search.trim().toLowerCase();
  if (!wanted) return flows;
  const having = (test: (name: string) => boolean): Flow[] => {
    const matches = sites.map((name) => test(name.toLowerCase()));
    return flows.filter(({ from, to }) => matches[from] || matches[to]);
  };
  const whole = having((name) => name === wanted);
  return whole.length > 0 ? whole : having((name) => name.includes(wanted));
}
