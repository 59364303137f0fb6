import { Field, Input } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import type { Flow } from "../../worker/answers";
import { MOST_NAMES } from "../plan/flow-layout";
import { FlowPicture } from "../plan/FlowPicture";
import { HeatMap } from "../plan/HeatMap";
import { matching, type NamedPlan } from "../plan/named-plan";
import { DataTable } from "./DataTable";
import { Figure } from "./Figure";
import { useLayout } from "./layout";
import { useNumbers } from "./numbers";
import { Section } from "./Section";
import { counted } from "./words";

const MOST_RIBBONS = 30;
const MOST_ROWS = 30;

function isSmall(flows: Flow[]): boolean {
  const sites = (end: "from" | "to"): number => new Set(flows.map((flow) => flow[end])).size;
  return flows.length <= MOST_RIBBONS && sites("from") <= MOST_NAMES && sites("to") <= MOST_NAMES;
}

function ShipmentTable({ plan: { sites, modes, products, flows } }: { plan: NamedPlan }): ReactNode {
  const some = (names: string[], cell: string): string[] => (names.length > 0 ? [cell] : []);
  return (
    <DataTable
      caption={flows.length > MOST_ROWS ? `The ${MOST_ROWS} largest` : "Largest first"}
      columns={["From", "To", ...some(modes, "By"), ...some(products, "Product"), "Amount"]}
      rows={flows
        .slice(0, MOST_ROWS)
        .map(({ from, to, mode = -1, product = -1, amount }) => [
          sites[from],
          sites[to],
          ...some(modes, modes[mode]),
          ...some(products, products[product]),
          amount,
        ])}
    />
  );
}

/** The plan as ribbons, or as a heat map where it is a large tableau's. A search narrows it to one site. */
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
  const large = !isSmall(plan.flows);
  const shown = useMemo(
    () => ({ ...plan, flows: [...matching(plan, large ? search : "")].sort((a, b) => b.amount - a.amount) }),
    [plan, large, search],
  );
  const { sites, tableau, flows } = shown;
  if (plan.flows.length === 0) return <p className={layout.text}>This plan ships nothing.</p>;

  // Through depots, a sum over the lanes would count each unit once for every leg.
  const total = flows.reduce((sum, { amount }) => sum + amount, 0);
  const summary = tableau
    ? `${numbers.number(total)} shipped on ${counted(flows.length, "lane", numbers)}`
    : `${counted(new Set(flows.map(({ from, to, mode }) => `${from} ${to} ${mode}`)).size, "lane", numbers)} in use`;
  const Picture = tableau && !isSmall(flows) ? HeatMap : FlowPicture;
  const describe = ({ amount, from, to }: Flow): string =>
    `${summary}. The largest shipment is ${numbers.number(amount)} from ${sites[from]} to ${sites[to]}.`;

  return (
    <div className={layout.stack}>
      <Figure title={title}>
        {large && (
          <Field label="Show one site" size="small">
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
          <ShipmentTable plan={shown} />
        </Section>
      )}
    </div>
  );
}
