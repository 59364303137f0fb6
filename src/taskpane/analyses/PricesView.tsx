import { useMemo, useState, type ReactNode } from "react";
import type { PriceList, Prices, SitePrice } from "../../analysis/types";
import { laneLabel, PRICED, withProduct } from "../../analysis/words";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { useLayout } from "../shared/layout";
import { useNumbers, type Numbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { IndexChoice } from "./IndexChoice";
import { LongTable } from "./LongTable";
import { signed } from "./signed";
import { MOST_BARS, type ViewProps } from "./view";

function sidesOf(list: PriceList): { word: string; prices: SitePrice[] }[] {
  return PRICED.flatMap(([key, word]) => {
    const prices =
      list[key]?.map((price) => ({ ...price, name: withProduct(price.name, price.product) })) ?? [];
    return prices.length > 0 ? { word, prices } : [];
  });
}

function dearestFirst<Price extends SitePrice>(prices: Price[]): Price[] {
  return [...prices].sort((a, b) => Math.abs(b.more ?? 0) - Math.abs(a.more ?? 0));
}

function pricesChart(list: PriceList, { number }: Numbers): ChartSpec | null {
  const sides = sidesOf(list);
  const bars = sides.flatMap(({ word: side, prices }) =>
    dearestFirst(prices)
      .flatMap(({ name, more }) => (more ? { name, more, side } : []))
      .slice(0, MOST_BARS / sides.length),
  );
  if (bars.length === 0) return null;
  const measure = list.objective ?? "the score";
  const told = bars.map(
    ({ name, more, side }) => `${side.toLowerCase()} at ${name}, ${signed(more, number)}`,
  );
  return {
    type: "bar",
    horizontal: true,
    stacked: true,
    title: "Where one more unit matters most",
    description: `The change in ${measure} for one more unit of ${told.join("; ")}.`,
    xTitle: `Change in ${measure}`,
    categories: bars.map(({ name }) => name),
    series: sides.map(({ word: side }) => ({
      name: side,
      values: bars.map((bar) => (bar.side === side ? bar.more : null)),
    })),
  };
}

function PriceListView({ list, profits }: { list: PriceList; profits: string[] }): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const chart = useMemo(() => pricesChart(list, numbers), [list, numbers]);
  const change = (price: number | null): string =>
    price === null ? "No plan" : signed(price, numbers.number);
  const measure = list.objective ?? "the score";

  return (
    <>
      {chart ? (
        <Chart spec={chart} />
      ) : (
        <p className={layout.text}>One more unit improves {measure} nowhere.</p>
      )}
      {sidesOf(list).map(({ word, prices }) => (
        <Section key={word} title={`One unit more or less of ${word.toLowerCase()}`}>
          <LongTable
            caption={`Change in ${measure}`}
            columns={[`${word} at`, "One more", "One less"]}
            rows={dearestFirst(prices).map(({ name, more, less, oneSided }) => [
              oneSided ? `${name} (one-sided)` : name,
              change(more),
              change(less),
            ])}
          />
        </Section>
      ))}
      {list.lanes.some(({ nearest }) => nearest.length > 0) && (
        <Section title="Unused lanes that come nearest">
          {list.lanes.map(({ objective, nearest }) => (
            <LongTable
              key={objective}
              caption={objective}
              columns={[
                "Lane",
                `Must ${profits.includes(objective) ? "rise" : "fall"} by${list.exactMargins ? "" : " at least"}`,
              ]}
              rows={nearest.map((lane) => [laneLabel(lane), lane.margin])}
            />
          ))}
        </Section>
      )}
    </>
  );
}

export function PricesView({ study: { found, overview } }: ViewProps<Prices>): ReactNode {
  const [index, setIndex] = useState(0);
  if (found.lists.length === 0) return null;
  const profits = overview.objectives.flatMap(({ name, sense }) => (sense === "max" ? name : []));
  return (
    <>
      <IndexChoice
        label="Prices for"
        names={found.lists.map(({ label }) => label)}
        index={index}
        onChange={setIndex}
      />
      <PriceListView list={found.lists[index]} profits={profits} />
    </>
  );
}
