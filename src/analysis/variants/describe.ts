import { productCount, type Change, type Model } from "../../model/model";
import type { Outcome } from "../../model/result";
import { counted, listed, quote } from "../../model/wording";
import type { Variant } from "../types";
import { wholeLaneName } from "../violations";
import { figure, laneLabel } from "../words";
import { variantModel } from "./variant";

const MOST_NAMED = 3;

function changeText(model: Model, change: Change): string {
  const { what, times, set } = change;
  const width = what === "closed" || what === "capacity" ? 1 : productCount(model);
  const named = (places: Int32Array, noun: string, name: (k: number) => string): string[] => {
    const own = [...new Set(places.map((place) => Math.floor(place / width)))];
    return own.length > MOST_NAMED ? [counted(own.length, noun)] : own.map(name);
  };
  const where = listed([
    ...named(change.sites, "site", (site) => model.sites.names[site]),
    ...named(change.lanes, "lane", (lane) => laneLabel(wholeLaneName(model, lane))),
  ]);
  if (what === "closed") return `${where} closed`;
  const subject = typeof what === "string" ? `the ${what} of` : `${model.objectives[what.objective].name} on`;
  if (!set) return `${subject} ${where} times ${figure(times ?? 1)}`;
  return `${subject} ${where} ${set.crisp === Infinity ? "lifted" : `set to ${figure(set.crisp)}`}`;
}

/** A variant as a result of its own, which begins by saying how it differs from the user's cells. */
export function variantResult(model: Model, variant: Variant): { model: Model; outcome: Outcome } {
  const { name, changes, options, outcome } = variant;
  const parts = [
    ...changes.map((change) => changeText(model, change)),
    ...(options.maxOpen === undefined ? [] : [`exactly ${counted(options.maxOpen, "site")} open`]),
    ...(options.serviceLevel === undefined ? [] : [`a service level of ${options.serviceLevel}`]),
    ...(options.demand ? ["as much delivered as possible"] : []),
  ];
  const message = `This is the plan for ${quote(name)}: the model with ${parts.join("; ")}. Your cells are unchanged.`;
  const notices = [...(parts.length > 0 ? [{ code: "scenario", message }] : []), ...outcome.notices];
  return { model: variantModel(model, variant), outcome: { ...outcome, notices } };
}
