import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { bandedBins, BANDS } from "../../analysis/risk/bins";
import type { Risk, Spread } from "../../analysis/types";
import { withProduct } from "../../analysis/words";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { IndexChoice } from "./IndexChoice";
import { LongTable } from "./LongTable";
import { VariantPlans, VariantTable } from "./Variants";
import type { ViewProps } from "./view";

function histogram(spread: Spread, { number }: Numbers): ChartSpec | null {
  const { name, p5, p95 } = spread;
  const bins = bandedBins(spread);
  if (bins.length === 0) return null;
  const names = [`5% below ${number(p5)}`, BANDS[1], `5% above ${number(p95)}`];
  return {
    type: "bar",
    stacked: true,
    title: `How ${name} may turn out`,
    description: `Nine times in ten, ${name} lies between ${number(p5)} and ${number(p95)}.`,
    height: 230,
    yTitle: "Draws (%)",
    categories: bins.map(({ middle }) => number(middle)),
    series: [1, 0, 2].map((band) => ({
      name: names[band],
      values: bins.map(({ bands }) => 100 * bands[band] || null),
    })),
  };
}

export function RiskView({ study, setup, write, onSetupChange }: ViewProps<Risk>): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const { uncertain, objectives, sites, lanes, holds, base, serviceLevels } = study.found;
  const [p, setObjective] = useState(
    Math.max(
      0,
      objectives.findIndex(({ deviation }) => deviation > 0),
    ),
  );
  const chart = useMemo(() => histogram(objectives[p], numbers), [objectives, p, numbers]);
  if (!uncertain) return null;
  const names = objectives.map(({ name }) => name);
  const threats = [...sites, ...lanes].sort((a, b) => b.chance - a.chance);
  const planFor = (serviceLevel: number): void =>
    onSetupChange({ ...setup, options: { ...setup.options, serviceLevel } });
  const chances = [holds, ...serviceLevels.map((plan) => plan.holds)];
  return (
    <>
      {objectives.some(({ deviation }) => deviation > 0) && (
        <>
          <IndexChoice label="Objective" names={names} index={p} onChange={setObjective} />
          {chart ? <Chart spec={chart} /> : <p className={layout.text}>Nothing in {names[p]} is unsure.</p>}
          <DataTable
            caption={`${names[p]}, at best and at worst`}
            columns={["All low", "5% point", "The plan", "95% point", "All high"]}
            rows={[(["low", "p5", "value", "p95", "high"] as const).map((key) => objectives[p][key])]}
          />
        </>
      )}
      {serviceLevels.length > 0 && (
        <Section title="What a safer plan would cost" startOpen>
          <p className={layout.hint}>A service level is the chance, at each site, that the plan is enough.</p>
          <VariantTable
            head="Plan"
            objectives={names}
            variants={[base, ...serviceLevels]}
            extra={["Holds", chances.map((chance) => (chance === null ? "" : numbers.percent(chance)))]}
          />
          <div className={layout.row}>
            {serviceLevels.map(
              ({ level, figures }) =>
                figures && (
                  <Button key={level} size="small" onClick={() => planFor(level)}>
                    Plan for {numbers.percent(level)}
                  </Button>
                ),
            )}
          </div>
          {setup.options.serviceLevel !== undefined && (
            <p className={layout.hint} role="status">
              The model plans for {numbers.percent(setup.options.serviceLevel)}. Solve it for the plan, or
              clear the service level in its settings.
            </p>
          )}
          <Section title="The safer plans">
            <VariantPlans study={study} write={write} label="Plan" variants={serviceLevels} />
          </Section>
        </Section>
      )}
      {threats.length > 0 && (
        <Section title="What may break the plan">
          <LongTable
            caption="The likeliest first"
            columns={["Where", "Its", "Chance"]}
            rows={threats.map(({ name, product, cause, chance }) => [
              withProduct(name, product),
              cause,
              numbers.percent(chance),
            ])}
          />
        </Section>
      )}
    </>
  );
}
