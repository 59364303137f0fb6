import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { seriesColor, usePalette } from "../shared/palette";
import { counted } from "../shared/words";
import { flowLayout, WIDTH, type Bar, type Ribbon } from "./flow-layout";
import type { NamedPlan } from "./named-plan";

const useStyles = makeStyles({
  picture: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "fit-content(26%) minmax(0, 1fr) fit-content(26%)",
    alignItems: "start",
    columnGap: tokens.spacingHorizontalSNudge,
  },
  // The labels of a side share one cell of the grid, so the longest sets its width.
  side: { gridRowStart: 1, display: "grid", minWidth: 0 },
  left: { gridColumnStart: 1, textAlign: "right" },
  right: { gridColumnStart: 3 },
  middle: { gridRowStart: 1, gridColumnStart: 2, position: "relative" },
  depot: {
    position: "absolute",
    display: "flex",
    gap: tokens.spacingHorizontalXS,
    padding: `0 ${tokens.spacingHorizontalXXS}`,
    transform: "translate(-50%, -100%)",
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  name: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  total: { color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
  ribbon: { fillOpacity: 0.45, ":hover": { fillOpacity: 0.9 } },
});

function outline({ source, target, y0, y1, width }: Ribbon): string {
  const [left, middle, right] = [source.x1, (source.x1 + target.x0) / 2, target.x0];
  const thick = Math.max(width, 1);
  const [from, to] = [y0 - thick / 2, y1 - thick / 2];
  return (
    `M${left},${from} C${middle},${from} ${middle},${to} ${right},${to} v${thick} ` +
    `C${middle},${to + thick} ${middle},${from + thick} ${left},${from + thick} Z`
  );
}

/** Ribbons take their colours from modes or products where there are several, and else from where they start. */
export function FlowPicture({ plan, description }: { plan: NamedPlan; description: string }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const palette = usePalette();
  const numbers = useNumbers();
  const by = plan.modes.length > 1 ? "mode" : plan.products.length > 1 ? "product" : undefined;
  const { height, lastColumn, bars, ribbons, backward } = useMemo(
    () =>
      flowLayout(plan.flows, (flow, [first, ...more]) => (by ? (flow[by] ?? -1) : more.length ? -1 : first)),
    [plan, by],
  );

  const color = (series: number): string => (series < 0 ? "#808080" : seriesColor(palette, series));
  const nameOf = ({ sites }: Bar): string =>
    sites.length === 1 ? plan.sites[sites[0]] : counted(sites.length, "site", numbers);
  const seriesName = (series: number): string => (by && plan[`${by}s`][series]) ?? "";
  function label(bar: Bar, key: number): ReactNode {
    const { column, x0, x1, y0, y1, value } = bar;
    const look =
      column === 0 || column === lastColumn
        ? {
            className: mergeClasses(styles.side, column === 0 ? styles.left : styles.right),
            style: { marginTop: (y0 + y1) / 2 - 16 },
          }
        : {
            className: styles.depot,
            style: { left: `${(x0 + x1) / 2}%`, top: y0 - 1, maxWidth: `${96 / (lastColumn - 1)}%` },
          };
    return (
      <div key={key} {...look} title={`${nameOf(bar)}: ${numbers.number(value)}`}>
        <span className={styles.name}>{nameOf(bar)}</span>
        <span className={styles.total}>{numbers.number(value)}</span>
      </div>
    );
  }
  const keyed = by ? [...new Set(ribbons.map(({ series }) => series))].sort((a, b) => a - b) : [];

  return (
    <>
      <div className={styles.picture} role="img" aria-label={description}>
        {bars.filter(({ column }) => column % lastColumn === 0).map(label)}
        <div className={styles.middle}>
          <svg width="100%" height={height} viewBox={`0 0 ${WIDTH} ${height}`} preserveAspectRatio="none">
            {ribbons.map((ribbon, key) => (
              <path key={key} className={styles.ribbon} d={outline(ribbon)} fill={color(ribbon.series)}>
                <title>
                  {`${nameOf(ribbon.source)} → ${nameOf(ribbon.target)}: ${numbers.number(ribbon.value)} ${seriesName(ribbon.series)}`}
                </title>
              </path>
            ))}
            {bars.map(({ x0, x1, y0, y1, sites, column }, key) => (
              <rect
                key={key}
                x={x0}
                y={y0}
                width={x1 - x0}
                height={Math.max(y1 - y0, 1)}
                fill={by || column === lastColumn || sites.length > 1 ? "currentColor" : color(sites[0])}
              />
            ))}
          </svg>
          {bars.filter(({ column }) => column % lastColumn > 0).map(label)}
        </div>
      </div>
      {keyed.length > 0 && (
        <p className={mergeClasses(layout.row, layout.hint)}>
          {keyed.map((series) => (
            <span key={series}>
              <svg width={14} height={10} aria-hidden>
                <rect width={10} height={10} fill={color(series)} fillOpacity={0.6} />
              </svg>
              {seriesName(series) || "No mode given"}
            </span>
          ))}
        </p>
      )}
      {backward.length > 0 && (
        <p className={layout.hint}>
          Not drawn: {counted(backward.length, "shipment", numbers)} in the opposite direction.
        </p>
      )}
    </>
  );
}
