import type { Analysis } from "../../analysis/types";
import type { Model } from "../../model/model";
import { CHOSEN_PLAN_SHEET } from "../../cells/own-sheet";
import type { Report } from "../report";
import { SheetBuilder } from "../sheet-builder";
import { layOutCheck } from "./check";
import { layOutComparison } from "./compare";
import { layOutFront } from "./front";
import { layOutMemberships } from "./memberships";
import { layOutPlan } from "./plan";
import { layOutPrices } from "./prices";
import { layOutSensitivity } from "./sensitivity";
import { layOutTotals } from "./totals";

const NAMES: Record<Analysis["kind"], { sheet: string; title: string }> = {
  compare: { sheet: "NCPA Compare", title: "The methods side by side" },
  sensitivity: { sheet: "NCPA Sensitivity", title: "How much the answer moves" },
  memberships: { sheet: "NCPA Memberships", title: "How each objective is judged" },
  front: { sheet: "NCPA Trade-offs", title: "The trade-off front" },
  plan: { sheet: CHOSEN_PLAN_SHEET, title: "Chosen plan" },
  totals: { sheet: "NCPA Fuzzy totals", title: "The plan at low, likely and high figures" },
  prices: { sheet: "NCPA Prices", title: "What a unit more is worth" },
  check: { sheet: "NCPA Plan check", title: "Your plan, checked" },
  infeasible: { sheet: "NCPA No plan", title: "No plan to analyse" },
};

/** The sheet of an analysis: its findings and caveats first, since the tables below may be very long. */
export function analysisReport(model: Model, analysis: Analysis): Report {
  const names = NAMES[analysis.kind];
  const sheet = new SheetBuilder(names.sheet, "analysis");
  sheet.title(analysis.kind === "plan" ? analysis.title : names.title);
  if (analysis.kind !== "infeasible") {
    analysis.findings.forEach((finding, k) => sheet.prose(finding, k === 0 ? "strong" : "plain"));
  }
  sheet.notices(analysis.notices);
  layOut(sheet, model, analysis);
  return sheet.finish();
}

function layOut(sheet: SheetBuilder, model: Model, analysis: Analysis): void {
  switch (analysis.kind) {
    case "compare":
      return layOutComparison(sheet, model, analysis);
    case "sensitivity":
      return layOutSensitivity(sheet, analysis);
    case "memberships":
      return layOutMemberships(sheet, analysis);
    case "front":
      return layOutFront(sheet, analysis);
    case "plan":
      return layOutPlan(sheet, model, analysis);
    case "totals":
      return layOutTotals(sheet, analysis);
    case "prices":
      return layOutPrices(sheet, model, analysis);
    case "check":
      return layOutCheck(sheet, model, analysis);
    case "infeasible":
      sheet.prose(analysis.reason, "bad");
  }
}
