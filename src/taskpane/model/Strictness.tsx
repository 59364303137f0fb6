import type { ReactNode } from "react";
import { DEFAULT_S, DEFAULT_T } from "../../model/problem";
import { PREFERENCES, withSymbol } from "../../report/wording";
import type { ObjectiveSetup } from "../../read/setup";
import { useLayout } from "../shared/layout";
import { NumberField } from "../shared/NumberField";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import type { Edit } from "./edits";

export function Strictness({
  objective,
  edit,
}: {
  objective: ObjectiveSetup;
  edit: Edit<ObjectiveSetup>;
}): ReactNode {
  const layout = useLayout();
  const { editable } = useNumbers();
  const { s = DEFAULT_S, t = DEFAULT_T, best, worst, sense } = objective;

  function checkOrder(best: number | undefined, worst: number | undefined): string | undefined {
    if (best === undefined || worst === undefined || (sense === "min" ? best < worst : best > worst))
      return undefined;
    return `The best value must be ${sense === "min" ? "below" : "above"} the worst.`;
  }

  return (
    <Section
      title="Be stricter on this objective"
      summary={`Tolerance ${editable(s)} · concern from ${editable(t)}`}
    >
      <NumberField
        label={withSymbol(PREFERENCES.s)}
        hint={PREFERENCES.s.hint}
        value={s}
        check={(s) => (s > 0 && s <= 1 ? undefined : "Type a number above 0, and at most 1.")}
        onChange={(s) => edit((old) => ({ ...old, s }))}
      />
      <NumberField
        label={withSymbol(PREFERENCES.t)}
        hint={PREFERENCES.t.hint}
        value={t}
        check={(t) => (t >= 0 && t < 1 ? undefined : "Type a number from 0 to just under 1.")}
        onChange={(t) => edit((old) => ({ ...old, t }))}
      />
      <div className={layout.tight}>
        <div className={layout.columns}>
          <NumberField
            label="Best value"
            placeholder="Automatic"
            value={best}
            check={(best) => checkOrder(best, worst)}
            onChange={(best) => edit((old) => ({ ...old, best }))}
          />
          <NumberField
            label="Worst value"
            placeholder="Automatic"
            value={worst}
            check={(worst) => checkOrder(best, worst)}
            onChange={(worst) => edit((old) => ({ ...old, worst }))}
          />
        </div>
        <p className={layout.hint}>
          Left empty, these come from solving for each objective alone. No plan is accepted beyond a worst
          value.
        </p>
      </div>
    </Section>
  );
}
