import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { seriesColor, usePalette } from "../shared/palette";
import { heatLayout } from "./heat-layout";
import type { NamedPlan } from "./named-plan";

const MOST_SQUARES = 25;
const FAINTEST = 0.2;

const useStyles = makeStyles({
  map: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "fit-content(25%) minmax(0, 1fr)",
    gap: tokens.spacingHorizontalXS,
    maxWidth: "480px",
    marginTop: tokens.spacingVerticalXS,
    "& span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  },
  across: { gridColumnStart: 2, display: "flex", justifyContent: "space-between", gap: "1em" },
  down: {
    display: "flex",
    flexDirection: "column",
    justifyContent: "space-between",
    textAlign: "right",
    minWidth: 0,
  },
  squares: { width: "100%", minHeight: "40px", outline: `1px solid ${tokens.colorNeutralStroke1}` },
  key: { gridColumnStart: 2, display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
});

/** The names of the sites that share a row or a column. */
function span(names: string[], each: number, index: number): string {
  const first = index * each;
  const last = Math.min(first + each, names.length) - 1;
  return first === last ? names[first] : `${names[first]} … ${names[last]}`;
}

function ends(names: string[]): ReactNode {
  return [...new Set([0, names.length - 1])].map((index) => <span key={index}>{names[index]}</span>);
}

export function HeatMap({ plan, description }: { plan: NamedPlan; description: string }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { number, count } = useNumbers();
  const color = seriesColor(usePalette(), 0);
  const { sources, destinations, rows, columns, cells, largest, sourcesEach, destinationsEach } = useMemo(
    () => heatLayout(plan, MOST_SQUARES),
    [plan],
  );
  const shade = (share: number): number => FAINTEST + (1 - FAINTEST) * share;

  return (
    <>
      <div className={styles.map} role="img" aria-label={description}>
        <div className={styles.across}>{ends(destinations)}</div>
        <div className={styles.down}>{ends(sources)}</div>
        <svg
          className={styles.squares}
          style={{ aspectRatio: Math.max(1, columns / rows) }}
          viewBox={`0 0 ${columns} ${rows}`}
          preserveAspectRatio="none"
          fill={color}
        >
          {cells.map(({ row, column, amount }, key) => (
            <rect
              key={key}
              x={column + 0.04}
              y={row + 0.04}
              width={0.92}
              height={0.92}
              opacity={shade(amount / largest)}
            >
              <title>{`${span(sources, sourcesEach, row)} → ${span(destinations, destinationsEach, column)}: ${number(amount)}`}</title>
            </rect>
          ))}
        </svg>
        <div className={styles.key}>
          <span>Little</span>
          <svg width={60} height={12} fill={color}>
            {[0, 1, 2, 3, 4].map((step) => (
              <rect key={step} x={12 * step} width={11} height={12} opacity={shade(step / 4)} />
            ))}
          </svg>
          <span>{number(largest)}</span>
        </div>
      </div>
      <p className={layout.hint}>
        Sources run down, destinations across.
        {sourcesEach * destinationsEach > 1 &&
          ` A square sums up to ${count(sourcesEach)} × ${count(destinationsEach)} neighbouring lanes.`}
      </p>
    </>
  );
}
