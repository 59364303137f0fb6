import { refuse } from "../errors";
import type { Context } from "./context";
import { nameCollection } from "./names";
import { Range, rangeAt } from "./range";
import { protection, worksheetCollection } from "./worksheet";

function application({ locale }: Context): object {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const separator = (kind: string): string | undefined => parts.find(({ type }) => type === kind)?.value;
  return Object.freeze({
    decimalSeparator: separator("decimal"),
    thousandsSeparator: separator("group"),
    cultureInfo: Object.freeze({ name: locale }),
    calculationMode: "Automatic",
  });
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
    getSelectedRange: () => {
      const [box, ...others] = person.selection();
      return others.length > 0 ? refuse("InvalidSelection") : rangeAt(context, person.activeSheet, box);
    },
    _GetRangeForEventByReferenceId: (id: string) => eventRange(id) ?? refuse("ItemNotFound"),
    _GetRangeOrNullObjectForEventByReferenceId: eventRange,
    _RemoveReference: (id: string) => references.release(id),
  });
}
