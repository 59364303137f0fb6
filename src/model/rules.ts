import type { Placed } from "./draft";
import { Matcher } from "./filters";
import type { Findings } from "./findings";
import type { Model, Rule } from "./model";
import type { ProblemRule } from "./problem";
import { listed, quote } from "./wording";

/** "At most 500 from Leeds by rail". */
export function describeRule({ from, to, mode, product, atLeast, atMost }: ProblemRule): string {
  const bounds = [
    typeof atLeast === "number" && `at least ${atLeast}`,
    typeof atMost === "number" && `at most ${atMost}`,
  ];
  const filters = Object.entries({ of: product, from, to, by: mode }).flatMap(([word, names]) =>
    names === undefined || names === null ? [] : `${word} ${listed([names].flat().map(String), "or")}`,
  );
  const words = [
    bounds.filter(Boolean).join(" and ") || "shipments",
    ...(filters.length > 0 ? filters : ["in all"]),
  ].join(" ");
  return words[0].toUpperCase() + words.slice(1);
}

/** Matches rules to the lanes of a model. */
export function readRules(model: Model, rules: Placed<ProblemRule>[], findings: Findings): Rule[] {
  if (rules.length === 0) return [];
  const matcher = new Matcher(model, findings);
  return rules.flatMap((rule) => {
    const name = rule.name?.trim() || describeRule(rule);
    const refuse = (code: string, message: string, field?: string): [] => {
      findings.refuse(() => ({
        code,
        message: `The rule ${quote(name)} ${message}`,
        cell: rule.locate?.(field),
      }));
      return [];
    };
    const [atLeast, atMost] = [rule.atLeast ?? -Infinity, rule.atMost ?? Infinity];
    if (atLeast === -Infinity && atMost === Infinity)
      return refuse("bad-rule", 'has no bound. Give it a number for "at least" or "at most".');
    if (atMost < 0)
      return refuse(
        "bad-rule",
        `allows at most ${atMost}, but no shipment is below 0. Make it 0 or more.`,
        "atMost",
      );
    if (atLeast > atMost)
      return refuse(
        "bad-rule",
        `asks for at least ${atLeast} but at most ${atMost}. Change one of them.`,
        "atLeast",
      );
    const filters = matcher.filters(rule);
    if (!filters) return [];
    const slots = matcher.laneSlots(filters);
    if (slots.length === 0)
      return refuse("matches-nothing", "matches no open lane. Check its names, or remove it.");
    const cell = rule.locate?.();
    return { name, slots, atLeast, atMost, ...(cell && { cell }) };
  });
}
