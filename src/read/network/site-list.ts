import type { SiteRole } from "../../model/column-registry";
import type { Findings } from "../../model/findings";
import { gridCell } from "../../model/grid";
import { invert, steps } from "../../model/lane-order";
import { didYouMean, nearestName } from "../../model/name-finder";
import { listed, quote } from "../../model/wording";
import type { NetworkSetup } from "../setup";
import { refuseTotal } from "../site-names";
import type { Matched } from "./columns";
import { Names } from "./keys";

export type End = "from" | "to";

/** What the tables say of a name, as bits. */
const [LEFT, REACHED, LISTED, FIGURES, SUPPLIES, NEEDS] = [1, 2, 4, 8, 16, 32];

function saysSomething(cell: unknown): boolean {
  return typeof cell === "string" ? /[^\s0\p{Pd}]/u.test(cell) : cell !== null && cell !== 0;
}

/** The name that another seems to be a slip for. "Store 12" is no slip for "Store 13". */
function slipFor(name: string, names: string[]): string | undefined {
  const nearest = nearestName(name, names);
  return nearest?.replace(/\d/g, "") === name.replace(/\d/g, "") ? undefined : nearest;
}

/** So many names at most are held against all the others. */
const MOST_COMPARED = 200;

/** All the names that the tables give to sites. Some turn out to be titles, or slips. */
export class SiteList {
  readonly ends: Record<End, Names>;
  private readonly facts: number[] = [];
  private hasOrders = false;

  constructor(private readonly setup: Pick<NetworkSetup, "apart" | "assumed">) {
    const from = new Names();
    this.ends = { from, to: setup.apart ? new Names(from) : from };
  }

  /** Takes note of the lanes' ends, by the numbers of their names. */
  addLanes(from: Int32Array, to: Int32Array): void {
    const marks = new Uint8Array(this.ends.from.names.length);
    for (let k = 0; k < from.length; k++) {
      if (from[k] < 0) continue;
      marks[from[k]] |= LEFT;
      marks[to[k]] |= REACHED;
    }
    marks.forEach((mark, id) => (this.facts[id] |= mark));
  }

  /** A column that is `shared` by both ends speaks only of the sites that there are anyway. */
  addColumn({ role, grid, targets, negated, adds }: Matched<SiteRole>, shared: boolean): void {
    this.hasOrders ||= role === "demand" && adds === true;
    const isPlace = role === "latitude" || role === "longitude";
    targets.forEach((id, cell) => {
      if (id < 0) return;
      this.facts[id] |= LISTED;
      const content = gridCell(grid, cell);
      if (shared || isPlace || !saysSomething(content)) return;
      const isBelow = /^\W*[-−]/.test(String(content)) !== Boolean(negated);
      const side = role === "net" ? (isBelow ? "demand" : "supply") : role;
      this.facts[id] |= FIGURES | (side === "supply" ? SUPPLIES : side === "demand" ? NEEDS : 0);
    });
  }

  /** The model's sites, plants before depots before customers, and the site of each name; −1 where it is none. */
  settle(hasLanes: boolean, findings: Findings): { names: string[]; cells: string[]; siteOf: Int32Array } {
    const { names, cells } = this.ends.from;
    const having = (bits: number) => (id: number) => (this.facts[id] & bits) > 0;
    const rank = (id: number): number => {
      const [gives, takes] = (having(SUPPLIES | NEEDS)(id) ? [SUPPLIES, NEEDS] : [LEFT, REACHED]).map((bit) =>
        having(bit)(id),
      );
      return gives === takes ? 1 : gives ? 0 : 2;
    };
    const kept = [...steps(names.length)]
      .filter(having(LEFT | REACHED | FIGURES))
      .sort((a, b) => rank(a) - rank(b));
    for (const id of kept) refuseTotal(names[id], "site", cells[id], findings);
    if (hasLanes) this.checkSpelling(kept, findings);
    return {
      names: kept.map((id) => names[id]),
      cells: kept.map((id) => cells[id]),
      siteOf: invert(Int32Array.from(kept), names.length),
    };
  }

  /** A misspelt name shows as a site that no table lists and nothing can pass, or as a listed one that has no lane. */
  private checkSpelling(kept: number[], findings: Findings): void {
    const { facts } = this;
    const { names, cells } = this.ends.from;
    const { assumed } = this.setup;
    const isOneWay = (id: number): boolean =>
      (facts[id] === LEFT && !assumed) || (facts[id] === REACHED && assumed !== "oneEach");
    const named = (ids: number[]): string[] => ids.map((id) => names[id]);
    const sound = named(kept.filter((id) => !isOneWay(id)));
    for (const [k, id] of kept.filter(isOneWay).entries()) {
      // A list of orders leaves out the customers who ordered nothing.
      if (this.hasOrders && facts[id] === REACHED && (k >= MOST_COMPARED || !slipFor(names[id], sound)))
        continue;
      const [way, amount] = facts[id] === LEFT ? ["leave", "supply"] : ["reach", "demand"];
      findings.refuse(() => ({
        code: "unknown-name",
        message: `Lanes only ${way} ${quote(names[id])}, and no table gives its ${amount}.${didYouMean(names[id], sound)} Spell it as it is elsewhere, or list it with its ${amount}.`,
        cell: cells[id],
      }));
    }
    const unlisted = named(kept.filter((id) => facts[id] === (LEFT | REACHED)));
    const idle = kept.filter((id) => !(facts[id] & (LEFT | REACHED)));
    // A depot stands in the lanes without being listed, so its figures would be lost unseen.
    for (const id of idle.slice(0, MOST_COMPARED)) {
      const meant = slipFor(names[id], unlisted);
      if (meant === undefined) continue;
      const message = `No lane leads to or from ${quote(names[id])}. Did you mean ${quote(meant)}? Spell it as the lanes do, or remove it.`;
      findings.refuse(() => ({ code: "unknown-name", message, cell: cells[id] }));
    }
    if (idle.length === 0) return;
    const message = `No lane leads to or from ${listed(named(idle).map(quote))}. If one should, check the spelling.`;
    findings.note({ code: "no-lanes", message, cell: cells[idle[0]] });
  }
}
