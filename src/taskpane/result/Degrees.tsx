import type { ReactNode } from "react";
import type { Summary } from "../../model/result";
import { DEGREES, MEMBERSHIPS, withSymbol } from "../../report/wording";
import { DataTable } from "../shared/DataTable";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";

/** The method's own figures, for those who know it. */
export function Degrees({ summary, weighted }: { summary: Summary; weighted: boolean }): ReactNode {
  const layout = useLayout();
  const { number } = useNumbers();
  const { objectives, payoff } = summary;
  const degrees = (["alpha", "beta", "gamma"] as const).flatMap((key) => {
    const value = summary[key];
    return value === null ? [] : [{ term: DEGREES[key], value: number(value, 6) }];
  });
  const memberships = Object.values(MEMBERSHIPS);

  return (
    <Section
      title="How it was judged"
      summary={degrees.map(({ term, value }) => `${term.symbol} = ${value}`).join(" · ")}
    >
      <DataTable
        caption="Over all objectives"
        columns={["Measure", "Value"]}
        rows={degrees.map(({ term, value }) => [withSymbol(term), value])}
      />
      {weighted && (
        <p className={layout.hint}>These weigh each objective by its importance. The figures below do not.</p>
      )}
      <DataTable
        caption="Each objective"
        columns={["Objective", "Value", ...memberships.map(({ symbol }) => symbol)]}
        rows={objectives.map(({ name, value, truth, indeterminacy, falsity }) => [
          name,
          number(value, 4),
          ...[truth, indeterminacy, falsity].map((degree) => number(degree, 3)),
        ])}
      />
      <div className={layout.tight}>
        {memberships.map((term) => (
          <p key={term.symbol} className={layout.hint}>
            <strong>{withSymbol(term)}.</strong> {term.hint}
          </p>
        ))}
      </div>
      <DataTable
        caption="If one objective came first (payoff table)"
        columns={["Best plan for", ...objectives.map(({ name }) => name)]}
        rows={payoff.map((row, index) => [objectives[index].name, ...row])}
      />
    </Section>
  );
}
