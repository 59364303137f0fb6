import { spell, type FuzzyNumber } from "../fuzzy/fuzzy-number";
import { unreadForm } from "../fuzzy/unread-forms";
import { MAX_CELL_LENGTH, MAX_NUMBER } from "./limits";
import type { Notice } from "./notice";
import { formatCount, listed, quote } from "./wording";

/** What a table holds, which decides what its blanks, marks and negative numbers mean. */
export type Role = keyof typeof CURES;

/** A fault before its cell is named. */
export type Complaint = Omit<Notice, "cell">;

const CURES = {
  rate: "Type a number, a fuzzy number such as [25,29,33], or - to close the lane.",
  supply: "Type the supply as a number, 0 for none, or as a fuzzy number such as [25,29,33].",
  demand: "Type the demand as a number, 0 for none, or as a fuzzy number such as [25,29,33].",
  capacity: "Type the most that can pass, 0 to bar it, or leave the cell blank for no limit.",
  minimum: "Type the least amount as a number or a fuzzy number, or leave the cell blank for none.",
  charge: "Type a number or a fuzzy number such as [25,29,33], or leave the cell blank for none.",
  latitude: "Type a latitude in degrees, from -90 to 90.",
  longitude: "Type a longitude in degrees, from -180 to 180.",
  chance: "Type a chance from 0 to 1, such as 0.9 or 90%.",
  shipment: "Type the amount shipped as a plain number, or leave the cell blank for none.",
  plain: "Type a plain number, or leave the cell blank for none.",
  number: "Type a number, or a fuzzy number such as [25,29,33].",
};

const KEEP_AS_TYPED = "Square brackets keep Excel from changing it.";
const EXCEL_ERROR = /^#[\p{L}/0-9_ ]+[!?]?$/u;
const DATE_TEXT = /^\d{1,4}([/.-])(?:\d{1,2}|\p{L}{3,9})\1\d{1,4}(?:[ T].*)?$/u;

export function showCell(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "number" ? String(value) : Array.isArray(value) ? "A list" : "This value";
}

function errorValue(error: string, role: Role): Complaint {
  return {
    code: "error-value",
    message: `The cell holds ${error.startsWith("#") ? `the error ${error}` : error}. Mend its formula. ${CURES[role]}`,
  };
}

function date(shown: string): Complaint {
  const cause = "Excel turns a triple typed like 1/2/3 into a date.";
  const cure = "Type it as [1,2,3] or [100,200,300]; for a plain number, set the cell's format to General.";
  return { code: "date", message: `The cell holds ${shown}. ${cause} ${cure}` };
}

/** The day that Excel's serial number stands for, as 2025-03-04. */
export function dayOfSerial(serial: unknown): string {
  const day = new Date(Date.UTC(1899, 11, 30) + Number(serial) * 86_400_000);
  return Number.isNaN(day.getTime()) ? String(serial) : day.toISOString().split("T")[0];
}

/** Why a cell that is neither a number nor a mark is refused. */
export function notANumber(value: unknown, role: Role): Complaint {
  if (typeof value === "object" && value !== null) {
    if ("error" in value) return errorValue(String(value.error), role);
    if ("date" in value) return date(`the date ${dayOfSerial(value.date)}`);
  }
  if (typeof value === "string") {
    const text = value.trim();
    if (value.length > MAX_CELL_LENGTH) {
      const length = `${formatCount(value.length)} characters; a number may have ${MAX_CELL_LENGTH}`;
      return { code: "cell-too-long", message: `${quote(value)} has ${length}. ${CURES[role]}` };
    }
    if (EXCEL_ERROR.test(text)) return errorValue(text, role);
    const form = unreadForm(text);
    if (form) {
      const message = `${quote(text)} looks like ${form}, which is not read. Type an interval, a triple such as [25,29,33], or a trapezoid.`;
      return { code: "unread-form", message };
    }
    if (DATE_TEXT.test(text)) return date(`${quote(text)}, which looks like a date`);
  }
  return { code: "not-a-number", message: `${showCell(value)} is not a number. ${CURES[role]}` };
}

export function blank(role: Role): Complaint {
  return { code: "blank", message: `The cell is blank. ${CURES[role]}` };
}

export function negative(value: unknown, role: Role): Complaint {
  return {
    code: "negative",
    message: `${showCell(value)} goes below 0, which a ${role} cannot. ${CURES[role]}`,
  };
}

export function tooLarge(value: unknown, role: Role): Complaint {
  const message = `${showCell(value)} is beyond the limit of ${MAX_NUMBER} in size. ${CURES[role]}`;
  return { code: "number-too-large", message };
}

export function offTheGlobe(value: unknown, role: Role): Complaint {
  return { code: "bad-coordinate", message: `${showCell(value)} is no ${role}. ${CURES[role]}` };
}

export function chanceOutOfRange(value: unknown, chance: number): Complaint {
  const subject = value === chance ? chance : `The ${chance} in ${showCell(value)}`;
  const message = `${subject} cannot be the probability Ψ. ${CURES.chance}`;
  return { code: "chance-out-of-range", message };
}

export function misplacedChance(value: unknown, role: Role): Complaint {
  const message = `${showCell(value)} ends in a probability Ψ, which only a lane's cost or profit can have. ${CURES[role]}`;
  return { code: "misplaced-chance", message };
}

function describeReading(reading: FuzzyNumber): string {
  const shape = ["number", "interval", "triple", "trapezoid"][reading.points.length - 1];
  return `the ${shape} ${reading.chance === undefined ? "" : "with Ψ "}${spell(reading)}`;
}

export function ambiguous(value: unknown, readings: FuzzyNumber[]): Complaint {
  const choices = listed(readings.map(describeReading), "or");
  const message = `${showCell(value)} could be ${choices}, and the other cells do not settle it. Type the one you mean.`;
  return { code: "ambiguous", message };
}

export function swallowed(value: number, points: number[]): Complaint {
  const typed = value < 0 ? `(${points.join(",")})` : points.join(",");
  const cause = `The cell holds ${value}: Excel seems to have read ${typed} as one ${value < 0 ? "negative " : ""}number.`;
  const cure = `Type ${spell({ points })}. ${KEEP_AS_TYPED} If you do mean ${value}, type [${value}].`;
  return { code: "swallowed-triple", message: `${cause} ${cure}` };
}
