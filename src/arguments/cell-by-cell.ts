import { defuzzifyTriple } from "../fuzzy/fuzzy-number";
import { survivalChance, survivalCost, survivalProfit } from "../fuzzy/survival";
import { membership } from "../methods/membership";
import { InputError } from "../model/notice";
import { DEFAULT_S, DEFAULT_T } from "../model/problem";
import type { Area, Book } from "../cells/book";
import { Operands, type Spill } from "./operands";

type Areas = (Area | null)[];

function required(name: string, area: Area | null): Area {
  if (area) return area;
  throw new InputError([{ code: "missing-argument", message: `The argument "${name}" is missing.` }]);
}

function defuzz(book: Book, [value, likely, high]: Areas): Spill {
  if (!likely && !high) return new Operands(book, [required("value", value)]).map((cell) => cell.value(0));
  const areas = [required("value", value), required("likely", likely), required("high", high)];
  // As in a model, a lane is closed by its likely value.
  return new Operands(book, areas).map((cell) =>
    cell.isEmpty(1) ? NaN : defuzzifyTriple(cell.plain(0), cell.plain(1), cell.plain(2)),
  );
}

function weighing(name: string, weigh: (rate: number, survival: number) => number): typeof defuzz {
  return (book: Book, [rates, survival]: Areas): Spill =>
    new Operands(book, [required(name, rates), survival], ["number", "chance"]).map((cell) =>
      weigh(cell.value(0), cell.or(1, cell.chance(0) ?? 1)),
    );
}

function survival(book: Book, [time, scale, shape]: Areas): Spill {
  return new Operands(book, [required("time", time), required("scale", scale), shape]).map((cell) => {
    if (cell.isEmpty(0)) return NaN;
    cell.demand(0, cell.value(0) >= 0, "A time must be 0 or more");
    cell.demand(1, cell.value(1) > 0, "The scale must be a time above 0");
    cell.demand(2, cell.or(2, 1) > 0, "The shape must be above 0");
    return survivalChance(cell.value(0), cell.value(1), cell.or(2, 1));
  });
}

function memberships(book: Book, [value, best, worst, s, t]: Areas): Spill {
  const areas = [required("value", value), required("best", best), required("worst", worst), s, t];
  return new Operands(book, areas).rows((cell) => {
    const [s, t] = [cell.or(3, DEFAULT_S), cell.or(4, DEFAULT_T)];
    ["value", "best value", "worst value"].forEach((name, k) =>
      cell.demand(k, !cell.isEmpty(k), `The ${name} must be a number`),
    );
    cell.demand(3, s > 0 && s <= 1, "s must be above 0 and at most 1");
    cell.demand(4, t >= 0 && t < 1, "t must be from 0 to below 1");
    const { truth, indeterminacy, falsity } = membership(cell.value(0), cell.value(1), cell.value(2), s, t);
    return [truth, indeterminacy, falsity];
  });
}

/** The functions that work on ranges cell by cell, by their ids. */
export const CELL_FUNCTIONS = {
  DEFUZZ: defuzz,
  SURVIVALCOST: weighing("cost", survivalCost),
  SURVIVALPROFIT: weighing("profit", survivalProfit),
  SURVIVAL: survival,
  MEMBERSHIP: memberships,
};

export type CellFunction = keyof typeof CELL_FUNCTIONS;
