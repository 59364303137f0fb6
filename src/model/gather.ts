import type { ColumnKind } from "./column-registry";
import type { Findings } from "./findings";
import { gridCell, locateCell } from "./grid";
import type { Estimates } from "./model";
import { pickNumbers, type Numbers } from "./number-table";
import type { ReadColumn } from "./read-column";
import { inRuns } from "./runs";

/** The numbers of some columns by slot, NaN where there is none, with the way back to their cells. */
export interface Gathered extends Numbers {
  /** Undefined where the slot has no cell. */
  locate(slot: number): string | undefined;
  contentOf(slot: number): unknown;
}

function blankNumbers(parts: ReadColumn[], size: number): Numbers {
  const any = (has: (numbers: Numbers) => unknown): boolean => parts.some(({ numbers }) => has(numbers));
  const unfilled = (): Float64Array => new Float64Array(size).fill(NaN);
  const plateau = any(({ spread }) => spread?.plateau) && { plateau: new Float64Array(size) };
  return {
    crisp: unfilled(),
    spread: any(({ spread }) => spread)
      ? { low: unfilled(), likely: unfilled(), high: unfilled(), ...plateau }
      : null,
    chance: any(({ chance }) => chance) ? unfilled() : null,
  };
}

/** Sets a slot to a cell's number, or adds that to it. */
function put(into: Numbers, slot: number, from: Numbers, cell: number, adds: boolean): void {
  const value = from.crisp[cell];
  into.crisp[slot] = adds ? into.crisp[slot] + value : value;
  if (from.chance && !adds) into.chance![slot] = from.chance[cell];
  const [sum, own] = [into.spread, from.spread];
  if (!sum) return;
  sum.low[slot] = (adds ? sum.low[slot] : 0) + (own ? own.low[cell] : value);
  sum.likely[slot] = (adds ? sum.likely[slot] : 0) + (own ? own.likely[cell] : value);
  sum.high[slot] = (adds ? sum.high[slot] : 0) + (own ? own.high[cell] : value);
  if (own?.plateau) sum.plateau![slot] += own.plateau[cell] || 0;
}

/** The columns of one table share their slots. */
const SOLE_CELLS = new WeakMap<Int32Array, Int32Array | undefined>();

/** Each slot's cell, where one column has them all and none twice: the usual case, which needs no adding or comparing. */
function soleCells(parts: ReadColumn[], size: number): Int32Array | null | undefined {
  if (parts.length !== 1 || parts[0].cells) return undefined;
  const { slots } = parts[0];
  if (slots && !SOLE_CELLS.has(slots)) {
    const cells = new Int32Array(size).fill(-1);
    let isSole = true;
    inRuns(slots.length, (start, end) => {
      for (let cell = start; cell < end; cell++) {
        if (slots[cell] < 0) continue;
        if (cells[slots[cell]] >= 0) isSole = false;
        cells[slots[cell]] = cell;
      }
    });
    SOLE_CELLS.set(slots, isSole ? cells : undefined);
  }
  return slots && SOLE_CELLS.get(slots);
}

/** Brings the columns of one meaning to their slots. `nameOf` names a slot's site or lane, for messages. */
export function gather(
  parts: ReadColumn[],
  kind: ColumnKind,
  size: number,
  nameOf: (slot: number) => string,
  findings: Findings,
): Gathered {
  // The cell that each slot last took, counted through all the parts. Null where slot k has cell k.
  const sole = soleCells(parts, size);
  const origins = sole === undefined ? new Int32Array(size).fill(-1) : sole;
  const numbers = sole === undefined ? blankNumbers(parts, size) : pickNumbers(parts[0].numbers, sole);
  const atOrigin = <Found>(
    slot: number,
    look: (grid: ReadColumn["column"]["grid"], cell: number) => Found,
  ): Found | undefined => {
    let cell = origins ? origins[slot] : slot;
    for (const { column, numbers } of cell < 0 ? [] : parts) {
      if (cell < numbers.crisp.length) return look(column.grid, cell);
      cell -= numbers.crisp.length;
    }
    return undefined;
  };
  const locate = (slot: number): string | undefined => atOrigin(slot, locateCell);
  const partsAdd = kind.byObjective === true && kind.cell !== "chance";
  const disagree = (part: ReadColumn, cell: number, slot: number, earlier: number): void =>
    findings.refuse(() => ({
      code: "amounts-disagree",
      message: `The ${kind.label.toLowerCase()} of ${nameOf(slot)} is ${part.numbers.crisp[cell]} here but ${earlier} at ${locate(slot)}. Make them agree, or give it only once.`,
      cell: locateCell(part.column.grid, cell),
    }));

  function scatter(part: ReadColumn, first: number, origins: Int32Array): void {
    const { cells, slots, numbers: own } = part;
    const count = (slots ?? own.crisp).length;
    for (let k = 0; k < count; k++) {
      const slot = slots ? slots[k] : k;
      if (slot < 0) continue;
      const cell = cells ? cells[k] : k;
      const isRepeat = origins[slot] >= first;
      if (Number.isNaN(numbers.crisp[slot])) put(numbers, slot, own, cell, false);
      else if (Number.isNaN(own.crisp[cell])) continue;
      else if (part.column.adds || (partsAdd && !isRepeat)) put(numbers, slot, own, cell, true);
      else {
        const earlier = isRepeat ? own.crisp[origins[slot] - first] : numbers.crisp[slot];
        const scale = Math.min(Math.abs(earlier), Math.abs(own.crisp[cell]));
        if (Math.abs(own.crisp[cell] - earlier) > 1e-9 * scale) disagree(part, cell, slot, earlier);
        continue;
      }
      origins[slot] = first + cell;
    }
  }

  let first = 0;
  for (const part of parts) {
    if (origins && sole === undefined) scatter(part, first, origins);
    first += part.numbers.crisp.length;
  }
  return { ...numbers, locate, contentOf: (slot) => atOrigin(slot, gridCell) };
}

/** Sets a slot, in place, to a crisp number. */
export function setCrisp({ crisp, spread }: Estimates, slot: number, value: number): void {
  crisp[slot] = value;
  if (!spread) return;
  spread.low[slot] = spread.likely[slot] = spread.high[slot] = value;
  if (spread.plateau) spread.plateau[slot] = 0;
}

/** Fills the gaps, in place, with what stands for "none". Null where nothing else is there. */
export function withAbsent(numbers: Estimates | null, absent: number): Estimates | null {
  if (!numbers) return null;
  const { crisp, spread } = numbers;
  inRuns(crisp.includes(NaN) ? crisp.length : 0, (start, end) => {
    for (let slot = start; slot < end; slot++) if (Number.isNaN(crisp[slot])) setCrisp(numbers, slot, absent);
  });
  return spread || crisp.some((value) => value !== absent && !Number.isNaN(value)) ? { crisp, spread } : null;
}
