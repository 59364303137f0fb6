import { Badge, Link, makeStyles, mergeClasses, ProgressBar, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";

const FIRST = 8;
const MORE = 100;

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "baseline", columnGap: tokens.spacingHorizontalS },
  figures: { marginLeft: "auto", textAlign: "right", fontVariantNumeric: "tabular-nums", flexShrink: 0 },
  badge: { flexShrink: 0 },
  row: { display: "grid", rowGap: tokens.spacingVerticalXXS, paddingBottom: tokens.spacingVerticalXS },
  track: { backgroundColor: tokens.colorNeutralStroke2 },
});

export interface SiteBar {
  name: string;
  product?: string;
  amount: number;
  /** What the amount is a part of; null where nothing limits it. */
  whole: number | null;
  /** A word that marks it out. */
  mark?: string | false;
  note?: string;
}

/** Sites, each with an amount as a share of its limit. A long list is shown a page at a time. */
export function SiteBars({ title, bars }: { title: string; bars: SiteBar[] }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { number, percent, count } = useNumbers();
  const [limit, setLimit] = useState(FIRST);
  const left = bars.length - limit;
  if (bars.length === 0) return null;
  return (
    <div className={layout.tight}>
      <h3 className={layout.subheading}>{title}</h3>
      <ul className={mergeClasses(layout.list, layout.tight)} aria-label={title}>
        {bars.slice(0, limit).map(({ name, product, amount, whole, mark, note }, key) => (
          <li key={key} className={styles.row}>
            <div className={styles.line}>
              <span className={layout.text}>{product ? `${name}: ${product}` : name}</span>
              {mark && (
                <Badge className={styles.badge} appearance="tint" color="warning" size="small">
                  {mark}
                </Badge>
              )}
              <span className={mergeClasses(layout.hint, styles.figures)}>
                {number(amount)}
                {whole ? ` of ${number(whole)} (${percent(amount / whole, 0)})` : ""}
              </span>
            </div>
            {Boolean(whole) && (
              <ProgressBar
                className={styles.track}
                thickness="large"
                value={Math.min(1, amount / whole!)}
                aria-hidden
              />
            )}
            {note && <span className={layout.hint}>{note}</span>}
          </li>
        ))}
      </ul>
      {left > 0 && (
        <Link inline onClick={() => setLimit(limit + MORE)}>
          {left > MORE ? `Show ${MORE} more of ${count(left)}` : `Show ${left} more`}
        </Link>
      )}
    </div>
  );
}
