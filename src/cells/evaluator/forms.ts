import type { Affine } from "../../model/linear-model";
import type { Budget } from "./limits";

/** A form is written out anew once it lies this much deeper than it has terms. */
const SLACK = 16;
/** A sum this small beside its parts is the rounding error of parts that cancel. */
const CANCELLED = 1e-13;
const NONE: never[] = [];

/**
 * A constant plus multiples of earlier forms, down to the changing cells. Sums are kept unexpanded, since a chain of
 * n cells that each add a changing cell would otherwise take n² steps.
 */
export class Form {
  /** The longest way down to forms that are written out, and the most terms that one of those has. */
  depth = 0;
  size = 1;
  /** Scratch for `Forms.writeOut`. */
  visit = 0;
  weight = 0;
  gross = 0;

  constructor(
    /** Greater than that of each of its parts. A changing cell's is its variable. */
    readonly id: number,
    public constant: number,
    public parts: Form[],
    public factors: number[],
    /** Its value at the changing cells' present values, or NaN where Excel's cannot be compared with it. */
    readonly present: number,
    /** The same with no term cancelling another, which is the scale of its rounding errors. */
    readonly magnitude: number,
  ) {}
}

/** Gathers a sum of numbers and forms. */
export class Sum {
  constant = 0;
  readonly parts: Form[] = [];
  readonly factors: number[] = [];

  add(term: number | Form, factor = 1): this {
    if (typeof term === "number") this.constant += term * factor;
    else if (factor !== 0) {
      this.parts.push(term);
      this.factors.push(factor);
    }
    return this;
  }
}

/** Makes the forms of one model. */
export class Forms {
  readonly variables: Form[] = [];
  /** The changing cells that are blank now. */
  readonly blanks = new Set<Form>();
  private made = 0;
  private visits = 0;

  constructor(private readonly budget: Budget) {}

  /** All variables come before the first sum. */
  variable(present: number | null): Form {
    const form = new Form(this.made++, 0, NONE, NONE, present ?? 0, Math.abs(present ?? 0));
    if (present === null) this.blanks.add(form);
    this.variables.push(form);
    return form;
  }

  total({ constant, parts, factors }: Sum, comparable = true): number | Form {
    if (parts.length === 0) return constant;
    let [present, magnitude] = [comparable ? constant : NaN, Math.abs(constant)];
    let [depth, size] = [0, 0];
    for (let k = 0; k < parts.length; k++) {
      present += factors[k] * parts[k].present;
      magnitude += Math.abs(factors[k]) * parts[k].magnitude;
      depth = Math.max(depth, parts[k].depth);
      size = Math.max(size, parts[k].size);
    }
    const form = new Form(this.made++, constant, parts, factors, present, magnitude);
    const isWrittenOut = parts.every(
      (part, k) => this.isVariable(part) && (k === 0 || parts[k - 1].id < part.id),
    );
    form.depth = isWrittenOut ? 0 : depth + parts.length;
    form.size = isWrittenOut ? parts.length : size;
    // A chain that grows is thus written out each time that it has doubled.
    if (form.depth > form.size + SLACK) this.writeOut(form);
    return form;
  }

  /** The form's constant, if its changing cells cancel; otherwise the form. */
  reduced(term: number | Form): number | Form {
    if (typeof term === "number" || this.isVariable(term)) return term;
    this.writeOut(term);
    return term.parts.length === 0 ? term.constant : term;
  }

  /** The terms written out. Earlier forms go first, so that later ones build on them. */
  affines(terms: (number | Form)[]): Affine[] {
    const forms = terms.filter((term) => typeof term !== "number").sort((a, b) => a.id - b.id);
    for (const form of forms) {
      // One long sum may be the right side of many constraints, and each has all its terms.
      if (form.depth === 0) this.budget.spend("terms", form.parts.length);
      this.writeOut(form);
    }
    const [noVariables, noCoefficients] = [new Int32Array(0), new Float64Array(0)];
    return terms.map((term) => {
      if (typeof term === "number")
        return { constant: term, variables: noVariables, coefficients: noCoefficients };
      const { constant, parts, factors } = this.isVariable(term) ? new Sum().add(term) : term;
      return {
        constant,
        variables: new Int32Array(parts.map(({ id }) => id)),
        coefficients: new Float64Array(factors),
      };
    });
  }

  private isVariable({ id }: Form): boolean {
    return id < this.variables.length;
  }

  /** Makes the form's parts the changing cells themselves, ascending: reverse accumulation over its graph. */
  private writeOut(root: Form): void {
    if (root.depth === 0) return;
    const visit = ++this.visits;
    const [sums, variables]: Form[][] = [[root], []];
    for (let at = 0; at < sums.length; at++) {
      this.budget.spend("terms", sums[at].parts.length);
      for (const part of sums[at].parts) {
        if (part.visit === visit) continue;
        part.visit = visit;
        part.weight = part.gross = 0;
        (this.isVariable(part) ? variables : sums).push(part);
      }
    }
    root.weight = root.gross = 1;
    let constant = 0;
    for (const sum of sums.sort((a, b) => b.id - a.id)) {
      if (isCancelled(sum)) continue;
      const { parts, factors, weight } = sum;
      constant += weight * sum.constant;
      for (let k = 0; k < parts.length; k++) {
        parts[k].weight += weight * factors[k];
        parts[k].gross += Math.abs(weight * factors[k]);
      }
    }
    root.constant = constant;
    root.parts = variables.filter((variable) => !isCancelled(variable)).sort((a, b) => a.id - b.id);
    root.factors = root.parts.map(({ weight }) => weight);
    root.depth = 0;
    root.size = root.parts.length;
  }
}

function isCancelled({ weight, gross }: Form): boolean {
  return Math.abs(weight) <= CANCELLED * gross && Number.isFinite(weight);
}
