import { parseA1Ref, type AstExpression, type BinaryExpression, type CallExpression } from "@borgar/fx";
import type { LetExpression, ReferenceIdentifier, UnaryExpression } from "@borgar/fx";
import { bounding, cellBox, intersection, isCell } from "../workbook/box";
import type { Area } from "../workbook/sheet";
import { tableArea } from "../workbook/table";
import { BUSY, isError, NAME, NULL, NUM, REF, VALUE, type Matrix, type Value } from "../workbook/value";
import type { DefinedName } from "../workbook/workbook";
import type { Calculator } from "./calculator";
import { CELL_FUNCTIONS } from "./cell-functions";
import { Formula, type Call } from "./formula";
import { libraryFunction } from "./library-functions";
import { lift } from "./lift";
import { attempt, isArea, isSingle, LazyArray, toBoolean, type Operand } from "./operand";
import { BINARY, UNARY } from "./operators";
import { RANGE_FUNCTIONS, type Reader } from "./range-functions";
import { parseFormula } from "./syntax";

/** Beyond this many cells in one array the host gives #NUM! rather than run out of memory. */
const LARGEST_ARRAY = 20_000_000;

/** An argument of a custom function; undefined where it was left out. */
export type Argument = { values: Matrix; area?: Area } | undefined;

/** A running add-in, as formulas see it. */
export interface FunctionProvider {
  knows(name: string): boolean;
  call(name: string, given: Argument[], caller: Formula): Call;
}

class Evaluation implements Reader {
  readonly home: Area;
  #locals = new Map<string, Operand>();
  readonly #openNames = new Set<DefinedName>();

  constructor(
    readonly calculator: Calculator,
    readonly formula: Formula,
  ) {
    this.home = { sheet: formula.sheet, box: cellBox(formula.row, formula.column) };
  }

  #array(operand: Operand): LazyArray {
    if (operand instanceof LazyArray) return operand;
    if (!isArea(operand)) return LazyArray.of(isSingle(operand) ? [[operand]] : operand);
    if (operand.box.height * operand.box.width > LARGEST_ARRAY) return LazyArray.of([[NUM]]);
    this.watch(operand);
    return this.calculator.read(operand);
  }

  matrix(operand: Operand): Matrix {
    return this.#array(operand).matrix();
  }

  watch(area: Area): void {
    this.formula.reads.push(area);
  }

  #data(node: AstExpression | null): Value | LazyArray {
    const array = this.#array(this.evaluate(node));
    if (array.height === 1 && array.width === 1) return array.at(0, 0);
    this.formula.spansArrays = true;
    return array;
  }

  evaluate(node: AstExpression | null): Operand {
    switch (node?.type) {
      case undefined:
        return null;
      case "Literal":
        return node.value;
      case "ErrorLiteral":
        return { error: node.value };
      case "ArrayExpression":
        return node.elements.map((row) => row.map((element) => this.evaluate(element) as Value));
      case "ReferenceIdentifier":
        return node.kind === "name" ? this.#name(node) : this.#reference(node);
      case "UnaryExpression":
        return this.#unary(node);
      case "BinaryExpression":
        return this.#binary(node);
      case "CallExpression":
        return attempt(() => this.#call(node));
      case "LetExpression":
        return this.#let(node);
      case "LambdaExpression":
        return unknown("LAMBDA");
    }
  }

  #reference({ kind, value }: ReferenceIdentifier): Operand {
    if (kind === "table") return tableArea(this.calculator.workbook, value, this.home) ?? REF;
    return this.calculator.workbook.area(value, this.home.sheet) ?? REF;
  }

  #name({ value }: ReferenceIdentifier): Operand {
    const local = this.#locals.get(value.toUpperCase());
    if (local !== undefined) return local;
    const { workbook } = this.calculator;
    const reference = parseA1Ref(value);
    if (!reference || !("name" in reference)) return NAME;
    this.formula.names.push(reference.name);
    const sheet = reference.context?.length ? workbook.sheet(reference.context[0]) : this.home.sheet;
    const defined = sheet && workbook.definedName(reference.name, sheet);
    const table = !defined && tableArea(workbook, `${reference.name}[]`, this.home);
    if (table) return table;
    if (!defined || this.#openNames.has(defined)) return NAME;
    this.#openNames.add(defined);
    const result = this.evaluate(parseFormula(defined.formula));
    this.#openNames.delete(defined);
    return result;
  }

  #let({ declarations, body }: LetExpression): Operand {
    const outer = this.#locals;
    this.#locals = new Map(outer);
    for (const { id, init } of declarations) this.#locals.set(id.name.toUpperCase(), this.evaluate(init));
    const result = this.evaluate(body);
    this.#locals = outer;
    return result;
  }

  #unary({ operator, arguments: [node] }: UnaryExpression): Operand {
    if (operator in UNARY) return lift(UNARY[operator], [this.#data(node)]);
    if (operator !== "#") return unknown(`the operator ${operator}`);
    const anchor = this.evaluate(node);
    if (!isArea(anchor)) return REF;
    const [[value]] = this.matrix(anchor);
    if (isError(value)) return value;
    const spiller = anchor.sheet.formulas.get(anchor.box.top, anchor.box.left);
    return spiller && isCell(anchor.box) ? { sheet: anchor.sheet, box: spiller.extent } : REF;
  }

  #binary({ operator, arguments: nodes }: BinaryExpression): Operand {
    if (operator in BINARY) return lift(BINARY[operator], nodes.map(this.#data, this));
    const [a, b] = nodes.map(this.evaluate, this);
    if (!isArea(a) || !isArea(b)) return [a, b].find(isError) ?? VALUE;
    if (operator === "," || a.sheet !== b.sheet) return VALUE;
    const box = operator === ":" ? bounding(a.box, b.box) : intersection(a.box, b.box);
    return box ? { sheet: a.sheet, box } : NULL;
  }

  #call(node: CallExpression): Operand {
    const name = node.callee.name.toUpperCase();
    const nodes = node.arguments;
    if (name === "IF") return this.#if(nodes);
    if (name in CELL_FUNCTIONS) return lift(CELL_FUNCTIONS[name], nodes.map(this.#data, this));
    if (name in RANGE_FUNCTIONS) return RANGE_FUNCTIONS[name](nodes.map(this.evaluate, this), this);
    return libraryFunction(name)?.(nodes.map(this.#data, this)) ?? this.#custom(name, node);
  }

  /** With one condition, only the branch taken is evaluated, and it may be a range. */
  #if([condition, ...branches]: AstExpression[]): Operand {
    const test = this.#data(condition);
    if (test instanceof LazyArray) return lift(CELL_FUNCTIONS.IF, [test, ...branches.map(this.#data, this)]);
    const branch = toBoolean(test) ? 0 : 1;
    return branch < branches.length ? this.evaluate(branches[branch]) : false;
  }

  #custom(name: string, node: CallExpression): Operand {
    const { formula } = this;
    formula.needsAddin = true;
    const provider = this.calculator.providers.find((addin) => addin.knows(name));
    if (!provider) return NAME;
    const given = node.arguments.map((argument): Argument => {
      if (argument === null) return undefined;
      const operand = this.evaluate(argument);
      return { values: this.matrix(operand), area: isArea(operand) ? operand : undefined };
    });
    if (given.some((argument) => argument?.values.some((row) => row.includes(BUSY)))) return BUSY;
    const call = formula.calls.get(node) ?? provider.call(name, given, formula);
    formula.calls.set(node, call);
    return call.result === undefined ? BUSY : call.result;
  }
}

function unknown(what: string): Value {
  return { ...NAME, message: `The test host does not calculate ${what}.` };
}

export function evaluateFormula(calculator: Calculator, formula: Formula): Matrix {
  [formula.reads, formula.names] = [[], []];
  const evaluation = new Evaluation(calculator, formula);
  return evaluation.matrix(formula.tree ? evaluation.evaluate(formula.tree) : NAME);
}

/** What a defined name stands for: cells, or a value. */
export function evaluateName(calculator: Calculator, { formula, scope }: DefinedName): Operand {
  const holder = new Formula(scope ?? calculator.workbook.sheets[0], 0, 0, formula, parseFormula(formula));
  return new Evaluation(calculator, holder).evaluate(holder.tree);
}
