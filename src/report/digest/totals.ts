import type { AnyModel } from "../../model/linear-model";
import type { Criterion, Model, Objective } from "../../model/model";
import type { Sense } from "../../model/problem";
import type { Restriction, Shipments, Solution } from "../../model/result";
import { valueParts, type SiteUse, type ValueParts } from "../../model/site-use";
import { listed } from "../../model/wording";
import { total } from "../formulas";
import { figureText } from "../figures";
import { formatted, numberFormatFor, usersFormat } from "../number-format";

export interface Total {
  name: string;
  sense: Sense;
  value: number;
  unit?: string;
  /** An Excel number format: the user's, where their cells have one. */
  format?: string;
  /** For a time or a share: the value for each unit, and what it was divided by. */
  average?: { value: number; format: string; over: "delivered" | "carried" };
  /** The figure to show, with English separators: "€4,830.00", "312 kg" or "2.41 days on average". */
  text: string;
  /** Where the value arises. Empty where all of it is transport. */
  parts: { kind: keyof ValueParts; label: string; value: number; text: string }[];
}

export const PART_LABELS: Record<keyof ValueParts, string> = {
  fixed: "Fixed",
  handling: "Handling",
  transport: "Transport",
  shortage: "Unmet demand",
};

/** A value of an objective, as its cells would show it. */
export function valueText(
  { display }: Criterion,
  value: number,
  format = usersFormat(display?.format),
): string {
  const figure = format ? formatted(format, value) : figureText(value);
  return display?.unit && !figure.includes(display.unit) ? `${figure} ${display.unit}` : figure;
}

function plainTotal(objective: Criterion, value: number): Total {
  const { name, sense, display } = objective;
  const format = usersFormat(display?.format);
  return { name, sense, value, unit: display?.unit, format, text: valueText(objective, value), parts: [] };
}

/** The format of an objective's cells. Shares that were typed as text, "95%", have none of their own. */
export function rateFormat({ name, display, coefficients }: Objective): string | undefined {
  const shares = display?.averaged && name.includes("%") && coefficients.every((rate) => rate <= 1);
  return usersFormat(display?.format) ?? (shares ? "0.0#%" : undefined);
}

/** A time adds up over the legs of a journey. A share does not, so it is averaged over every leg. */
function averageOf(objective: Objective, value: number, moved: Moved): Total["average"] {
  const { name, display } = objective;
  if (!display?.averaged) return undefined;
  const over = [name, display.unit, display.format].join().includes("%") ? "carried" : "delivered";
  if (moved[over] === 0) return undefined;
  const own = rateFormat(objective);
  const average = value / moved[over];
  // Cells of whole days have a format that would round their average away.
  const format = own?.includes(":") ? own : own?.includes("%") ? "0.0#%" : numberFormatFor([average]);
  return { value: average, format, over };
}

type Moved = Record<"delivered" | "carried", number>;

function partsOf(model: Model, p: number, shipments: Shipments, use: SiteUse): Total["parts"] {
  const objective = model.objectives[p];
  const values = valueParts(model, objective, shipments, use);
  const parts = (Object.keys(PART_LABELS) as (keyof ValueParts)[])
    .map((kind) => ({ kind, label: PART_LABELS[kind], value: values[kind] }))
    .filter(({ value }) => value !== 0)
    .map((part) => ({ ...part, text: valueText(objective, part.value) }));
  return parts.some(({ kind }) => kind !== "transport") ? parts : [];
}

export function totalsOf(model: AnyModel, { objectives, shipments }: Solution, use: SiteUse | null): Total[] {
  return model.objectives.map((objective, p) => {
    const plain = plainTotal(objective, objectives[p].value);
    if (model.kind === "linear" || !use) return plain;
    const moved = { delivered: total(use.delivered), carried: total(shipments.amounts) };
    const average = averageOf(model.objectives[p], plain.value, moved);
    const parts = partsOf(model, p, shipments, use);
    if (!average) return { ...plain, parts };
    const text = `${valueText(objective, average.value, average.format)} on average`;
    return {
      ...plain,
      format: average.format.includes(":") ? plain.format : undefined,
      average,
      text,
      parts,
    };
  });
}

function boundText({ atLeast = -Infinity, atMost = Infinity }: Restriction): string {
  if (atLeast === atMost) return `exactly ${figureText(atMost)}`;
  const ends = [
    atLeast > -Infinity && `at least ${figureText(atLeast)}`,
    atMost < Infinity && `at most ${figureText(atMost)}`,
  ];
  return ends.filter(Boolean).join(" and ");
}

/** Whether a limit or a rule binds, and what it costs, in a sentence. */
export function restrictionText(
  { objectives }: AnyModel,
  restriction: Restriction,
  values: number[],
): string {
  const { kind, name, value, binds, costs } = restriction;
  const bound = boundText(restriction);
  // A rule that the user has not named goes by its bound.
  const aside = name.toLowerCase().startsWith(`${bound} `) ? "" : ` (${bound})`;
  const subject = `${kind === "limit" ? `The limit on ${name}` : `The rule "${name}"`}${aside}`;
  if (!binds) return `${subject} does not bind: the plan has ${figureText(value)}.`;
  if (!costs) return `${subject} binds. Time ran out before its cost was found.`;
  const changes = costs.flatMap((cost, p) => {
    if (Math.abs(cost) <= 1e-7 * Math.abs(values[p])) return [];
    const objective = objectives[p];
    const size = objective.display?.averaged
      ? figureText(Math.abs(cost))
      : valueText(objective, Math.abs(cost));
    return `${objective.name} ${size} ${cost > 0 ? "higher" : "lower"}`;
  });
  if (changes.length === 0) return `${subject} binds, but costs nothing.`;
  return `${subject} binds. It makes ${listed(changes)} than without it.`;
}
