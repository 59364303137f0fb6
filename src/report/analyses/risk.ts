import { bandedBins, BANDS } from "../../analysis/risk/bins";
import type { Risk, Spread } from "../../analysis/types";
import { spanText, withProduct } from "../../analysis/words";
import type { Model } from "../../model/model";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import { seriesColor, STYLES } from "../theme";
import { chartData, chartDataHeading, chartGrid, objectiveTable } from "./parts";
import { variantTable } from "./variants";

/** The JSON has every one. */
const MOST_THREATS = 50;
const CHANCE = "0.0%";

export function layOutRisk(sheet: SheetBuilder, model: Model, risk: Risk): void {
  const { uncertain, objectives, sites, lanes, holds, base, serviceLevels } = risk;
  if (!uncertain) return;
  sheet.heading("How the totals may turn out");
  objectiveTable(
    sheet,
    {
      columns: [
        "Objective",
        "The plan",
        "5% point",
        "Median",
        "95% point",
        "Mean",
        "Standard deviation",
        "All low",
        "All high",
      ],
      rows: objectives.map((o) => [o.name, o.value, o.p5, o.p50, o.p95, o.mean, o.deviation, o.low, o.high]),
    },
    8,
  );
  const charted = objectives.filter(({ histogram }) => histogram.shares.length > 0);
  const draw = chartGrid(sheet, charted.length);
  if (serviceLevels.length > 0) {
    sheet.heading("What a safer plan would cost");
    const cells = [holds, ...serviceLevels.map((plan) => plan.holds)];
    const extra = { head: "Chance that it holds everywhere", format: CHANCE, cells };
    sheet.format(
      variantTable(sheet, model, "Plan", [base, ...serviceLevels], [extra]).row(0, 0),
      STYLES.total,
    );
  }
  const threats = [...sites, ...lanes].sort((a, b) => b.chance - a.chance);
  if (threats.length > 0) {
    sheet.heading(
      `What may break the plan${threats.length > MOST_THREATS ? `: the likeliest ${MOST_THREATS}` : ""}`,
    );
    sheet.table({
      columns: ["Where", "Its", { head: "Chance", format: CHANCE }],
      rows: threats
        .slice(0, MOST_THREATS)
        .map(({ name, product, cause, chance }) => [withProduct(name, product), cause, chance]),
    });
  }
  if (charted.length > 0) chartDataHeading(sheet);
  draw(charted.map((spread) => histogram(sheet, spread)));
}

function histogram(sheet: SheetBuilder, spread: Spread): ChartSpec {
  const { name } = spread;
  const [p5, p95] = spanText(spread.p5, spread.p95);
  const table = chartData(
    sheet,
    [name, ...BANDS.map((head) => ({ head, format: CHANCE }))],
    bandedBins(spread).map(({ middle, bands }) => [middle, ...bands]),
  );
  const names = [`5% below ${p5}`, BANDS[1], `5% above ${p95}`];
  return {
    type: "columnStacked",
    title: `How ${name} may turn out`,
    description: `Nine times in ten, ${name} lies between ${p5} and ${p95}.`,
    categoryTitle: name,
    valueTitle: "Share of the draws",
    valueFormat: "0%",
    series: names.map((name, k) => ({
      name,
      values: table.column(1 + k),
      categories: table.column(0),
      color: seriesColor([2, 0, 1][k]),
    })),
  };
}
