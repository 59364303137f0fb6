import { makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Inspection, Overview, SiteKind } from "../../worker/answers";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { NoticeList } from "../shared/NoticeList";
import { useNumbers } from "../shared/numbers";
import { counted } from "../shared/words";
import type { Reading } from "../use-reading";

const NAMES_SHOWN = 8;

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderRadius: tokens.borderRadiusLarge,
    border: "1px solid transparent",
    backgroundColor: tokens.colorNeutralBackground3,
  },
  names: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  wide: { gridColumn: "1 / -1" },
  waiting: { minHeight: "92px" },
});

function few(names: string[]): string {
  return names.slice(0, NAMES_SHOWN).join(", ") + (names.length > NAMES_SHOWN ? ", …" : "");
}

function Network({ overview }: { overview: Overview }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const numbers = useNumbers();
  const { sites, siteKinds, tableau, modes, products, openLanes, limitedLanes } = overview;
  const closed = tableau ? tableau.sourceCount * (sites.length - tableau.sourceCount) - openLanes : 0;
  const lanes = [
    counted(openLanes, "open lane", numbers),
    closed > 0 && `${numbers.count(closed)} closed`,
    limitedLanes > 0 && `${numbers.count(limitedLanes)} with a capacity`,
  ];
  const ofKind = (kind: SiteKind): string[] => sites.filter((_, site) => siteKinds[site] === kind);
  const group = (noun: string, names: string[], total?: string): ReactNode =>
    (total || names.length > 0) && (
      <div>
        <p className={layout.subheading}>{counted(names.length, noun, numbers)}</p>
        <p className={mergeClasses(layout.hint, styles.names)} title={few(names)}>
          {few(names)}
        </p>
        {total && <p className={layout.hint}>{total}</p>}
      </div>
    );
  return (
    <div className={styles.card}>
      {group("source", ofKind("source"), `Total supply ${numbers.number(overview.totalSupply)}`)}
      {group("destination", ofKind("destination"), `Total demand ${numbers.number(overview.totalDemand)}`)}
      {group("depot", ofKind("depot"))}
      {group("mode", modes)}
      {group("product", products)}
      <p className={mergeClasses(layout.hint, styles.wide)}>{lanes.filter(Boolean).join(" · ")}</p>
    </div>
  );
}

function Linear({ counts }: { counts: NonNullable<Overview["linear"]> }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const numbers = useNumbers();
  return (
    <div className={styles.card}>
      <div>
        <p className={layout.subheading}>{counted(counts.variables, "changing cell", numbers)}</p>
        {counts.integers > 0 && (
          <p className={layout.hint}>{numbers.count(counts.integers)} in whole numbers</p>
        )}
      </div>
      <p className={layout.subheading}>{counted(counts.constraints, "constraint", numbers)}</p>
    </div>
  );
}

/** What the cells hold, or every cell that is in the way. */
export function Findings({ inspection: { value, fault } }: { inspection: Reading<Inspection> }): ReactNode {
  const styles = useStyles();
  const numbers = useNumbers();
  if (fault) return <FaultMessage title="The tables could not be read" {...fault} />;
  if (!value) return <Spinner className={styles.waiting} size="tiny" label="Reading the tables…" />;
  if (value.overview?.linear) return <Linear counts={value.overview.linear} />;
  if (value.overview) return <Network overview={value.overview} />;
  // A fresh template has nothing wrong with it.
  const onlyBlanks = value.faults.every(({ code }) => code === "blank");
  const [noun, need] = onlyBlanks ? ["cell", "fill in"] : ["thing", "mend"];
  return (
    <div role="status">
      <Message
        intent={onlyBlanks ? "info" : "warning"}
        title={`${counted(value.faults.length, noun, numbers)} to ${need} before solving`}
      >
        <NoticeList notices={value.faults} />
      </Message>
    </div>
  );
}
