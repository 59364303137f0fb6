/** A way to serve a customer whole. */
export interface Option {
  lane: number;
  sender: number;
  cost: number;
}

export interface Customer {
  need: number;
  /** Never none. The search starts from the first. */
  options: Option[];
}

/** The search looks at about this many moves, and goes through the customers at most this often. */
const MOVES = 2e7;
const SWEEPS = 400;

/**
 * Gives each customer one sender, within the senders' room: a generalised assignment problem. A local search moves a
 * customer, perhaps ejecting another, under fines for overload that rise until all fit and then fall again
 * (Yagiura, Ibaraki and Glover, 2004). Null if it finds no way. The deadline counts once it has found one.
 */
export function pack(customers: Customer[], room: Float64Array, deadline = Infinity): Option[] | null {
  const chosen = customers.map(({ options }) => options[0]);
  const free = room.slice();
  const served = Array.from(room, () => new Set<number>());
  customers.forEach(({ need }, c) => {
    free[chosen[c].sender] -= need;
    served[chosen[c].sender].add(c);
  });
  const regrets = customers.map(
    ({ need, options }) => Math.abs((options[1] ?? options[0]).cost - options[0].cost) / need,
  );
  const fines = room.map(
    () => 0.1 * (regrets.reduce((sum, regret) => sum + regret, 0) / regrets.length) || 1,
  );
  const fine = (sender: number, added: number): number =>
    fines[sender] * (Math.max(0, added - free[sender]) - Math.max(0, -free[sender]));
  const move = (c: number, option: Option): void => {
    free[chosen[c].sender] += customers[c].need;
    served[chosen[c].sender].delete(c);
    free[option.sender] -= customers[c].need;
    served[option.sender].add(c);
    chosen[c] = option;
  };

  let looked = 0;
  const improve = (c: number, option: Option): boolean => {
    const { need } = customers[c];
    const [from, to] = [chosen[c].sender, option.sender];
    const dearer = option.cost - chosen[c].cost;
    const noise = 1e-9 * (Math.abs(option.cost) + fines[from] * need);
    if (from === to || dearer + fine(from, -need) >= -noise) return false;
    if (dearer + fine(from, -need) + fine(to, need) < -noise) return (move(c, option), true);
    for (const other of served[to]) {
      const size = customers[other].need;
      for (const next of customers[other].options) {
        looked++;
        if (next.sender === to) continue;
        const ends =
          next.sender === from ? fine(from, size - need) : fine(from, -need) + fine(next.sender, size);
        if (dearer + next.cost - chosen[other].cost + ends + fine(to, need - size) >= -noise) continue;
        move(c, option);
        move(other, next);
        return true;
      }
    }
    return false;
  };

  let best: { cost: number; chosen: Option[] } | null = null;
  for (let sweep = 0; sweep < SWEEPS && looked < MOVES; sweep++) {
    if (best && performance.now() > deadline) break;
    let improved = false;
    customers.forEach(({ options }, c) =>
      options.forEach((option) => (improved = improve(c, option) || improved)),
    );
    const overloaded = (sender: number): boolean => free[sender] < -1e-11 * room[sender];
    const fits = room.every((_, sender) => !overloaded(sender));
    const cost = chosen.reduce((sum, option) => sum + option.cost, 0);
    if (fits && cost < (best?.cost ?? Infinity)) best = { cost, chosen: [...chosen] };
    if (!improved) fines.forEach((_, sender) => (fines[sender] *= fits ? 0.6 : overloaded(sender) ? 1.4 : 1));
  }
  return best?.chosen ?? null;
}
