import type { Analysis, VariantPlan } from "../../analysis/types";
import { variantResult } from "../../analysis/variants/describe";
import type { AnyModel } from "../../model/linear-model";
import type { Model } from "../../model/model";
import { CHOSEN_PLAN_SHEET } from "../../cells/own-sheet";
import type { Report } from "../report";
import { resultReport } from "../result-report";
import { SheetBuilder } from "../sheet-builder";
import { layOutCheck } from "./check";
import { layOutComparison } from "./compare";
import { layOutFront } from "./front";
import { layOutMemberships } from "./memberships";
import { layOutPlan } from "./plan";
import { layOutPrices } from "./prices";
import { layOutRisk } from "./risk";
import { layOutSensitivity } from "./sensitivity";
import { layOutTotals } from "./totals";
import { layOutDepots, layOutOutages, layOutScenarios } from "./variants";

type Found = Exclude<Analysis, VariantPlan>;

const NAMES: Record<Found["kind"], { sheet: string; title: string }> = {
  scenarios: { sheet: "NCPA Scenarios", title: "What if: the scenarios side by side" },
  outages: { sheet: "NCPA Outages", title: "If a site is lost" },
  depots: { sheet: "NCPA How many depots", title: "How many depots?" },
  risk: { sheet: "NCPA Risk", title: "How sure is this plan?" },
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
export function analysisReport(model: AnyModel, analysis: Analysis): Report {
  if (analysis.kind === "variant") return variantReport(model as Model, analysis);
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

function variantReport(base: Model, variant: VariantPlan): Report {
  const { model, outcome } = variantResult(base, variant);
  if (outcome.status !== "infeasible")
    return resultReport(model, outcome, { name: variant.name, kind: "analysis" });
  return analysisReport(model, { ...outcome, kind: "infeasible", requested: "scenarios" });
}

function layOut(sheet: SheetBuilder, model: AnyModel, analysis: Found): void {
  // The analyses that take this are made for networks alone.
  const network = model as Model;
  switch (analysis.kind) {
    case "scenarios":
      return layOutScenarios(sheet, network, analysis);
    case "outages":
      return layOutOutages(sheet, network, analysis);
    case "depots":
      return layOutDepots(sheet, network, analysis);
    case "risk":
      return layOutRisk(sheet, network, analysis);
    case "compare":
      return layOutComparison(sheet, model, analysis);
    case "sensitivity":
      return layOutSensitivity(sheet, network, analysis);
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
      return layOutCheck(sheet, network, analysis);
    case "infeasible":
      sheet.prose(analysis.reason, "bad");
  }
}
