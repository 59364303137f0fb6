import { notANumber, showCell, type Role } from "./cell-faults";
import type { Findings } from "./findings";
import { gridCell, locateCell, type Grid } from "./grid";
import type { Surroundings } from "./surroundings";
import { counted, quote } from "./wording";

const AMOUNTS: Role[] = ["supply", "demand", "capacity", "minimum"];

/** "Tonnes" and "tonne" are one unit. */
function unitKey(unit: string): string {
  return unit.toLowerCase().replace(/(\p{L}{2})s(?!\p{L})/gu, "$1");
}

/** The units that are typed in a table's cells. Nothing is converted, so they must agree. */
export class TableUnits {
  private readonly cells = new Map<string, { unit: string; cells: number[] }>();
  private latest?: { unit: string; cells: number[] };

  add(unit: string, cell: number): void {
    if (this.latest?.unit !== unit) {
      const key = unitKey(unit);
      if (!this.cells.has(key)) this.cells.set(key, { unit, cells: [] });
      this.latest = this.cells.get(key);
    }
    this.latest?.cells.push(cell);
  }

  settle(grid: Grid, crisp: Float64Array, role: Role, surroundings: Surroundings, findings: Findings): void {
    const [usual, ...others] = [...this.cells.values()].sort((a, b) => b.cells.length - a.cells.length);
    if (!usual) return;
    const typed = [usual, ...others].flatMap(({ cells }) => cells);
    const bare = crisp.filter(Boolean).length - typed.filter((cell) => crisp[cell]).length;
    // A word after a few numbers among many plain ones is more likely a remark.
    if (bare > typed.length) {
      for (const cell of typed)
        findings.refuse(() => ({ ...notANumber(gridCell(grid, cell), role), cell: locateCell(grid, cell) }));
      return;
    }
    const own = { unit: usual.unit, cell: locateCell(grid, usual.cells[0]) };
    const refuse = (cell: number, standard: typeof own): void =>
      findings.refuse(() => ({
        code: "mixed-units",
        message: `${showCell(gridCell(grid, cell))} has another unit than the ${quote(standard.unit)} at ${standard.cell}. Convert it, since units are not converted for you.`,
        cell: locateCell(grid, cell),
      }));
    for (const { cells } of others) for (const cell of cells) refuse(cell, own);
    if (AMOUNTS.includes(role)) {
      const standard = (surroundings.amountUnit ??= own);
      if (unitKey(standard.unit) !== unitKey(own.unit)) refuse(usual.cells[0], standard);
    }
    const per = usual.unit.split("/")[1];
    const amounts = surroundings.amountUnit;
    if (role === "rate" && per && amounts && unitKey(per) !== unitKey(amounts.unit)) {
      const message = `These are in ${quote(own.unit)}, but the amounts in ${quote(amounts.unit)}. They were multiplied as they stand, with no conversion.`;
      findings.note({ code: "mixed-units", message, cell: own.cell });
    }
    if (bare > 0) {
      const message = `This table is in ${quote(own.unit)}, and so are taken to be its ${counted(bare, "number")} without a unit.`;
      findings.note({ code: "unit-assumed", message, cell: own.cell });
    }
  }
}
