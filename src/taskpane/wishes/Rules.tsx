import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Add16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import { useRef, useState, type ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import type { ProblemRule } from "../../model/problem";
import { describeRule } from "../../model/rules";
import type { Wishes } from "../../read/setup";
import type { Overview } from "../../worker/answers";
import type { Edit } from "../model/edits";
import { CellLink } from "../shared/CellLink";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { NumberField } from "../shared/NumberField";

const BOUNDS = { atMost: "At most", atLeast: "At least" };

const useStyles = makeStyles({
  rule: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center" },
  form: { paddingLeft: tokens.spacingHorizontalM, borderLeft: `2px solid ${tokens.colorNeutralStroke2}` },
});

/** A rule is known by its words: its row on the model sheet changes as others come and go. */
function wordsOf(rule: ProblemRule): string {
  return rule.name ? `${rule.name}: ${describeRule(rule)}` : describeRule(rule);
}

function RuleForm({ overview, onDone }: { overview: Overview; onDone(rule?: ProblemRule): void }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [bound, setBound] = useState<keyof typeof BOUNDS>("atMost");
  const [amount, setAmount] = useState<number>();
  const [filters, setFilters] = useState<Record<string, string>>({});
  const { sites, siteKinds, tableau, modes, products } = overview;
  const lists = [
    { key: "from", label: "From", names: sites.filter((_, k) => !tableau || siteKinds[k] === "source") },
    { key: "to", label: "To", names: sites.filter((_, k) => !tableau || siteKinds[k] !== "source") },
    { key: "mode", label: "By", names: modes },
    { key: "product", label: "Product", names: products },
  ].filter(({ names }) => names.length > 0);
  const rule = { ...Object.fromEntries(Object.entries(filters).filter(([, name]) => name)), [bound]: amount };
  const form = useRef<HTMLDivElement>(null);
  function save(): void {
    if (amount === undefined) form.current?.querySelector("input")?.focus();
    else onDone(rule);
  }

  return (
    <div ref={form} className={mergeClasses(layout.stack, styles.form)} role="group" aria-label="New rule">
      <div className={layout.columns}>
        <Choice<keyof typeof BOUNDS> label="Ship" value={bound} choices={BOUNDS} onChange={setBound} />
        <NumberField
          label="Amount"
          value={amount}
          check={(amount) => (amount >= 0 ? undefined : "Type a number, 0 or more.")}
          onChange={setAmount}
        />
        {lists.map(({ key, label, names }) => (
          // Names such as "12" would go ahead of "Any" as the keys of a record.
          <Choice<string>
            key={key}
            label={label}
            value={` ${filters[key] ?? ""}`}
            choices={Object.fromEntries(["", ...names].map((name) => [` ${name}`, name || "Any"]))}
            onChange={(choice) => setFilters({ ...filters, [key]: choice.slice(1) })}
          />
        ))}
      </div>
      <div className={layout.row}>
        <Button size="small" data-unsaved={amount} onClick={save}>
          Save the rule
        </Button>
        <Button size="small" appearance="transparent" onClick={() => onDone()}>
          Cancel
        </Button>
      </div>
    </div>
  );
}

interface Props {
  wishes: Wishes;
  overview?: Overview | null;
  edit: Edit<ProblemRule[]>;
}

/** The rules on the model sheet. One that makes the model unreadable can still be removed. */
export function Rules({ wishes: { rules = [], ruleTable }, overview, edit }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [adding, setAdding] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  function change(how: (old: ProblemRule[]) => ProblemRule[]): void {
    opener.current?.focus();
    edit(how);
  }
  function finish(rule?: ProblemRule): void {
    if (rule) change((old) => [...old.filter((other) => wordsOf(other) !== wordsOf(rule)), rule]);
    else opener.current?.focus();
    setAdding(false);
  }

  return (
    <div className={layout.tight}>
      <p className={layout.subheading}>Rules</p>
      {rules.length > 0 ? (
        <ul className={layout.list} aria-label="Rules">
          {rules.map((rule, key) => {
            const words = wordsOf(rule);
            return (
              <li key={key} className={styles.rule}>
                <span className={layout.text}>{words}</span>
                <Button
                  size="small"
                  appearance="subtle"
                  icon={<Dismiss16Regular />}
                  aria-label={`Remove the rule ${words}`}
                  onClick={() => change((old) => old.filter((other) => wordsOf(other) !== wordsOf(rule)))}
                />
              </li>
            );
          })}
        </ul>
      ) : (
        <p className={layout.hint}>
          Such as “at most 500 with this carrier” or “at least 200 from this plant”.
        </p>
      )}
      {ruleTable && (
        <p className={layout.hint}>
          Your own table of rules holds too: <CellLink address={areaAddress(ruleTable)} />
        </p>
      )}
      <span>
        <Button
          ref={opener}
          size="small"
          icon={<Add16Regular />}
          aria-expanded={adding}
          disabledFocusable={!overview}
          onClick={() => setAdding(!adding)}
        >
          Add a rule
        </Button>
      </span>
      {adding && overview && <RuleForm overview={overview} onDone={finish} />}
    </div>
  );
}
