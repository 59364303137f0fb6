import type { ColumnKind } from "./column-registry";
import type { Findings } from "./findings";
import { gather, withAbsent, type Gathered } from "./gather";
import type { Estimates } from "./model";
import { finishColumn, type ReadColumn } from "./read-column";

/** The columns of all sites, or of all open lanes, by their meaning. */
export class ColumnSet<Role extends string> {
  private readonly known = new Map<string, Gathered | null>();

  constructor(
    private readonly kinds: Record<Role, ColumnKind>,
    private readonly columns: ReadColumn[],
    private readonly count: number,
    private readonly productCount: number,
    private readonly nameOf: (row: number) => string,
    private readonly findings: Findings,
  ) {}

  /** Null where no column has the role. */
  find(role: Role, objective?: number): Gathered | null {
    const key = `${role} ${objective}`;
    if (!this.known.has(key)) {
      const parts = this.columns.filter(
        ({ column }) => column.role === role && column.objective === objective,
      );
      this.known.set(key, parts.length > 0 ? this.gather(parts, role) : null);
    }
    return this.known.get(key) ?? null;
  }

  /** All NaN where no column has the role. */
  get(role: Role, objective?: number): Gathered {
    return this.find(role, objective) ?? this.gather([], role);
  }

  /** As a model holds them. */
  estimates(role: Role, objective?: number): Estimates | null {
    return withAbsent(this.find(role, objective), this.kinds[role].absent);
  }

  private gather(parts: ReadColumn[], role: Role): Gathered {
    const kind = this.kinds[role];
    const width = kind.byProduct ? this.productCount : 1;
    const finished = parts.map((part) => finishColumn(part, kind, this.findings));
    const nameOf = (slot: number): string => this.nameOf(Math.floor(slot / width));
    return gather(finished, kind, this.count * width, nameOf, this.findings);
  }
}
