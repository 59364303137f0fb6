import { useMemo, useState, type ReactNode } from "react";
import type { Outages } from "../../analysis/types";
import { Chart } from "../shared/Chart";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { IndexChoice } from "./IndexChoice";
import { changeChart, VariantPlans, VariantTable } from "./Variants";
import type { ViewProps } from "./view";

export function OutagesView({ study, write }: ViewProps<Outages>): ReactNode {
  const numbers = useNumbers();
  const { objectives, base, outages } = study.found;
  const [p, setObjective] = useState(0);
  // Delivering less costs less, and such a bar would read as a gain.
  const chart = useMemo(
    () =>
      changeChart(
        objectives[p],
        p,
        outages.filter(({ options }) => options.demand === base.options.demand),
        numbers,
      ),
    [objectives, p, outages, base, numbers],
  );
  if (outages.length === 0) return null;
  return (
    <>
      <VariantTable head="Worst first" objectives={objectives} variants={[base, ...outages]} />
      {chart && <IndexChoice label="Objective" names={objectives} index={p} onChange={setObjective} />}
      {chart && <Chart spec={chart} />}
      <Section title="The plan without a site">
        <VariantPlans study={study} write={write} label="Outage" variants={outages} />
      </Section>
    </>
  );
}
