import { Button } from "@fluentui/react-components";
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from "react";
import type { Scenarios, Variant } from "../../analysis/types";
import { scenarioFindings } from "../../analysis/variants/explain";
import type { ProblemScenario } from "../../model/problem";
import { useAnnounce } from "../shared/announce";
import { Chart } from "../shared/Chart";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { useSay } from "../shared/sentences";
import { IndexChoice } from "./IndexChoice";
import { analyseAgain } from "./study";
import { changeChart, VariantPlans, VariantTable } from "./Variants";
import type { ViewProps } from "./view";
import { WhatIfs } from "./WhatIfs";

/** The model's own scenarios, and those that are tried here. A trial reaches the workbook only if it is kept. */
export function ScenariosView(props: ViewProps<Scenarios>): ReactNode {
  const { study, setup, task, outOfDate, run, replace, write, onSetupChange } = props;
  const layout = useLayout();
  const numbers = useNumbers();
  const announce = useAnnounce();
  const { found, overview } = study;
  const say = useSay(overview);
  const { objectives, scenarios, sitesInUse } = found;
  const [own] = useState(found);
  const [tried, setTried] = useState<ProblemScenario[]>([]);
  const [p, setObjective] = useState(0);
  const chart = useMemo(
    () => (scenarios.length > 2 ? changeChart(objectives[p], p, scenarios.slice(1), numbers) : null),
    [objectives, p, scenarios, numbers],
  );
  const findings = scenarioFindings(objectives, scenarios);

  function ask(scenario: ProblemScenario): void {
    const isOther = ({ name }: Variant | ProblemScenario): boolean => name !== scenario.name;
    if (!scenarios.every(isOther)) return announce(`“${scenario.name}” is in the table already.`);
    void task.run("Solving", async (signal, onProgress) => {
      const answer = await analyseAgain(
        study,
        { kind: "scenarios", scenarios: [scenario] },
        { signal, onProgress },
      );
      signal.throwIfAborted();
      if (answer.kind !== "scenarios") return;
      const all = [...scenarios, answer.scenarios[1]];
      const notices = new Map(
        [...found.notices, ...answer.notices].map((notice) => [notice.message, notice]),
      );
      replace({
        ...found,
        scenarios: all,
        findings: scenarioFindings(objectives, all),
        notices: [...notices.values()],
      });
      setTried([...tried, scenario]);
      announce(say(answer.findings[0]));
    });
  }

  // Once the kept scenarios have reached the workbook, they are the model's own.
  const [kept, setKept] = useState(false);
  const restart = useEffectEvent(run);
  useEffect(() => void (kept && outOfDate && restart()), [kept, outOfDate]);

  function keep(): void {
    if (setup.kind === "solver") return;
    setKept(true);
    setTried([]);
    onSetupChange({ ...setup, scenarios: [...(setup.scenarios ?? []), ...tried] });
    announce("The scenarios are now on the model sheet.");
  }

  function clear(): void {
    replace(own);
    setTried([]);
  }

  return (
    <>
      <p className={layout.text}>Try a change. Your cells stay as they are.</p>
      <WhatIfs overview={overview} sitesInUse={sitesInUse} onAsk={ask} />
      {findings
        .reverse()
        .slice(0, 3)
        .map((finding, k) => (
          <p key={finding} className={k === 0 ? layout.subheading : layout.text}>
            {say(finding)}
          </p>
        ))}
      {scenarios.length > 1 && (
        <>
          <VariantTable head="Scenario" objectives={objectives} variants={scenarios} />
          {chart && <IndexChoice label="Objective" names={objectives} index={p} onChange={setObjective} />}
          {chart && <Chart spec={chart} />}
          {tried.length > 0 && (
            <div className={layout.columns}>
              {setup.kind !== "solver" && <Button onClick={keep}>Keep in the model</Button>}
              <Button onClick={clear}>Clear these trials</Button>
            </div>
          )}
          <Section title="Each scenario's plan">
            <VariantPlans
              study={study}
              write={write}
              label="Scenario"
              variants={scenarios.slice(1)}
              first={Infinity}
            />
          </Section>
        </>
      )}
    </>
  );
}
