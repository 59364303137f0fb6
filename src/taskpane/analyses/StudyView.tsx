import type { ReactNode } from "react";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { NoticeList } from "../shared/NoticeList";
import { useNumbers } from "../shared/numbers";
import { Section } from "../shared/Section";
import { sayNotices, useSay } from "../shared/sentences";
import { counted } from "../shared/words";
import { CheckView } from "./CheckView";
import { CompareView } from "./CompareView";
import { DepotsView } from "./DepotsView";
import { ExportView } from "./ExportView";
import { FrontView } from "./FrontView";
import { MembershipsView } from "./MembershipsView";
import { OutagesView } from "./OutagesView";
import { PricesView } from "./PricesView";
import { RiskView } from "./RiskView";
import { ScenariosView } from "./ScenariosView";
import { SensitivityView } from "./SensitivityView";
import { TotalsView } from "./TotalsView";
import type { ViewProps } from "./view";

const VIEWS = {
  scenarios: ScenariosView,
  risk: RiskView,
  depots: DepotsView,
  outages: OutagesView,
  compare: CompareView,
  sensitivity: SensitivityView,
  memberships: MembershipsView,
  front: FrontView,
  totals: TotalsView,
  prices: PricesView,
  check: CheckView,
  export: ExportView,
};

/** The chief finding, then the picture, then the other findings: a short pane shows little at a time. */
export function StudyView(props: ViewProps): ReactNode {
  const layout = useLayout();
  const numbers = useNumbers();
  const { found, overview } = props.study;
  const say = useSay(overview);
  if (found.kind === "infeasible") {
    return (
      <Message intent="warning" title="There is no plan to analyse">
        {say(found.reason)}
      </Message>
    );
  }
  const View = VIEWS[found.kind] as (props: ViewProps) => ReactNode;
  // The scenarios' view sets its findings below its questions.
  const findings = found.kind === "scenarios" ? [] : found.findings;
  const first = found.kind === "check" ? findings.length : found.kind === "risk" ? 2 : 1;
  const others = findings.slice(first);
  const paragraphs = (findings: string[]): ReactNode =>
    findings.map((finding, k) => (
      <p key={k} className={layout.text}>
        {say(finding)}
      </p>
    ));
  return (
    <>
      {paragraphs(findings.slice(0, first))}
      <View {...props} />
      {others.length > 0 && (
        <Section title="What else it shows" startOpen>
          {paragraphs(others)}
        </Section>
      )}
      {found.notices.length > 0 && (
        <Section title="Worth knowing" summary={counted(found.notices.length, "notice", numbers)}>
          <NoticeList notices={sayNotices(found.notices, say)} />
        </Section>
      )}
    </>
  );
}
