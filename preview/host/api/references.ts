import { refuse } from "../errors";
import type { Area } from "../workbook/sheet";
import type { Relocation } from "../workbook/workbook";

/** A range's cells; null once they are deleted. */
export interface Tracked {
  area: Area | null;
}

/** The ranges that an add-in holds. Like references in formulas, they follow their cells. */
export class References {
  readonly #tracked = new Map<string, Tracked>();
  #count = 0;

  keep(tracked: Tracked): string {
    const id = `range-${++this.#count}`;
    this.#tracked.set(id, tracked);
    return id;
  }

  get(id: string): Tracked {
    return this.#tracked.get(id) ?? refuse("InvalidObjectPath");
  }

  release(id: string): void {
    this.#tracked.delete(id);
  }

  follow(relocate: Relocation): void {
    for (const tracked of this.#tracked.values()) tracked.area &&= relocate(tracked.area);
  }
}
