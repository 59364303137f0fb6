import { boxText } from "../workbook/box";
import type { Sheet } from "../workbook/sheet";
import type { Change } from "../workbook/workbook";
import { apiValue, valueType } from "./cell-values";
import type { References } from "./references";

/** Each event's number in office.js, and the name in its `_Register…` method. */
const EVENTS = {
  changed: [10, "DataChangedEvent"],
  activated: [11, "ActivatedEvent"],
  deactivated: [12, "DeactivatedEvent"],
  added: [13, "AddedEvent"],
  selected: [14, "SelectionChangedEvent"],
  deleted: [15, "DeletedEvent"],
  calculated: [16, "CalculatedEvent"],
  sorted: [19, "RowSortedEvent"],
  renamed: [25, "EventNameChanged"],
} as const;

type Kind = keyof typeof EVENTS;

const EVENT_CATEGORY = 65536;
const VISIBILITY_CHANGED = 65539;
const WORKBOOK = "Workbook";

/** What happens in one person's window is no event for the others. */
const PRIVATE: Kind[] = ["activated", "deactivated", "selected"];

/** A message to office.js: category, type, target, JSON, id, and whether it came from a co-author. */
export type Message = [number, number, string, string, string, boolean];

export function visibilityMessage(visible: boolean): Message {
  const details = JSON.stringify({ visibility: visible ? "Visible" : "Hidden" });
  return [EVENT_CATEGORY, VISIBILITY_CHANGED, "", details, "", false];
}

export class Events {
  readonly #wanted = new Set<string>();

  constructor(readonly references: References) {}

  /** The methods by which office.js asks for the events of a sheet, or with null of all sheets. */
  registrars(sheet: Sheet | null): object {
    const kinds = (Object.keys(EVENTS) as Kind[]).filter(
      (kind) => !sheet || (kind !== "added" && kind !== "deleted"),
    );
    const methods = kinds.flatMap((kind) => {
      const key = `${kind} ${sheet?.id ?? WORKBOOK}`;
      return [
        [`_Register${EVENTS[kind][1]}`, () => void this.#wanted.add(key)],
        [`_Unregister${EVENTS[kind][1]}`, () => void this.#wanted.delete(key)],
      ];
    });
    return Object.fromEntries(methods);
  }

  messages(change: Change, remote: boolean): Message[] {
    if (!("sheet" in change) || (remote && PRIVATE.includes(change.kind))) return [];
    return [change.sheet.id, WORKBOOK]
      .filter((target) => this.#wanted.has(`${change.kind} ${target}`))
      .map((target) => {
        const details = { worksheetId: change.sheet.id, source: "Local", ...this.#details(change) };
        return [EVENT_CATEGORY, EVENTS[change.kind][0], target, JSON.stringify(details), "", remote];
      });
  }

  #details(change: Change): object {
    if (change.kind === "renamed") return { nameBefore: change.before, nameAfter: change.sheet.name };
    if (!("box" in change)) return {};
    const { sheet, box } = change;
    if (change.kind !== "changed") return { address: boxText(box) };
    const { before, changeType } = change;
    const after = sheet.value(box.top, box.left);
    const values = before !== undefined && {
      valueBefore: apiValue(before),
      valueTypeBefore: valueType(before),
      valueAfter: apiValue(after),
      valueTypeAfter: valueType(after),
    };
    const referenceId = this.references.keep({
      area: changeType.endsWith("Deleted") ? null : { sheet, box },
    });
    return { address: boxText(box), changeType, referenceId, ...values };
  }
}
