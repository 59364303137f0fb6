import { makeStyles, mergeClasses, Slider, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Preferences } from "../../model/problem";
import type { AnySetup, NamedObjective } from "../../read/setup";
import type { Overview } from "../../worker/answers";
import { withEachObjective, type Edit } from "../model/edits";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { NumberField } from "../shared/NumberField";
import { useNumbers } from "../shared/numbers";
import { sayingFor } from "../shared/sentences";
import { isLive, usePreview } from "./use-preview";
import { bestFor, boundWords, soleObjective, weightOf } from "./words";

const MOST_IMPORTANCE = 5;
const STEP = 0.5;

const useStyles = makeStyles({
  line: { display: "flex", justifyContent: "space-between", columnGap: tokens.spacingHorizontalS },
  value: { fontVariantNumeric: "tabular-nums", whiteSpace: "nowrap" },
  slider: { minWidth: 0, marginTop: "2px" },
});

export interface WishProps {
  id: string;
  revision: number;
  setup: AnySetup;
  overview?: Overview | null;
  /** Whether the worker is needed for more than a preview, or the page is out of sight. */
  paused: boolean;
  edit: Edit<AnySetup>;
}

/** Each objective's importance and limit, beside the total that they lead to. */
export function Priorities({ id, revision, setup, overview, paused, edit }: WishProps): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const numbers = useNumbers();
  // A slider's value goes to the workbook only once it is let go.
  const [moving, setMoving] = useState<{ name: string; weight: number }>();
  const withPreferences = (old: AnySetup, name: string, changed: Preferences): AnySetup =>
    withEachObjective(old, (objective) => (objective.name === name ? changed : {}));
  const tried = moving ? withPreferences(setup, moving.name, { weight: moving.weight }) : setup;
  const objectives: NamedObjective[] = tried.objectives;
  const live = Boolean(overview && isLive(overview));
  const { value, fault } = usePreview(id, revision, tried, live && !paused);
  const preview = fault ? undefined : value;
  const say = overview ? sayingFor(overview, numbers) : String;
  const sole = soleObjective(objectives);
  const several = objectives.length > 1;

  function letGo(): void {
    if (moving) edit((old) => withPreferences(old, moving.name, { weight: moving.weight }));
    setMoving(undefined);
  }
  const aimAt = (name: string): void =>
    edit((old) =>
      withEachObjective(old, (other) => ({ weight: name && other.name !== name ? 0 : undefined })),
    );

  return (
    <>
      {several && (
        <Choice<string>
          label="I want"
          value={sole ? `for ${sole.name}` : ""}
          choices={{
            "": "A balance of the objectives",
            ...Object.fromEntries(
              objectives.map((one) => [`for ${one.name}`, `${bestFor(one, objectives)}, within limits`]),
            ),
          }}
          onChange={(choice) => aimAt(choice.slice("for ".length))}
        />
      )}
      {objectives.map((objective, p) => {
        const { name, limit } = objective;
        const weight = weightOf(objective);
        const total = preview?.status !== "infeasible" && preview?.totals[p];
        return (
          <div key={p} className={layout.tight} role="group" aria-label={name}>
            <div className={styles.line}>
              <span className={layout.subheading}>{name}</span>
              {total && (
                <output className={mergeClasses(layout.subheading, styles.value)} aria-live="off">
                  {preview.status === "feasible" && "about "}
                  {say(total.text)}
                </output>
              )}
            </div>
            <div className={layout.columns}>
              {several && (
                <div className={layout.tight}>
                  <span>Importance: {numbers.number(weight)}</span>
                  <Slider
                    className={styles.slider}
                    aria-label={`Importance of ${name}`}
                    min={0}
                    max={Math.max(MOST_IMPORTANCE, weightOf(setup.objectives[p]))}
                    input={{ step: STEP }}
                    value={weight}
                    // Something must count.
                    onChange={(_, { value }) =>
                      setMoving({ name, weight: sole === objective ? value || STEP : value })
                    }
                    onPointerUp={letGo}
                    onKeyUp={letGo}
                    onBlur={letGo}
                  />
                </div>
              )}
              <NumberField
                label={boundWords(objective)}
                placeholder="No limit"
                hint={total && total.average ? "In total, not on average" : undefined}
                value={limit}
                onChange={(limit) => edit((old) => withPreferences(old, name, { limit }))}
              />
            </div>
          </div>
        );
      })}
      <div role="status">
        {preview?.status === "infeasible" ? (
          <Message intent="warning">{say(preview.reason)}</Message>
        ) : (
          <p className={layout.hint}>
            {live ? "The totals follow at once. Solve writes the plan." : "Solve to see what this gives."}
          </p>
        )}
      </div>
    </>
  );
}
