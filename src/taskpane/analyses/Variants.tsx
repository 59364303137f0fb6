import { useMemo, useState, type ReactNode } from "react";
import type { Variant } from "../../analysis/types";
import { laneLabel } from "../../analysis/words";
import type { ChartSpec } from "../shared/chart-spec";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers, type Numbers } from "../shared/numbers";
import { useSay } from "../shared/sentences";
import { IndexChoice } from "./IndexChoice";
import { LongTable } from "./LongTable";
import { OtherPlan } from "./OtherPlan";
import { signed } from "./signed";
import { MOST_BARS, type ViewProps } from "./view";

/** How far each of the first few variants moves one objective; null if none does. One that delivers less says so. */
export function changeChart(
  name: string,
  p: number,
  variants: Variant[],
  { number }: Numbers,
): ChartSpec | null {
  const bars = variants
    .flatMap(({ name, figures }) =>
      figures
        ? {
            name: figures.unmet > 0 ? `${name} (${number(figures.unmet)} short)` : name,
            change: figures.changes[p],
          }
        : [],
    )
    .slice(0, MOST_BARS);
  if (bars.every(({ change }) => change === 0)) return null;
  return {
    type: "bar",
    horizontal: true,
    title: `Change in ${name}`,
    description: `${bars.map((bar) => `${bar.name}, ${signed(bar.change, number)}`).join("; ")}.`,
    categories: bars.map((bar) => bar.name),
    series: [{ name, values: bars.map(({ change }) => change) }],
  };
}

interface TableProps {
  head: string;
  objectives: string[];
  variants: Variant[];
  /** A further column, with a cell for each variant. */
  extra?: [head: string, cells: string[]];
}

/** One row a variant, with each total above its change. */
export function VariantTable({ head, objectives, variants, extra }: TableProps): ReactNode {
  const layout = useLayout();
  const { number } = useNumbers();
  const short = variants.some(({ figures }) => figures?.unmet);
  const total = (value: number, change: number): ReactNode =>
    change === 0 ? (
      value
    ) : (
      <div style={{ textAlign: "right", whiteSpace: "nowrap" }}>
        {number(value)}
        <p className={layout.hint}>{signed(change, number)}</p>
      </div>
    );
  return (
    <LongTable
      caption="Totals, and how they change"
      columns={[head, ...objectives, ...(short ? ["Not delivered"] : []), ...(extra ? [extra[0]] : [])]}
      rows={variants.map(({ name, figures }, k) => [
        name,
        ...objectives.map((_, p) =>
          figures ? total(figures.values[p], figures.changes[p]) : p === 0 && "No plan",
        ),
        ...(short ? [figures?.unmet] : []),
        ...(extra ? [extra[1][k]] : []),
      ])}
    />
  );
}

interface PlanProps extends Pick<ViewProps, "study" | "write"> {
  label: string;
  variants: Variant[];
  first?: number;
}

/** The plan of whichever variant is chosen: what it changes, its picture, and a way to put it on a sheet. */
export function VariantPlans({ study, write, label, variants, first = 0 }: PlanProps): ReactNode {
  const layout = useLayout();
  const say = useSay(study.overview);
  const [chosen, choose] = useState(first);
  const index = Math.min(chosen, variants.length - 1);
  const variant = variants[index];
  const { name, outcome, figures } = variant;
  const request = useMemo(
    () =>
      outcome.status !== "infeasible" &&
      ({ kind: "plan", title: name, shipments: outcome.shipments } as const),
    [name, outcome],
  );
  const sites = {
    Open: figures?.open,
    "Brought into use": figures?.opened,
    "No longer used": figures?.closed,
  };
  return (
    <>
      <IndexChoice label={label} names={variants.map(({ name }) => name)} index={index} onChange={choose} />
      {outcome.status === "infeasible" && <p className={layout.text}>{say(outcome.reason)}</p>}
      {Object.entries(sites).map(
        ([what, names = []]) =>
          names.length > 0 && (
            <p key={what} className={layout.text}>
              <strong>{what}:</strong> {names.join(", ")}
            </p>
          ),
      )}
      {request && <OtherPlan study={study} write={write} request={request} variant={variant} />}
      {figures && figures.lanes.length > 0 && (
        <DataTable
          caption="The lanes that change most"
          columns={["Lane", "Before", "After"]}
          rows={figures.lanes.map((lane) => [laneLabel(lane), lane.before, lane.after])}
        />
      )}
    </>
  );
}
