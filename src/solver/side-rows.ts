import type { Formulation, SideRow } from "./formulation";
import type { Goal, GoalRow, Scale } from "./goal";
import type { RowPrice } from "./potentials";

/** A side row, with the place of its sum among a basic plan's values. */
interface Placed extends SideRow {
  place: number;
}

/** A goal with side rows, and the way back from its answer. */
export interface Widened {
  goal: Goal;
  /** The place among a basic plan's values of each of the goal's x. */
  places: number[];
  rowPrices(multipliers: number[]): RowPrice[];
}

/**
 * The rows that do not fit a network. The restricted master holds them, but only once a plan has broken them:
 * most never bind, and each that is held slows the decomposition.
 */
export class SideRows {
  private readonly rows: Placed[];
  private readonly held: Placed[] = [];
  private readonly objectiveCount: number;
  /** How many values a basic plan has. */
  readonly valueCount: number;

  constructor(private readonly formulation: Formulation) {
    let place = (this.objectiveCount = formulation.costs.length);
    this.rows = formulation.sideRows.map((row) => ({
      ...row,
      place: row.kind === "limit" ? row.index : place++,
    }));
    this.valueCount = place;
  }

  /** The rows that a plan with these values breaks. */
  broken(values: number[]): Placed[] {
    return this.rows.filter(({ place, lower, upper }) => {
      const noise = 1e-12 * Math.abs(values[place]);
      return values[place] < lower - noise || values[place] > upper + noise;
    });
  }

  /** Holds the rows that these values break. False when there is no new one. */
  hold(values: number[]): boolean {
    const fresh = this.broken(values).filter((row) => !this.held.includes(row));
    this.held.push(...fresh);
    return fresh.length > 0;
  }

  widen(goal: Goal): Widened {
    const { objectiveCount, held } = this;
    const totals = held.filter(({ kind }) => kind !== "limit");
    const places = [...goal.scales.keys(), ...totals.map(({ place }) => place)];
    const scales = [...goal.scales, ...totals.map((row) => this.scaleOf(row))];
    const widen = (terms: number[]): number[] => [
      ...terms.slice(0, objectiveCount),
      ...totals.map(() => 0),
      ...terms.slice(objectiveCount),
    ];
    const cost = widen(goal.cost);
    const sides = held.flatMap((row) =>
      [-1, 1].flatMap((side) => {
        const bound = side > 0 ? row.upper : row.lower;
        const x = places.indexOf(row.place);
        return Number.isFinite(bound) ? [{ row, side, bound, x, ...scales[x] }] : [];
      }),
    );
    const rows = sides.map(({ side, bound, x, origin, unit }): GoalRow => ({
      terms: cost.map((_, k) => (k === x ? side * Math.sign(unit) : 0)),
      atMost: (side * (bound - origin)) / Math.abs(unit),
    }));
    return {
      places,
      goal: {
        ...{ scales, cost, variables: goal.variables },
        rows: [...goal.rows.map((row) => ({ ...row, terms: widen(row.terms) })), ...rows],
      },
      rowPrices: (multipliers) =>
        sides
          .map(({ row: { kind, index }, side, unit }, r) => ({
            kind,
            index,
            weight: (side * multipliers[goal.rows.length + r]) / Math.abs(unit),
          }))
          .filter(({ weight }) => weight !== 0),
    };
  }

  private scaleOf({ lower, upper }: SideRow): Scale {
    const origin = Number.isFinite(upper) ? upper : lower;
    const supply = this.formulation.network.balance.reduce((sum, amount) => sum + Math.max(amount, 0), 0);
    return { origin, unit: Math.max(origin, 1e-3 * supply) || 1 };
  }
}
