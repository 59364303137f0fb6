import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import { cellCount, Definitions, type Relation } from "./definition";
import { areaName } from "./labels";
import { asInputError, definitionOf } from "./read-solver";

/** Some cells, by the label beside them; "" where there is none. */
export interface Labelled {
  label: string;
  cells: string;
}

/** A Solver model as its dialog lists it. It can be given though the formulas cannot be read. */
export interface SolverOutline {
  target: (Labelled & { aim: "min" | "max" | number }) | null;
  changing: Labelled[];
  changingCount: number;
  /** A right side is cells, or a number or formula as it was typed. */
  constraints: { left: Labelled[]; relation: Relation; right: Labelled | string }[];
  nonNegative: boolean;
}

export function solverOutline(book: Book, sheet: string): SolverOutline {
  const { target, aim, changing, rules, nonNegative } = asInputError(() => definitionOf(book, sheet));
  const definitions = new Definitions(book);
  const labelled = (area: Area): Labelled => ({ label: areaName(book, area), cells: areaAddress(area) });
  return {
    target: target && { ...labelled(target), aim },
    changing: changing.map(labelled),
    changingCount: cellCount(changing),
    constraints: rules.map(({ left, relation, right }) => {
      const areas = definitions.areas(right, sheet);
      return {
        left: left.map(labelled),
        relation,
        right: areas?.length === 1 ? labelled(areas[0]) : right.slice(1),
      };
    }),
    nonNegative,
  };
}
