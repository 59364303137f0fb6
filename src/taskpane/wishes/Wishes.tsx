import type { ReactNode } from "react";
import { MODEL_SETTINGS } from "../../model/setting-registry";
import { withOptions } from "../model/edits";
import { FOLDS } from "../model/folds";
import { Choice } from "../shared/Choice";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { counted } from "../shared/words";
import { Priorities, type WishProps } from "./Priorities";
import { Rules } from "./Rules";
import { wishWords } from "./words";

const LEVELS = [0.8, 0.9, 0.95, 0.99];

function ServiceLevel({ setup, edit }: WishProps): ReactNode {
  const { percent } = useNumbers();
  const { serviceLevel } = setup.options;
  const levels = [...new Set([...LEVELS, serviceLevel ?? LEVELS[0]])].sort((a, b) => a - b);
  return (
    <Choice<string>
      label={MODEL_SETTINGS.serviceLevel.label}
      hint="For rough demands, supplies and capacities. A higher chance leaves more room, and costs more."
      value={`at ${serviceLevel ?? ""}`}
      choices={{
        "at ": "Plan for the expected figures",
        ...Object.fromEntries(
          levels.map((level) => [`at ${level}`, `${percent(level)} sure to hold at each site`]),
        ),
      }}
      onChange={(choice) =>
        edit((old) => withOptions(old, { serviceLevel: Number(choice.slice(3)) || undefined }))
      }
    />
  );
}

/** What the planner wants of the plan, in plain words. */
export function Wishes(props: WishProps): ReactNode {
  const numbers = useNumbers();
  const { setup, overview, edit } = props;
  const { serviceLevel } = setup.options;
  const rules = overview?.rules ?? 0;
  const summary = [
    wishWords(setup.objectives, numbers),
    rules > 0 && counted(rules, "rule", numbers),
    serviceLevel && `Service level ${numbers.percent(serviceLevel)}`,
  ];
  return (
    <Section title={FOLDS.wishes} summary={summary.filter(Boolean).join(" · ")}>
      <Priorities {...props} />
      {setup.kind !== "solver" && (
        <>
          <Rules
            wishes={setup}
            overview={overview}
            edit={(change) =>
              edit((old) => (old.kind === "solver" ? old : { ...old, rules: change(old.rules ?? []) }))
            }
          />
          {(overview?.roughAmounts || serviceLevel) && <ServiceLevel {...props} />}
        </>
      )}
    </Section>
  );
}
