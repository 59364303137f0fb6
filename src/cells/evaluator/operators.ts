import { Form, Sum, type Forms } from "./forms";
import { notLinear } from "./refusal";
import { compare, Failure, plainOf, termOf, textOf, type Scalar } from "./values";

type Term = number | Form;
type Operator = (a: Scalar, b: Scalar, forms: Forms) => Scalar;

export function finite(number: number): number {
  if (!Number.isFinite(number)) throw new Failure("#NUM!");
  return number;
}

export function product(a: Term, b: Term, forms: Forms): Term {
  if (a instanceof Form && b instanceof Form) [a, b] = [forms.reduced(a), forms.reduced(b)];
  if (typeof a === "number") return typeof b === "number" ? finite(a * b) : forms.total(new Sum().add(b, a));
  if (typeof b === "number") return forms.total(new Sum().add(a, b));
  throw notLinear("multiplies two values that both depend on changing cells");
}

export function quotient(a: Term, b: Term, forms: Forms): Term {
  const divisor = forms.reduced(b);
  if (divisor instanceof Form) throw notLinear("divides by a value that depends on changing cells", "ratio");
  if (divisor === 0) throw new Failure("#DIV/0!");
  return typeof a === "number" ? finite(a / divisor) : product(a, 1 / divisor, forms);
}

export function power(a: Scalar, b: Scalar): Scalar {
  const [base, exponent] = [termOf(a), termOf(b)];
  if (exponent === 1) return base;
  if (base instanceof Form || exponent instanceof Form)
    throw notLinear("takes a power with a value that depends on changing cells");
  return finite(base === 0 && exponent === 0 ? NaN : base ** exponent);
}

function comparing(holds: (order: number) => boolean): Operator {
  const does = "tests a value that depends on changing cells";
  return (a, b) => holds(compare(plainOf(a, does, "choice"), plainOf(b, does, "choice")));
}

export const OPERATORS: Record<string, Operator> = {
  "+": (a, b, forms) => forms.total(new Sum().add(termOf(a)).add(termOf(b))),
  "-": (a, b, forms) => forms.total(new Sum().add(termOf(a)).add(termOf(b), -1)),
  "*": (a, b, forms) => product(termOf(a), termOf(b), forms),
  "/": (a, b, forms) => quotient(termOf(a), termOf(b), forms),
  "^": power,
  "&": (a, b) => [a, b].map((part) => textOf(plainOf(part, "makes text of changing cells"))).join(""),
  "=": comparing((order) => order === 0),
  "<>": comparing((order) => order !== 0),
  "<": comparing((order) => order < 0),
  "<=": comparing((order) => order <= 0),
  ">": comparing((order) => order > 0),
  ">=": comparing((order) => order >= 0),
};
