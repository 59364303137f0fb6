import { refuse } from "../errors";
import { evaluateName } from "../formulas/evaluate";
import { isArea } from "../formulas/operand";
import { addName, deleteName, redefineName } from "../workbook/edit-names";
import { areaText, type Sheet } from "../workbook/sheet";
import { sameName, type DefinedName } from "../workbook/workbook";
import { expose, flag, text } from "./checks";
import { AREA, GONE, IDENTITY, ITEMS, type Context } from "./context";
import { Range, rangeAt } from "./range";

function namedItem(context: Context, defined: DefinedName): object {
  const { workbook } = context;
  const range = (): Range | null => {
    const meaning = evaluateName(workbook.calculator, defined);
    return isArea(meaning) ? rangeAt(context, meaning.sheet, meaning.box) : null;
  };
  return expose(defined, { visible: flag, comment: text(255) }, () => workbook.checkWritable(), {
    [IDENTITY]: () => ({ _Id: defined.name }),
    get [GONE](): boolean {
      return !workbook.names.includes(defined);
    },
    get name(): string {
      return defined.name;
    },
    get scope(): string {
      return defined.scope ? "Worksheet" : "Workbook";
    },
    get formula(): string {
      return defined.formula;
    },
    set formula(formula: unknown) {
      redefineName(workbook, defined, text()(formula));
    },
    getRange: () => range() ?? refuse("InvalidOperation", "The name is not a range."),
    getRangeOrNullObject: range,
    delete: () => deleteName(workbook, defined),
  });
}

/** The names of one sheet or, with null, those of the workbook, which leave the sheets' own out. */
export function nameCollection(context: Context, scope: Sheet | null): object {
  const { workbook } = context;
  const names = (): DefinedName[] =>
    workbook.names.filter((name) => name.scope === scope).sort((a, b) => a.name.localeCompare(b.name, "en"));
  const find = (key: unknown): object | null => {
    const defined = names().find(({ name }) => sameName(name, text()(key)));
    return defined ? namedItem(context, defined) : null;
  };
  return {
    [ITEMS]: () => names().map((defined) => namedItem(context, defined)),
    getItem: (key: unknown) => find(key) ?? refuse("ItemNotFound"),
    getItemOrNullObject: find,
    add: (name: unknown, reference: unknown) => {
      const formula = reference instanceof Range ? areaText(reference[AREA], "$") : text()(reference);
      return namedItem(context, addName(workbook, text()(name), formula, scope));
    },
  };
}
