import { Field, Input } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { DataTable } from "./DataTable";
import { Figure } from "./Figure";
import { FlowPicture } from "./FlowPicture";
import { HeatMap } from "./HeatMap";
import { useLayout } from "./layout";
import { useNumbers } from "./numbers";
import type { Flow, NamedPlan } from "./plan-layout";
import { Section } from "./Section";
import { counted } from "./words";

const MOST_RIBBONS = 30;
const MOST_NAMES = 15;
const MOST_ROWS = 30;

function fitsAsFlows(flows: Flow[]): boolean {
  const sites = (end: "source" | "destination"): number => new Set(flows.map((flow) => flow[end])).size;
  return flows.length <= MOST_RIBBONS && sites("source") <= MOST_NAMES && sites("destination") <= MOST_NAMES;
}

/** The lanes with an end whose name holds the text; of those, only the ones that match whole, if any do. */
function matching({ sources, destinations, flows }: NamedPlan, search: string): Flow[] {
  const wanted = search.trim().toLowerCase();
  if (!wanted) return flows;
  const having = (test: (name: string) => boolean): Flow[] =>
    flows.filter(
      ({ source, destination }) =>
        test(sources[source].toLowerCase()) || test(destinations[destination].toLowerCase()),
    );
  const whole = having((name) => name === wanted);
  return whole.length > 0 ? whole : having((name) => name.includes(wanted));
}

/** The plan as ribbons while their names can be read, and as a heat map beyond; a search narrows it to ribbons. */
export function PlanPicture({
  plan,
  title = "Who ships to whom",
}: {
  plan: NamedPlan;
  title?: string;
}): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const [search, setSearch] = useState("");
  const large = !fitsAsFlows(plan.flows);
  const shown = useMemo(
    () => ({ ...plan, flows: [...matching(plan, large ? search : "")].sort((a, b) => b.amount - a.amount) }),
    [plan, large, search],
  );
  const { sources, destinations, flows } = shown;
  if (plan.flows.length === 0) return <p className={layout.text}>This plan ships nothing.</p>;

  const total = flows.reduce((sum, { amount }) => sum + amount, 0);
  const summary = `${numbers.number(total)} shipped on ${counted(flows.length, "lane", numbers)}`;
  const Picture = fitsAsFlows(flows) ? FlowPicture : HeatMap;
  const describe = ({ amount, source, destination }: Flow): string =>
    `${summary}. The largest shipment is ${numbers.number(amount)} from ${sources[source]} to ${destinations[destination]}.`;

  return (
    <div className={layout.stack}>
      <Figure title={title}>
        {large && (
          <Field label="Show one source or destination" size="small">
            <Input
              type="search"
              placeholder="Its name"
              value={search}
              onChange={(_, data) => setSearch(data.value)}
            />
          </Field>
        )}
        {flows.length > 0 ? (
          <Picture plan={shown} description={describe(flows[0])} />
        ) : (
          <p className={layout.text} role="status">
            Nothing is shipped from or to a place of that name.
          </p>
        )}
      </Figure>
      {flows.length > 0 && (
        <Section title="Shipments" summary={summary}>
          <DataTable
            caption={flows.length > MOST_ROWS ? `The ${MOST_ROWS} largest` : "Largest first"}
            columns={["From", "To", "Amount"]}
            rows={flows
              .slice(0, MOST_ROWS)
              .map((flow) => [sources[flow.source], destinations[flow.destination], flow.amount])}
          />
        </Section>
      )}
    </div>
  );
}
