import { Button } from "@fluentui/react-components";
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from "react";
import { membershipCurve } from "../../analysis/membership-curve";
import type { MembershipCurves, Memberships } from "../../analysis/types";
import { membership } from "../../methods/membership";
import { MEMBERSHIPS, PREFERENCES, withSymbol } from "../../report/wording";
import { useAnnounce } from "../shared/announce";
import { Chart } from "../shared/Chart";
import type { ChartSpec } from "../shared/chart-spec";
import { DataTable } from "../shared/DataTable";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { NumberField } from "../shared/NumberField";
import { useNumbers, type Numbers } from "../shared/numbers";
import { useSay } from "../shared/sentences";
import { IndexChoice } from "./IndexChoice";
import { SliderField } from "./SliderField";
import { usePreview } from "./use-preview";
import type { ViewProps } from "./view";

const DEGREES = ["truth", "indeterminacy", "falsity"] as const;
const SHAPES = ["s", "t"] as const;
const STEP = 0.01;

type Curves = Pick<MembershipCurves, "name" | "best" | "worst" | "s" | "t">;

/** `value` is null when there is no plan to mark. */
function curvesChart(
  { name, best, worst, s, t }: Curves,
  value: number | null,
  { number }: Numbers,
): ChartSpec {
  const curve = membershipCurve(best, worst, s, t);
  const marks =
    value === null
      ? []
      : DEGREES.map((degree) => ({ x: value, y: membership(value, best, worst, s, t)[degree] }));
  const at = (share: number): string => number(best + share * (worst - best));
  const told = marks.map(({ y }, k) => `${MEMBERSHIPS[DEGREES[k]].label.toLowerCase()} ${number(y, 3)}`);
  const plan = value === null ? "There is no plan." : `The plan is at ${number(value)}: ${told.join(", ")}.`;
  return {
    type: "scatter",
    title: `How ${name} is judged`,
    description: `Closeness falls from 1 at ${at(0)} to 0 at ${at(1)}. Comfort runs out at ${at(s)}, and concern begins at ${at(t)}. ${plan}`,
    height: 190,
    yRange: [0, 1],
    series: [
      ...DEGREES.map((degree) => ({
        name: withSymbol(MEMBERSHIPS[degree]),
        line: true,
        points: curve.map((point) => ({ x: point.value, y: point[degree] })),
      })),
      { name: "The plan", marked: true, points: marks },
    ],
  };
}

export function MembershipsView(props: ViewProps<Memberships>): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const announce = useAnnounce();
  const { study, setup, outOfDate, run, onSetupChange } = props;
  const say = useSay(study.overview);
  const { objectives } = study.found;
  const [p, setObjective] = useState(0);
  const preview = usePreview(props);
  const tried = preview.preferences[p];
  const { name, sense } = objectives[p];
  const value = preview.noPlan ? null : objectives[p].value;
  // The curves follow the controls at once; the plan's mark follows when the solver has answered.
  const { s, t, best = objectives[p].best, worst = objectives[p].worst } = tried;
  const chart = useMemo(
    () => curvesChart({ name, best, worst, s, t }, value, numbers),
    [name, value, best, worst, s, t, numbers],
  );

  const checkOrder = (best: number, worst: number): string | undefined =>
    (sense === "min" ? best < worst : best > worst)
      ? undefined
      : `The best value must be ${sense === "min" ? "below" : "above"} the worst.`;

  // Once the kept settings have reached the workbook, they are the ones to start from.
  const [kept, setKept] = useState(false);
  const restart = useEffectEvent(run);
  useEffect(() => void (kept && outOfDate && restart()), [kept, outOfDate]);

  function keep(): void {
    setKept(true);
    const triedFor = (name: string): object | undefined =>
      preview.preferences[objectives.findIndex((o) => o.name === name)];
    onSetupChange({
      ...setup,
      objectives: setup.objectives.map((own) => ({ ...own, ...triedFor(own.name) })),
    } as typeof setup);
    announce("The model now has these settings.");
  }

  return (
    <>
      <IndexChoice
        label="Objective"
        names={objectives.map(({ name }) => name)}
        index={p}
        onChange={setObjective}
      />
      {objectives[p].curve.length > 0 ? (
        <Chart spec={chart} />
      ) : (
        <p className={layout.text}>{name} has one value as its best and its worst, so it has no curves.</p>
      )}
      <div className={layout.columns}>
        {SHAPES.map((key) => (
          <SliderField
            key={key}
            label={withSymbol(PREFERENCES[key])}
            shown={numbers.number(tried[key])}
            value={tried[key]}
            min={key === "s" ? STEP : 0}
            max={key === "s" ? 1 : 1 - STEP}
            step={STEP}
            onChange={(value) => preview.change(p, { [key]: value })}
          />
        ))}
      </div>
      {SHAPES.map((key) => (
        <p key={key} className={layout.hint}>
          <strong>{PREFERENCES[key].label}.</strong> {PREFERENCES[key].hint}
        </p>
      ))}
      <div key={p} className={layout.columns}>
        <NumberField
          label="Best value"
          placeholder={numbers.number(best)}
          value={tried.best}
          check={(best) => checkOrder(best, worst)}
          onChange={(best) => preview.change(p, { best })}
        />
        <NumberField
          label="Worst value"
          placeholder={numbers.number(worst)}
          value={tried.worst}
          check={(worst) => checkOrder(best, worst)}
          onChange={(worst) => preview.change(p, { worst })}
        />
      </div>
      {preview.update && (
        <Button disabledFocusable={!preview.behind} onClick={preview.update}>
          Solve with these settings
        </Button>
      )}
      {preview.fault && <FaultMessage {...preview.fault} />}
      {preview.noPlan && (
        <div role="status">
          <Message intent="warning" title="These settings allow no plan">
            {say(preview.noPlan)}
          </Message>
        </div>
      )}
      <div aria-busy={preview.behind}>
        <DataTable
          caption={
            preview.noPlan || (preview.behind && preview.update)
              ? "The plan with the earlier settings"
              : "The plan with these settings"
          }
          columns={["Objective", "Value", ...DEGREES.map((degree) => MEMBERSHIPS[degree].symbol)]}
          rows={objectives.map((o) => [
            o.name,
            o.value,
            ...DEGREES.map((degree) => numbers.number(o[degree], 3)),
          ])}
        />
      </div>
      <div className={layout.columns}>
        <Button disabledFocusable={!preview.changed} onClick={keep}>
          Keep in the model
        </Button>
        <Button disabledFocusable={!preview.changed} onClick={preview.reset}>
          Undo changes
        </Button>
      </div>
    </>
  );
}
