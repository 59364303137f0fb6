import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Notice } from "../../model/notice";
import type { Overview } from "../../worker/answers";
import { Message } from "../shared/Message";
import { NoticeList } from "../shared/NoticeList";
import { curesFor, type Cure } from "./cures";
import type { ResultActions } from "./actions";

const WARNINGS = ["unmet-demand", "above-demand", "unused-cost", "nothing-shipped"];

export function CureButtons({ cures, actions }: { cures: Cure[]; actions: ResultActions }): ReactNode {
  return cures.map(({ label, options }) => (
    <Button
      key={label}
      size="small"
      disabledFocusable={actions.busy}
      onClick={() => actions.solveWith(options)}
    >
      {label}
    </Button>
  ));
}

interface Props {
  notices: Notice[];
  overview: Overview;
  actions: ResultActions;
}

/** What the reader must know before acting on the plan, each kind with its cure. */
export function Leading({ notices, overview, actions }: Props): ReactNode {
  function cure(code: string): ReactNode {
    if (code.startsWith("unused")) {
      return (
        <Button size="small" onClick={actions.showTables}>
          Say what these numbers are
        </Button>
      );
    }
    // A Solver model's rules are its sheet's own.
    const cures = actions.ownRules ? curesFor(code, overview) : [];
    return cures.length > 0 && <CureButtons cures={cures} actions={actions} />;
  }
  return [...new Set(notices.map(({ code }) => code))].map((code) => (
    <Message key={code} intent={WARNINGS.includes(code) ? "warning" : "info"} actions={cure(code)}>
      <NoticeList notices={notices.filter((notice) => notice.code === code)} />
    </Message>
  ));
}
