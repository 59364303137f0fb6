import { Button, ToggleButton } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { ProblemScenario } from "../../model/problem";
import type { Overview } from "../../worker/answers";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { NumberField } from "../shared/NumberField";
import { IndexChoice } from "./IndexChoice";
import { closing, costObjective, dearer, scaling } from "./what-ifs";

/** The others are reached through "Another change". */
const MOST_BUTTONS = 12;

interface Props {
  overview: Overview;
  sitesInUse: string[];
  onAsk(scenario: ProblemScenario): void;
}

/** The usual questions, each a click or two away, and a form for the rest. */
export function WhatIfs({ overview, sitesInUse, onAsk }: Props): ReactNode {
  const layout = useLayout();
  const [asking, setAsking] = useState<"site" | "mode" | "other">();
  const cost = costObjective(overview);
  const toggle = (question: typeof asking, words: string): ReactNode => (
    <ToggleButton
      checked={asking === question}
      onClick={() => setAsking(asking === question ? undefined : question)}
    >
      {words}
    </ToggleButton>
  );
  const choices = (
    label: string,
    names: string[],
    scenario: (name: string) => ProblemScenario,
  ): ReactNode => (
    <div role="group" aria-label={label} className={layout.tight}>
      <p className={layout.hint}>{label}</p>
      <div className={layout.row}>
        {names.slice(0, MOST_BUTTONS).map((name) => (
          <Button key={name} size="small" onClick={() => onAsk(scenario(name))}>
            {name}
          </Button>
        ))}
      </div>
      {names.length > MOST_BUTTONS && <p className={layout.hint}>The others are under “Another change”.</p>}
    </div>
  );
  return (
    <>
      <div className={layout.columns}>
        <Button onClick={() => onAsk(scaling("demand", 10))}>Demand up 10%</Button>
        {sitesInUse.length > 0 && toggle("site", "Close a site…")}
        {cost !== undefined &&
          (overview.modes.length > 0 ? (
            toggle("mode", "A carrier 5% dearer…")
          ) : (
            <Button onClick={() => onAsk(dearer(cost))}>{dearer(cost).name}</Button>
          ))}
        {toggle("other", "Another change…")}
      </div>
      {asking === "site" && choices("Which site closes?", sitesInUse, closing)}
      {asking === "mode" &&
        choices("Which carrier gets dearer?", overview.modes, (mode) => dearer(cost!, mode))}
      {asking === "other" && <OtherChange overview={overview} onAsk={onAsk} />}
    </>
  );
}

function OtherChange({ overview, onAsk }: Omit<Props, "sitesInUse">): ReactNode {
  const layout = useLayout();
  const { sites, siteKinds, modes, objectives } = overview;
  const [{ what, place }, setChoice] = useState({ what: "demand", place: 0 });
  const [percent = 0, setPercent] = useState<number | undefined>(10);
  const kinds = { demand: "Demand", supply: "Supply", capacity: "Capacity", closed: "Close a site" };
  const ofLanes = !(what in kinds);
  const kind = { demand: "destination", supply: "source" }[what];
  const named = [...new Set(sites.filter((_, site) => !kind || siteKinds[site] === kind))];
  const places: [string, { site?: string; mode?: string }][] = [
    ...(what === "closed" ? [] : [["Everywhere", {}] as [string, object]]),
    ...(ofLanes
      ? modes.map((mode): [string, object] => [`By ${mode}`, { mode }])
      : named.map((site): [string, object] => [site, { site }])),
  ];
  const where = places[place][1];
  return (
    <div role="group" aria-label="Another change" className={layout.stack}>
      <div className={layout.columns}>
        <Choice<string>
          label="What"
          value={what}
          choices={{
            ...kinds,
            ...Object.fromEntries(objectives.map(({ name }) => [name, `${name} on the lanes`])),
          }}
          onChange={(what) => setChoice({ what, place: 0 })}
        />
        <IndexChoice
          label="Where"
          names={places.map(([name]) => name)}
          index={place}
          onChange={(place) => setChoice({ what, place })}
        />
        {what !== "closed" && (
          <NumberField
            label="Change in %"
            value={percent}
            check={(change) => (change >= -100 ? undefined : "Nothing can fall by more than 100%.")}
            onChange={setPercent}
          />
        )}
      </div>
      <Button onClick={() => onAsk(what === "closed" ? closing(where.site!) : scaling(what, percent, where))}>
        Try it
      </Button>
    </div>
  );
}
