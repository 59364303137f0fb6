import { areaAddress } from "../../cells/address";
import { cellAt, type Area, type Book } from "../../cells/book";
import { sheetOf } from "../areas";
import { cellCount, Definitions, type Relation } from "./definition";
import { areaName } from "./labels";
import { asInputError, definitionOf } from "./read-solver";

/** Some cells, by the label beside them; "" where there is none. */
export interface Labelled {
  label: string;
  cells: string;
  /** Where it is one cell with a number. */
  value?: number;
}

/** A Solver model as its dialog lists it. It can be given though the formulas cannot be read. */
export interface SolverOutline {
  target: (Labelled & { aim: "min" | "max" | number }) | null;
  changing: Labelled[];
  /** A right side is cells, or a number or formula as it was typed. */
  constraints: { left: Labelled[]; relation: Relation; right: Labelled | string }[];
  nonNegative: boolean;
}

export function solverOutline(book: Book, sheet: string): SolverOutline {
  const { target, aim, changing, rules, nonNegative } = asInputError(() => definitionOf(book, sheet));
  const definitions = new Definitions(book);
  const labelled = (area: Area): Labelled => {
    const value = cellCount([area]) === 1 ? cellAt(sheetOf(book, area), area.top, area.left) : null;
    return {
      label: areaName(book, area),
      cells: areaAddress(area),
      ...(typeof value === "number" && { value }),
    };
  };
  return {
    target: target && { ...labelled(target), aim },
    changing: changing.map(labelled),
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
