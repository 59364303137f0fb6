import { useMemo, type ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import { CellLink } from "../shared/CellLink";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { PlanPicture } from "../shared/PlanPicture";
import { Section } from "../shared/Section";
import { counted } from "../shared/words";
import { OtherPlan } from "./OtherPlan";
import type { CheckedPlan } from "./study";
import type { ViewProps } from "./view";
import { Violations } from "./Violations";

export function CheckView({ study, write }: ViewProps<CheckedPlan>): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const { found, overview } = study;
  const { area, objectives, values, violations, better, compromise } = found;
  const own = useMemo(() => ({ ...overview, flows: found.flows }), [overview, found]);
  const request = useMemo(
    () => better && ({ kind: "plan", title: "A better plan", shipments: better.shipments } as const),
    [better],
  );
  const beside = better
    ? { "Better plan": better.values, Saves: better.savings }
    : compromise
      ? { Compromise: compromise }
      : {};
  const columns = Object.entries({ "Your plan": values, ...beside });

  return (
    <>
      <Violations
        title={`${counted(violations.length, "rule", numbers)} broken`}
        violations={violations}
        overview={overview}
      />
      <DataTable
        caption="Totals"
        columns={["Objective", ...columns.map(([head]) => head)]}
        rows={objectives.map((name, p) => [name, ...columns.map(([, column]) => column[p])])}
      />
      <PlanPicture plan={own} title="Your plan" />
      <p className={layout.hint}>
        Read from <CellLink address={areaAddress(area)} />.
      </p>
      {request && (
        <Section title="A plan that is no worse in anything" startOpen>
          <OtherPlan study={study} write={write} request={request} />
        </Section>
      )}
    </>
  );
}
