import { refuse, type ErrorCode } from "../errors";
import type { Person } from "../workbook/person";
import type { Workbook } from "../workbook/workbook";
import type { Events } from "./events";
import type { References } from "./references";

/** What the objects of the API know of the add-in that is calling. */
export interface Context {
  readonly workbook: Workbook;
  readonly person: Person;
  readonly locale: string;
  readonly events: Events;
  readonly references: References;
  /** How often the add-in has done something that costs the user their undo history. */
  undoCleared: number;
}

/** Some members fail while another workbook is in front, each with a code that does not say so. */
export function checkInFront({ person }: Context, code: ErrorCode): void {
  if (person.elsewhere) refuse(code);
}

/** The protocol finds these by symbol, so that no request can name them. */
export const IDENTITY = Symbol("what office.js needs to find the object again");
export const ITEMS = Symbol("the items of a collection");
export const GONE = Symbol("whether the object has been deleted");
export const AREA = Symbol("the cells of a range");
