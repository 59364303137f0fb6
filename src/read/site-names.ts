import type { Findings } from "../model/findings";
import { gridCell, locateCell, type Grid } from "../model/grid";
import { didYouMean } from "../model/name-finder";
import { nameKey, nameOf, type Side } from "../model/names";
import { quote } from "../model/wording";

export { nameOf };

export function refuseTotal(name: string, noun: string, cell: string, findings: Findings): void {
  if (!/^(?:sub-? ?total\b.*|(?:.+ )?totals?)$/.test(nameKey(name))) return;
  const message = `${quote(name)} would be read as a ${noun}. Move totals out of the table, or rename it if it is one.`;
  findings.refuse(() => ({ code: "total-as-site", message, cell }));
}

export function namesIn(grid: Grid): string[] {
  return Array.from({ length: grid.height * grid.width }, (_, cell) => nameOf(gridCell(grid, cell)));
}

/** The sources, or the destinations, of a model, to which each table's names are matched. */
export class Sites {
  private readonly byKey = new Map<string, number>();
  /** A long list repeats few spellings. */
  private readonly byContent = new Map<unknown, number>();

  /** `origin` says where the names were taken from, for messages. */
  constructor(
    readonly side: Side,
    readonly names: string[],
    private readonly origin: string,
  ) {
    names.forEach((name, site) => this.byKey.set(nameKey(name), site));
  }

  /** The site named in a cell, or −1. An unknown name is refused where it first stands. */
  find(grid: Grid, cell: number, findings: Findings): number {
    const content = gridCell(grid, cell);
    let site = this.byContent.get(content);
    if (site !== undefined) return site;
    const name = nameOf(content);
    site = this.byKey.get(nameKey(name)) ?? -1;
    if (site < 0) {
      const found =
        name === ""
          ? `A ${this.side}'s name is missing here`
          : `${quote(name)} is not a ${this.side} named in ${this.origin}`;
      const cure = name === "" ? "Type it" : "Spell it as it is there, or add it there";
      const code = name === "" ? "missing-name" : "unknown-name";
      findings.refuse(() => ({
        code,
        message: `${found}.${name && didYouMean(name, this.names)} ${cure}.`,
        cell: locateCell(grid, cell),
      }));
    }
    if (name !== "") this.byContent.set(content, site);
    return site;
  }
}
