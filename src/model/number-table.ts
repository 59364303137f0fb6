import { defuzzify, halfTop, inOrder, likelyValue } from "../fuzzy/fuzzy-number";
import { parseText, type NonNumber } from "../fuzzy/parse";
import type { Reading } from "../fuzzy/reading";
import { LEAST_SWALLOWED, swallowedPoints } from "../fuzzy/swallowed";
import { splitUnit } from "../fuzzy/unit";
import * as faults from "./cell-faults";
import type { Complaint, Role } from "./cell-faults";
import type { Findings } from "./findings";
import { gridCell, locateCell, type Grid } from "./grid";
import { MAX_CELL_LENGTH, MAX_NUMBER } from "./limits";
import type { Estimates } from "./model";
import type { Surroundings } from "./surroundings";
import { TableUnits } from "./table-units";
import { counted } from "./wording";

/** A table's numbers, cell by cell. A cell that is blank, marked or refused is NaN. */
export interface Numbers extends Estimates {
  /** The Ψ typed in each cell, NaN where there is none; null when no cell has one. */
  chance: Float64Array | null;
}

/** The least and greatest number that each kind of table takes. */
const RANGES: Record<Role, [number, number]> = {
  rate: [-MAX_NUMBER, MAX_NUMBER],
  number: [-MAX_NUMBER, MAX_NUMBER],
  plain: [-MAX_NUMBER, MAX_NUMBER],
  shipment: [-MAX_NUMBER, MAX_NUMBER],
  supply: [0, MAX_NUMBER],
  demand: [0, MAX_NUMBER],
  capacity: [0, MAX_NUMBER],
  minimum: [0, MAX_NUMBER],
  charge: [-MAX_NUMBER, MAX_NUMBER],
  latitude: [-90, 90],
  longitude: [-180, 360],
  chance: [0, 1],
};

const CRISP_ROLES: Role[] = ["plain", "shipment", "latitude", "longitude"];

export function alsoIn(count: number): string {
  return count > 1 ? ` The same goes for ${counted(count - 1, "more cell")} of this table.` : "";
}

class TableReader {
  private readonly numbers: Numbers;
  private readonly units = new TableUnits();
  private habits?: number;
  private readonly tableHabits = (): number => (this.habits ??= this.surroundings.habitsOf(this.grid));
  private readonly noteBlank: (cell: number) => void;
  private readonly noteUnclosed: (cell: number) => void;
  private readonly noteDisorder: (cell: number) => void;

  constructor(
    private readonly grid: Grid,
    private readonly role: Role,
    private readonly surroundings: Surroundings,
    private readonly findings: Findings,
  ) {
    this.numbers = { crisp: new Float64Array(grid.height * grid.width), spread: null, chance: null };
    const tally = (code: string, word: (shown: string, count: number) => string): ((cell: number) => void) =>
      findings.tally((cell: number, count) => ({
        code,
        message: word(faults.showCell(gridCell(grid, cell)), count),
        cell: locateCell(grid, cell),
      }));
    this.noteBlank = tally("blank-lanes", (_, count) =>
      count === 1
        ? "1 blank cell in this table closes its lane. Type 0 if the lane is free."
        : `${counted(count, "blank cell")} in this table close their lanes. Type 0 where a lane is free.`,
    );
    this.noteUnclosed = tally(
      "unclosed-bracket",
      (shown, count) => `${shown} lacks its closing bracket, and was read as if it had one.${alsoIn(count)}`,
    );
    this.noteDisorder = tally(
      "out-of-order",
      (shown, count) =>
        `The points of ${shown} do not rise from low to high. They were used as typed.${alsoIn(count)}`,
    );
  }

  read(): Numbers {
    const { rows, top, left, height, width } = this.grid;
    const { crisp } = this.numbers;
    const least = Math.max(RANGES[this.role][0], -LEAST_SWALLOWED);
    const greatest = Math.min(RANGES[this.role][1], LEAST_SWALLOWED);
    for (let row = 0, cell = 0; row < height; row++) {
      const cells = rows[top + row] ?? [];
      for (let column = left; column < left + width; column++, cell++) {
        const value = cells[column];
        if (typeof value === "number" && value >= least && value <= greatest) crisp[cell] = value;
        else crisp[cell] = this.readCell(value, cell);
      }
    }
    this.fillSpread();
    this.units.settle(this.grid, crisp, this.role, this.surroundings, this.findings);
    return this.numbers;
  }

  private readCell(value: unknown, cell: number): number {
    if (value === null || value === undefined) return this.readNonNumber("blank", value, cell);
    if (typeof value === "number" && !Number.isNaN(value)) return this.readCrisp(value, value, cell);
    const readable = typeof value === "string" && value.length <= MAX_CELL_LENGTH;
    let parsed = readable ? parseText(value, this.tableHabits) : "unreadable";
    const split = parsed === "unreadable" && readable && this.role !== "chance" && splitUnit(value);
    if (split) {
      parsed = parseText(split.number, this.tableHabits);
      if (parsed !== "unreadable") this.units.add(split.unit, cell);
    }
    if (typeof parsed === "string" || Array.isArray(parsed)) return this.readNonNumber(parsed, value, cell);
    const isCrisp = parsed.points.length === 1 && parsed.chance === undefined;
    return isCrisp ? this.readCrisp(parsed.points[0], value, cell) : this.readFuzzy(parsed, value, cell);
  }

  private readNonNumber(found: NonNumber, value: unknown, cell: number): number {
    const { role } = this;
    if (Array.isArray(found)) return this.refuse(cell, () => faults.ambiguous(value, found));
    const needed = role === "supply" || role === "demand";
    if ((found === "blank" || found === "dash") && this.grid.isSpacer?.(cell)) return NaN;
    if (found === "blank") {
      if (role === "rate") this.noteBlank(cell);
      return needed ? this.refuse(cell, () => faults.blank(role)) : NaN;
    }
    // An endless charge must not pass for none.
    const isEndless = found === "endless" && (role === "charge" || role === "minimum");
    if (needed || isEndless || found === "unreadable")
      return this.refuse(cell, () => faults.notANumber(value, role));
    return role === "capacity" && found === "endless" ? Infinity : NaN;
  }

  private readCrisp(number: number, value: unknown, cell: number): number {
    const points = swallowedPoints(number);
    // A CSV file holds the same digits as text.
    if (points && String(value).trim() === String(number) && !this.surroundings.hasPeer(number)) {
      return this.refuse(cell, () => faults.swallowed(number, points));
    }
    if (number === Infinity && this.role === "capacity") return number;
    return this.isInRange(number, value, cell) ? number : NaN;
  }

  private readFuzzy({ points, chance, unclosed }: Reading, value: unknown, cell: number): number {
    const { role, numbers } = this;
    if (CRISP_ROLES.includes(role)) return this.refuse(cell, () => faults.notANumber(value, role));
    let low = points[0];
    let high = low;
    for (const point of points) {
      if (point < low) low = point;
      if (point > high) high = point;
    }
    if (!this.isInRange(low, value, cell) || !this.isInRange(high, value, cell)) return NaN;
    if (chance !== undefined) {
      if (role !== "rate" && role !== "number")
        return this.refuse(cell, () => faults.misplacedChance(value, role));
      if (chance < 0 || chance > 1) return this.refuse(cell, () => faults.chanceOutOfRange(value, chance));
      (numbers.chance ??= this.unfilled())[cell] = chance;
    }
    if (unclosed) this.noteUnclosed(cell);
    if (!inOrder(points)) this.noteDisorder(cell);
    if (points.length > 1) {
      const spread = (numbers.spread ??= {
        low: this.unfilled(),
        likely: this.unfilled(),
        high: this.unfilled(),
      });
      spread.low[cell] = low;
      spread.likely[cell] = likelyValue(points);
      spread.high[cell] = high;
      if (points.length % 2 === 0)
        (spread.plateau ??= new Float64Array(spread.low.length))[cell] = halfTop(points);
    }
    return defuzzify(points);
  }

  private isInRange(number: number, value: unknown, cell: number): boolean {
    const { role } = this;
    if (number >= RANGES[role][0] && number <= RANGES[role][1]) return true;
    this.refuse(cell, () => {
      if (role === "chance") return faults.chanceOutOfRange(value, number);
      if (role === "latitude" || role === "longitude") return faults.offTheGlobe(value, role);
      return Math.abs(number) > MAX_NUMBER ? faults.tooLarge(value, role) : faults.negative(value, role);
    });
    return false;
  }

  /** A crisp cell among fuzzy ones is its own low, likely and high. */
  private fillSpread(): void {
    const { crisp, spread } = this.numbers;
    if (!spread) return;
    const { low, likely, high } = spread;
    for (let cell = 0; cell < crisp.length; cell++) {
      if (Number.isNaN(low[cell])) low[cell] = likely[cell] = high[cell] = crisp[cell];
    }
  }

  private unfilled(): Float64Array {
    return new Float64Array(this.numbers.crisp.length).fill(NaN);
  }

  private refuse(cell: number, complaint: () => Complaint): number {
    this.findings.refuse(() => ({ ...complaint(), cell: locateCell(this.grid, cell) }));
    return NaN;
  }
}

/** Reads every cell of a table. Its faults and notices go to `findings`. */
export function readTable(grid: Grid, role: Role, surroundings: Surroundings, findings: Findings): Numbers {
  return new TableReader(grid, role, surroundings, findings).read();
}

/** Whether a cell holds a mark such as a dash, which is not the same as a blank or a fault. */
export function isDash(value: unknown): boolean {
  return typeof value === "string" && value.length <= MAX_CELL_LENGTH && parseText(value, () => 0) === "dash";
}

function pickValues(values: Float64Array, cells: Int32Array): Float64Array {
  const picked = new Float64Array(cells.length);
  for (let k = 0; k < cells.length; k++) picked[k] = cells[k] < 0 ? NaN : values[cells[k]];
  return picked;
}

/** The numbers at the given cells, NaN at −1. Null stands for every cell in turn, and copies nothing. */
export function pickNumbers(numbers: Numbers, cells: Int32Array | null): Numbers {
  if (!cells) return numbers;
  const { crisp, spread, chance } = numbers;
  return {
    crisp: pickValues(crisp, cells),
    spread: spread && {
      low: pickValues(spread.low, cells),
      likely: pickValues(spread.likely, cells),
      high: pickValues(spread.high, cells),
      ...(spread.plateau && { plateau: pickValues(spread.plateau, cells) }),
    },
    chance: chance && pickValues(chance, cells),
  };
}
