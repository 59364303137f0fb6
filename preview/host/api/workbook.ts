import { refuse } from "../errors";
import { cellBox } from "../workbook/box";
import { oneOf, whole } from "./checks";
import { checkInFront, type Context } from "./context";
import { nameCollection } from "./names";
import { Range, rangeAt } from "./range";
import { tableCollection } from "./tables";
import { protection, worksheetCollection } from "./worksheet";

function application({ locale, workbook }: Context): object {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const separator = (kind: string): string | undefined => parts.find(({ type }) => type === kind)?.value;
  return Object.freeze({
    decimalSeparator: separator("decimal"),
    thousandsSeparator: separator("group"),
    cultureInfo: Object.freeze({ name: locale }),
    calculationMode: workbook.calculationMode,
    calculate: (type: unknown) => {
      oneOf("Recalculate")(type);
      workbook.calculator.calculate(true);
    },
  });
}

/** Of the worksheet functions that an add-in can call, only DATE. */
function functions({ workbook }: Context): object {
  const dayZero = workbook.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return {
    date: (year: unknown, month: unknown, day: unknown) => {
      const time = Date.UTC(whole(1904)(year), whole()(month) - 1, whole()(day));
      return { value: (time - dayZero) / 86_400_000, error: null };
    },
  };
}

/** The root of the API: `context.workbook`. */
export function workbookObject(context: Context): object {
  const { workbook, person, references } = context;
  const eventRange = (id: string): Range | null => {
    const { area } = references.get(id);
    return area && new Range(context, { area });
  };
  return Object.freeze({
    get name(): string {
      return workbook.name;
    },
    get readOnly(): boolean {
      return workbook.readOnly;
    },
    application: application(context),
    protection: protection(context, workbook),
    worksheets: worksheetCollection(context),
    names: nameCollection(context, null),
    tables: tableCollection(context, null),
    functions: functions(context),
    getActiveCell: () => {
      checkInFront(context, "InvalidSelection");
      const [{ top, left }] = person.selection();
      return rangeAt(context, person.activeSheet, cellBox(top, left));
    },
    getSelectedRange: () => {
      checkInFront(context, "InvalidSelection");
      const [box, ...others] = person.selection();
      return others.length > 0 ? refuse("InvalidSelection") : rangeAt(context, person.activeSheet, box);
    },
    _GetRangeForEventByReferenceId: (id: string) => eventRange(id) ?? refuse("ItemNotFound"),
    _GetRangeOrNullObjectForEventByReferenceId: eventRange,
    _RemoveReference: (id: string) => references.release(id),
  });
}
