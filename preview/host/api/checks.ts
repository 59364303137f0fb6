import { refuse } from "../errors";

/** Takes what an add-in sent, and gives it in Excel's own spelling or refuses it. Null is never a valid setting. */
export type Check<T> = (value: unknown) => T;

function invalid(value: unknown): never {
  return refuse("InvalidArgument", `Got ${JSON.stringify(value)}.`);
}

export const flag: Check<boolean> = (value) => (typeof value === "boolean" ? value : invalid(value));

export function text(longest = Infinity): Check<string> {
  return (value) => (typeof value === "string" && value.length <= longest ? value : invalid(value));
}

export function number(least = -Infinity, most = Infinity): Check<number> {
  return (value) => (typeof value === "number" && value >= least && value <= most ? value : invalid(value));
}

export function whole(least = -Infinity, most = Infinity): Check<number> {
  return (value) => (Number.isInteger(value) ? number(least, most)(value) : invalid(value));
}

export function oneOf<T extends string>(...choices: T[]): Check<T> {
  return (value) =>
    choices.find((choice) => choice.toLowerCase() === text()(value).toLowerCase()) ?? invalid(value);
}

/** Excel also takes the names of colours, which the add-in does not use. */
export const color: Check<string> = (value) =>
  /^#[\dA-F]{6}$/i.test(text()(value)) ? String(value).toUpperCase() : invalid(value);

export type Checks<T> = { [Key in keyof T]?: Check<T[Key]> };

/** An object of the API whose properties are these fields of a target, beside any further members. */
export function expose<T extends object>(
  target: T,
  checks: Checks<T>,
  beforeSet: () => void,
  members = {},
): object {
  for (const key of Object.keys(checks) as (keyof T)[]) {
    Object.defineProperty(members, key, {
      get: () => target[key] ?? null,
      set: (value: unknown) => {
        beforeSet();
        target[key] = (checks[key] as Check<T[keyof T]>)(value);
      },
    });
  }
  return members;
}
