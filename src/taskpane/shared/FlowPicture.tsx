import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useNumbers } from "./numbers";
import { seriesColor, usePalette } from "./palette";
import { flowLayout, type NamedPlan, type Ribbon, type Site } from "./plan-layout";

const useStyles = makeStyles({
  picture: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "fit-content(30%) minmax(0, 1fr) fit-content(30%)",
    columnGap: tokens.spacingHorizontalSNudge,
  },
  names: { minWidth: 0 },
  left: { textAlign: "right" },
  site: { display: "flex", flexDirection: "column", justifyContent: "center" },
  name: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  total: { color: tokens.colorNeutralForeground3 },

  ribbon: { fillOpacity: 0.45, ":hover": { fillOpacity: 0.9 } },
});

const WIDTH = 100;
const BAR = 3;

function outline({ from, to, width }: Ribbon): string {
  const [left, middle, right] = [BAR, WIDTH / 2, WIDTH - BAR];
  const thick = Math.max(width, 1);
  return (
    `M${left},${from} C${middle},${from} ${middle},${to} ${right},${to} v${thick} ` +
    `C${middle},${to + thick} ${middle},${from + thick} ${left},${from + thick} Z`
  );
}

export function FlowPicture({ plan, description }: { plan: NamedPlan; description: string }): ReactNode {
  const styles = useStyles();
  const palette = usePalette();
  const { number } = useNumbers();
  const { height, sources, destinations, ribbons } = flowLayout(plan.flows);

  const labels = (sites: Site[], names: string[]): ReactNode =>
    sites.map(({ index, total, height }) => (
      <div key={index} className={styles.site} style={{ height }} title={names[index]}>
        <span className={styles.name}>{names[index]}</span>
        <span className={mergeClasses(styles.name, styles.total)}>{number(total)}</span>
      </div>
    ));
  const bar = ({ index, barTop, barHeight }: Site, x: number, fill: string): ReactNode => (
    <rect key={index} x={x} y={barTop} width={BAR} height={Math.max(barHeight, 1)} fill={fill} />
  );

  return (
    <div className={styles.picture} role="img" aria-label={description}>
      <div className={mergeClasses(styles.names, styles.left)}>{labels(sources, plan.sources)}</div>
      <svg width="100%" height={height} viewBox={`0 0 ${WIDTH} ${height}`} preserveAspectRatio="none">
        {ribbons.map((ribbon, key) => (
          <path
            key={key}
            className={styles.ribbon}
            d={outline(ribbon)}
            fill={seriesColor(palette, ribbon.source)}
          >
            <title>{`${plan.sources[ribbon.source]} → ${plan.destinations[ribbon.destination]}: ${number(ribbon.amount)}`}</title>
          </path>
        ))}
        {sources.map((site) => bar(site, 0, seriesColor(palette, site.index)))}
        {destinations.map((site) => bar(site, WIDTH - BAR, "currentColor"))}
      </svg>
      <div className={styles.names}>{labels(destinations, plan.destinations)}</div>
    </div>
  );
}
