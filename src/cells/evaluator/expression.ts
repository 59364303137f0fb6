import type { AstExpression, BinaryExpression, CallExpression, UnaryExpression } from "@borgar/fx";
import { quote } from "../../model/wording";
import type { Area } from "../book";
import { FUNCTIONS } from "./functions";
import { OPERATORS } from "./operators";
import type { Place } from "./references";
import { Refusal, unknown } from "./refusal";
import type { Call, Workbook } from "./scope";
import { syntaxOf } from "./syntax";
import {
  BAD_REFERENCE,
  Failure,
  Grid,
  gridOf,
  NOT_A_VALUE,
  orFailure,
  type Scalar,
  type Value,
} from "./values";

const DEEPEST_NAME = 16;

/** How a part of a formula is worked out. */
export interface Mode {
  workbook: Workbook;
  place: Place;
  /** Whether operators work on whole ranges here, and whether they do in the formula as a whole. */
  onArrays: boolean;
  isArrayFormula: boolean;
  /** What LET has named, and the defined names that are being worked out. */
  locals?: Map<string, Value>;
  names?: string[];
}

export function evaluate(node: AstExpression | null, mode: Mode): Value {
  mode.workbook.depth++;
  const value = evaluateNode(node, mode);
  mode.workbook.depth--;
  return value;
}

function evaluateNode(node: AstExpression | null, mode: Mode): Value {
  switch (node?.type) {
    case undefined:
      return null;
    case "Literal":
      return node.value;
    case "ErrorLiteral":
      return new Failure(node.value);
    case "ReferenceIdentifier":
      return reference(node.value, mode);
    case "ArrayExpression": {
      const rows = node.elements.map((row) => row.map((element) => evaluate(element, mode) as Scalar));
      return new Grid(rows.length, rows[0].length, (row, column) => rows[row][column] ?? null);
    }
    case "UnaryExpression":
      return unary(node.operator, evaluate(node.arguments[0], mode), mode);
    case "BinaryExpression":
      return chain(node, mode);
    case "CallExpression":
      return call(node, mode);
    case "LetExpression": {
      const inner = { ...mode, locals: new Map(mode.locals) };
      for (const { id, init } of node.declarations)
        inner.locals.set(id.name.toLowerCase(), evaluate(init, inner));
      return evaluate(node.body, inner);
    }
    case "LambdaExpression":
      throw unknownFunction("LAMBDA");
  }
}

function unknownFunction(name: string): Refusal {
  return unknown(
    `has the function ${name} together with changing cells, and NCPA cannot work it out`,
    "unknown-function",
  );
}

function reference(text: string, mode: Mode): Value {
  const { workbook, place, locals, names = [] } = mode;
  if (locals?.has(text.toLowerCase())) return locals.get(text.toLowerCase()) ?? null;
  const target = workbook.references.resolve(text, place);
  if (Array.isArray(target))
    return target.length === 1 ? workbook.range(target[0]) : target.map((area) => workbook.range(area));
  if (target === "unsaved")
    throw unknown(`uses ${text} in another workbook, for which no value is saved here`, "other-workbook");
  if (target === "unread") {
    const message = `This formula uses ${text}, on a sheet that is too large to read or is one of NCPA's own. Copy those cells elsewhere.`;
    throw new Refusal("unread-sheet", message);
  }
  if (target === "unplaced")
    throw unknown(`uses the name ${quote(names.at(-1) ?? "")}, whose reference moves with the cell`);
  if (typeof target === "string") return new Failure(target);
  if (names.includes(target.name))
    throw new Refusal("circular", `The name ${quote(target.name)} refers to itself. Give it a range.`);
  if (names.length === DEEPEST_NAME)
    throw unknown(`uses names that stand for other names, more than ${DEEPEST_NAME} deep`);
  workbook.budget.spend("cells", target.formula.length);
  const syntax = workbook.once(target.formula, () => syntaxOf(target.formula));
  // Excel works a name out as an array formula.
  const inner = { place: { ...place, inName: true }, names: [...names, target.name], locals: undefined };
  return evaluate(syntax, { ...mode, ...inner, onArrays: true, isArrayFormula: true });
}

/** One value of a range or an array: Excel's implicit intersection. */
export function single(value: Value, { top, left }: Place): Scalar {
  if (!(value instanceof Grid)) return Array.isArray(value) ? NOT_A_VALUE : value;
  const { area } = value;
  if (!area) return value.at(0, 0);
  const [row, column] = [area.height === 1 ? 0 : top - area.top, area.width === 1 ? 0 : left - area.left];
  return row < 0 || row >= area.height || column < 0 || column >= area.width
    ? NOT_A_VALUE
    : value.at(row, column);
}

function operand(value: Value, { onArrays, place }: Mode): Scalar | Grid {
  const isArray = value instanceof Grid && value.size > 1 && (onArrays || !value.area);
  return isArray ? value : single(value, place);
}

/** Applies `work` to the values, or to each of their cells where some are arrays. */
function each(values: Value[], mode: Mode, work: (...scalars: Scalar[]) => Value): Value {
  const operands = values.map((value) => operand(value, mode));
  if (!operands.some((value) => value instanceof Grid))
    return orFailure(() => work(...(operands as Scalar[])));
  const grids = operands.map(gridOf);
  const [height, width] = [
    Math.max(...grids.map((grid) => grid.height)),
    Math.max(...grids.map((grid) => grid.width)),
  ];
  mode.workbook.budget.spend("cells", height * width);
  // A cell is worked out when it is used, so that one which IF passes over need not be linear.
  const cells: Scalar[] = [];
  return new Grid(height, width, (row, column) => {
    const index = row * width + column;
    if (cells[index] !== undefined) return cells[index];
    mode.workbook.depth++;
    const value = orFailure(() => work(...grids.map((grid) => grid.stretchedAt(row, column))));
    mode.workbook.depth--;
    return (cells[index] = gridOf(value).stretchedAt(row, column));
  });
}

function unary(operator: UnaryExpression["operator"], value: Value, mode: Mode): Value {
  const { workbook, place } = mode;
  if (operator === "+") return value;
  if (operator === "@") return single(value, place);
  if (operator === "#") {
    const spill = value instanceof Grid && value.area && workbook.spillOf(value.area);
    return spill ? workbook.range(spill) : BAD_REFERENCE;
  }
  return each([value], mode, (scalar) => OPERATORS["/"](scalar, operator === "-" ? -1 : 100, workbook.forms));
}

/** `A1+A2+…` leans to the left, and may be thousands long: it is walked by a loop. */
function chain(last: BinaryExpression, mode: Mode): Value {
  const links = [last];
  for (let left = last.arguments[0]; left.type === "BinaryExpression"; left = left.arguments[0])
    links.push(left);
  let value = evaluate(links[links.length - 1].arguments[0], mode);
  for (const { operator, arguments: operands } of links.reverse()) {
    const values = [value, evaluate(operands[1], mode)];
    value =
      operator in OPERATORS
        ? each(values, mode, (a, b) => OPERATORS[operator](a, b, mode.workbook.forms))
        : joinRanges(operator, values, mode.workbook);
  }
  return value;
}

/** The operators on ranges: "," for both, ":" for the box around them and " " for the cells that they share. */
function joinRanges(operator: string, values: Value[], workbook: Workbook): Value {
  const ranges = values.flat().filter((value) => value instanceof Grid);
  const areas = ranges.flatMap(({ area }) => area ?? []);
  if (areas.length < values.flat().length)
    return values.find((value) => value instanceof Failure) ?? NOT_A_VALUE;
  if (operator === ",") return ranges;
  if (areas.some(({ sheet }) => sheet !== areas[0].sheet)) return NOT_A_VALUE;
  const [lower, upper] = operator === ":" ? [Math.min, Math.max] : [Math.max, Math.min];
  const [top, left] = [lower(...areas.map((area) => area.top)), lower(...areas.map((area) => area.left))];
  const area: Area = {
    sheet: areas[0].sheet,
    top,
    left,
    height: upper(...areas.map((each) => each.top + each.height)) - top,
    width: upper(...areas.map((each) => each.left + each.width)) - left,
  };
  return area.height > 0 && area.width > 0 ? workbook.range(area) : new Failure("#NULL!");
}

function callOf(name: string, nodes: (AstExpression | null)[], mode: Mode): Call {
  return {
    name,
    length: nodes.length,
    place: mode.place,
    workbook: mode.workbook,
    onArrays: mode.onArrays,
    follow: (text) => reference(text, { ...mode, place: { ...mode.place, inName: false } }),
    has: (index) => Boolean(nodes[index]),
    value: (index) => evaluate(nodes[index], mode),
    array: (index) => gridOf(evaluate(nodes[index], { ...mode, onArrays: true })),
    each: (indices, work) =>
      each(
        indices.map((index) => evaluate(nodes[index], mode)),
        mode,
        work,
      ),
    plainly: () => callOf(name, nodes, { ...mode, onArrays: mode.isArrayFormula }),
  };
}

/** How a file spells the operators of dynamic arrays. */
const SPELLED_OUT: Record<string, "@" | "#"> = { SINGLE: "@", ANCHORARRAY: "#" };

function call({ callee, arguments: nodes }: CallExpression, mode: Mode): Value {
  const name = callee.name?.toUpperCase() ?? "LAMBDA";
  if (name in SPELLED_OUT) return unary(SPELLED_OUT[name], evaluate(nodes[0], mode), mode);
  if (!(name in FUNCTIONS)) throw unknownFunction(name);
  const { depth } = mode.workbook;
  const value = orFailure(() => FUNCTIONS[name](callOf(name, nodes, mode)));
  mode.workbook.depth = depth;
  return value;
}
