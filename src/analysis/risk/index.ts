import type { Engine } from "../../methods/engine";
import type { Estimates, Model } from "../../model/model";
import { InputError } from "../../model/notice";
import type { OnProgress } from "../../model/progress";
import type { Solution } from "../../model/result";
import { siteUse } from "../../model/site-use";
import { formatCount } from "../../model/wording";
import { DRAWS, SEED } from "../catalogue";
import { fuzzyTotal } from "../totals";
import type { AnalysisRequest, Risk, Spread } from "../types";
import { variantModel, variantNotices, Variants } from "../variants/variant";
import { percent } from "../words";
import { drawTotals } from "./draws";
import { explainRisk } from "./explain";
import { spreadOf } from "./spread";
import { threats } from "./threats";

const SERVICE_LEVELS = [0.8, 0.9, 0.95];

function anyFuzzy(columns: (Estimates | null)[]): boolean {
  return columns.some((column) => column?.spread?.low.some((low, k) => low < column.spread!.high[k]));
}

function hasUnsureValues({ objectives }: Model): boolean {
  return objectives.some(
    ({ rates, survival, siteValues, shortage, siteFixed, laneFixed }) =>
      survival?.some((chance) => chance < 1) || anyFuzzy([rates, siteValues, shortage, siteFixed, laneFixed]),
  );
}

/** How the plan fares when the figures turn out otherwise, and what safer plans would cost. */
export function risk(
  engine: Engine,
  solution: Solution,
  { draws = DRAWS.default, seed = SEED.default }: Extract<AnalysisRequest, { kind: "risk" }>,
  onProgress: OnProgress,
): Risk {
  checkWhole("number of draws", draws, DRAWS);
  checkWhole("seed", seed, SEED);
  const { model } = engine;
  const { sites, lanes } = model;
  const { shipments } = solution;
  const use = siteUse(model, shipments);
  const objectives = model.objectives.map((objective, p): Spread => {
    const { name, value, low, high } = fuzzyTotal(
      model,
      objective,
      shipments,
      use,
      solution.objectives[p].value,
    );
    const totals = drawTotals(
      model,
      objective,
      { shipments, use, value },
      { draws, seed: seed + 0x9e3779b9 * p },
      (done) => onProgress({ step: `Drawing ${name}`, done: (0.4 * (p + done)) / model.objectives.length }),
    );
    return { name, value, ...spreadOf(totals), low, high };
  });
  const fuzzyLimits = anyFuzzy([sites.supply, sites.demand, sites.capacity, lanes.capacity]);
  const variants = new Variants(engine, false);
  const serviceLevels = (fuzzyLimits ? SERVICE_LEVELS : []).map((level, k) => {
    onProgress({ step: `Planning for ${percent(level)}`, done: 0.4 + 0.2 * k });
    const plan = variants.solve({
      name: `Service level ${percent(level)}`,
      changes: [],
      options: { serviceLevel: level },
    });
    const { outcome } = plan;
    const holds =
      outcome.status === "infeasible" ? null : threats(variantModel(model, plan), outcome.shipments).holds;
    return { ...plan, level, holds };
  });
  const figures = {
    kind: "risk" as const,
    uncertain: fuzzyLimits || hasUnsureValues(model),
    draws,
    seed,
    objectives,
    ...threats(model, shipments),
    base: variants.base,
    serviceLevels,
  };
  return {
    ...figures,
    findings: explainRisk(figures, fuzzyLimits),
    notices: variantNotices(model, serviceLevels),
  };
}

function checkWhole(name: string, value: number, { least, most }: { least: number; most: number }): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const message = `The ${name} must be a whole number from ${formatCount(least)} to ${formatCount(most)}.`;
  throw new InputError([{ code: "bad-setting", message }]);
}
