import type { ReactNode } from "react";
import { choiceOf, DEFAULT_S, DEFAULT_T, MODEL_SETTINGS, type Setting } from "../../model/setting-registry";
import type { Options } from "../../model/problem";
import type { AnySetup } from "../../read/setup";
import type { Overview } from "../../worker/answers";
import { Message } from "../shared/Message";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { withOptions, type Edit } from "./edits";
import { SettingField } from "./SettingField";

/** How many sites to open is asked most, and the method least. */
function place({ key, needs }: Setting): number {
  return needs === "sitesToOpen" ? -1 : Number(key === "method");
}

/** The service level stands among the wishes. */
const SETTINGS = Object.values(MODEL_SETTINGS)
  .filter(({ key }) => key !== "serviceLevel")
  .sort((a, b) => place(a) - place(b));

function methodsAgree({ objectives }: AnySetup): boolean {
  return new Set(objectives.map(({ s = DEFAULT_S, t = DEFAULT_T }) => `${s} ${t}`)).size <= 1;
}

function hasBearing({ key, needs }: Setting, setup: AnySetup, overview?: Overview | null): boolean {
  if (key === "method") return setup.objectives.length > 1;
  if (key === "timeLimit")
    return Boolean(setup.options.wholeUnits || overview?.traits.whole || overview?.traits.yesNo);
  if (needs === "sitesToOpen") return overview?.traits.charges ?? false;
  return needs !== "shipments" || setup.kind !== "solver";
}

interface Props {
  setup: AnySetup;
  overview?: Overview | null;
  edit: Edit<AnySetup>;
}

/** The settings that bear on this model, and any other that has been changed, so that it can be changed back. */
export function Settings({ setup, overview, edit }: Props): ReactNode {
  const { editable } = useNumbers();
  const { options } = setup;
  const changed = SETTINGS.filter((setting) => (options[setting.key] ?? setting.default) !== setting.default);
  const shown = SETTINGS.filter(
    (setting) => changed.includes(setting) || hasBearing(setting, setup, overview),
  );
  const unusual = changed.map((setting) => {
    const value = options[setting.key];
    if (setting.type === "switch") return setting.label;
    const words = typeof value === "number" ? editable(value) : choiceOf(setting, value)?.label.toLowerCase();
    return `${setting.label}: ${words}`;
  });
  const usual = overview?.traits.charges
    ? "How many sites to open, and more"
    : "Defaults, which suit most models";
  if (shown.length === 0) return null;

  return (
    <Section title="Settings" summary={unusual.join(" · ") || usual}>
      {shown.map((setting) => (
        <SettingField
          key={setting.key}
          setting={setting}
          value={options[setting.key]}
          onChange={(value) => edit((old) => withOptions(old, { [setting.key]: value } as Options))}
        />
      ))}
      {setup.objectives.length > 1 && methodsAgree(setup) && (
        <Message intent="info">
          All three methods give the same plan as long as every objective is equally strict (the same s and
          t). To part them, open an objective and be stricter on it.
        </Message>
      )}
    </Section>
  );
}
