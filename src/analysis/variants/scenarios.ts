import type { Engine } from "../../methods/engine";
import type { ProblemScenario } from "../../model/problem";
import type { OnProgress } from "../../model/progress";
import { buildScenarios } from "../../model/scenarios";
import type { Scenarios } from "../types";
import { objectiveNames } from "../words";
import { scenarioFindings } from "./explain";
import { sitesInUse, variantNotices, Variants } from "./variant";

const NO_SCENARIOS =
  'The model has no scenarios yet. Try one under "What if" in the task pane, or list them under "scenarios" in a JSON problem.';

/** The model as it stands, and then each scenario. */
export function scenarios(
  engine: Engine,
  given: ProblemScenario[] | undefined,
  onProgress: OnProgress,
): Scenarios {
  const { model } = engine;
  const wanted = given ? buildScenarios(model, given) : model.scenarios;
  const variants = new Variants(engine, true);
  const { base } = variants;
  const all = [
    base,
    ...wanted.map((scenario, k) => {
      onProgress({
        step: `Scenario ${k + 1} of ${wanted.length}: ${scenario.name}`,
        done: k / wanted.length,
      });
      return variants.solve({ ...scenario, options: {} });
    }),
  ];
  const objectives = objectiveNames(model);
  const used = base.outcome.status === "infeasible" ? [] : sitesInUse(model, base.outcome.shipments);
  return {
    kind: "scenarios",
    objectives,
    scenarios: all,
    sitesInUse: used.map((site) => model.sites.names[site]),
    findings: [...scenarioFindings(objectives, all), ...(wanted.length === 0 ? [NO_SCENARIOS] : [])],
    notices: variantNotices(model, all),
  };
}
