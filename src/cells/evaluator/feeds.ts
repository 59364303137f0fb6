import { isReference, tokenTypes } from "@borgar/fx";
import type { Area, DefinedName } from "../book";
import type { Budget } from "./limits";
import { forEachCell, type Formula, type Page } from "./page";
import { areaKey, halves, type Place, type References } from "./references";
import { tokensOf } from "./syntax";

/** Whether a changing cell feeds a formula. It is "perhaps" where that hangs on a range that is worked out. */
export const [NOT_FED, PERHAPS_FED, FED] = [0, 1, 2];

/** A formula, or a piece of a range. */
interface Node {
  of: Formula | Area;
  fed: number;
  users: Node[];
}

/** A larger range is split, so that overlapping ranges are not each run over whole. */
const PIECE_CELLS = 256;
const WORKED_OUT = /^(?:OFFSET|INDIRECT)$/i;

/** Tells which formulas the changing cells feed, from the references alone: no formula is evaluated. */
export class Feeds {
  /** The sheets that the formulas asked about have reached. */
  readonly sheets = new Set<string>();
  private readonly nodes = new Map<Formula | string, Node>();
  private readonly unexplored: Node[] = [];

  constructor(
    private readonly references: References,
    private readonly pageOf: (sheet: string) => Page,
    private readonly budget: Budget,
  ) {}

  of(formula: Formula): number {
    const root = this.node(formula, formula);
    for (let node; (node = this.unexplored.pop());) {
      if ("text" in node.of) this.exploreFormula(node, node.of);
      else this.exploreRange(node, node.of);
    }
    return root.fed;
  }

  private node(key: Formula | string, of: Formula | Area): Node {
    let node = this.nodes.get(key);
    if (!node) {
      this.nodes.set(key, (node = { of, fed: NOT_FED, users: [] }));
      this.unexplored.push(node);
    }
    return node;
  }

  private raise(first: Node, fed: number): void {
    if (first.fed >= fed) return;
    for (let rising = [first], node; (node = rising.pop());) {
      if (node.fed >= fed) continue;
      node.fed = fed;
      for (const user of node.users) rising.push(user);
    }
  }

  private link(user: Node, used: Node): void {
    used.users.push(user);
    this.raise(user, used.fed);
  }

  private use(user: Node, { sheet, top, left, height, width }: Area): void {
    this.sheets.add(sheet);
    const page = this.pageOf(sheet);
    const area = {
      sheet,
      top,
      left,
      height: Math.min(height, page.height - top),
      width: Math.min(width, page.width - left),
    };
    if (area.height <= 0 || area.width <= 0) return;
    if (area.height * area.width <= 4) this.exploreRange(user, area);
    else this.link(user, this.node(areaKey(area), area));
  }

  private exploreRange(node: Node, area: Area): void {
    if (area.height * area.width > PIECE_CELLS) return halves(area).forEach((half) => this.use(node, half));
    const page = this.pageOf(area.sheet);
    this.budget.spend("cells", area.height * area.width);
    forEachCell(area, (row, column) => {
      if (page.variables.get(row, column)) return this.raise(node, FED);
      const formula = page.formulaAt(row, column);
      if (formula) this.link(node, this.node(formula, formula));
    });
  }

  private exploreFormula(node: Node, formula: Formula): void {
    // The names that it uses join the set as they are met.
    const parts = new Set<Formula | DefinedName>([formula]);
    for (const part of parts) {
      const [text, place]: [string, Place] =
        "text" in part ? [part.text, formula] : [part.formula, { ...formula, inName: true }];
      for (const token of tokensOf(text)) {
        const joins = token.type === tokenTypes.OPERATOR && token.value === ":";
        if (joins || (token.type === tokenTypes.FUNCTION && WORKED_OUT.test(token.value)))
          this.raise(node, PERHAPS_FED);
        if (!isReference(token)) continue;
        const target = this.references.resolve(token.value, place);
        if (Array.isArray(target)) for (const area of target) this.use(node, area);
        else if (target === "unplaced" || target === "unread") this.raise(node, PERHAPS_FED);
        else if (typeof target !== "string") {
          this.budget.spend("cells", target.formula.length);
          parts.add(target);
        }
      }
    }
  }
}
