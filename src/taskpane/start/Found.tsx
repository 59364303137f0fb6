import { Button } from "@fluentui/react-components";
import { Play20Filled } from "@fluentui/react-icons";
import { useCallback, useMemo, useState, type ReactNode } from "react";
import { findTables, type FoundModel } from "../../excel/flows";
import { quote } from "../../model/wording";
import type { Proposal, Unused } from "../../read/proposal";
import { listColumns, setupToSave, withAnswer, withProposedAnswers } from "../../read/roles";
import type { AnySetup } from "../../read/setup";
import { Columns } from "../model/Columns";
import { Findings } from "../model/Findings";
import { withRoleIfOffered } from "../model/roles";
import { Choice } from "../shared/Choice";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { Notes } from "../shared/Notes";
import { NoticeList } from "../shared/NoticeList";
import { onDemand } from "../shared/on-demand";
import { PageHeading } from "../shared/PageHeading";
import { useReading } from "../use-reading";
import { Questions } from "./Questions";
import { Step, type StepProps } from "./Step";

const findAgain = (): Promise<FoundModel[]> => findTables({}, false);

const SolverOutline = onDemand(
  "the Solver model",
  () => import(/* webpackChunkName: "solver-pane" */ "../solver/Outline"),
);

const GROUPS = { lanes: "For each lane", sites: "For each site" };

/** The notices that must be read before solving: tables in place of a Solver model, and what was only guessed. */
const CAUTIONS = [
  ...["not-solver-model", "solver-broken", "guessed-objective", "guessed-amounts", "second-cost"],
  ...["free-lanes", "mixed-units", "one-each", "unlimited-supply", "depot-supply"],
];

type Change = (proposal: Proposal) => Proposal;

function LeftOut({ unused }: { unused: Unused[] }): ReactNode {
  const notices = unused.map(({ range, heading, why }) => ({
    code: "unused",
    cell: range,
    message: `${heading ? quote(heading) : "This"} is not used, because ${why}.`,
  }));
  return (
    unused.length > 0 && (
      <Message intent={unused.some(({ weighty }) => weighty) ? "warning" : "info"}>
        <NoticeList notices={notices} />
      </Message>
    )
  );
}

interface Props extends StepProps {
  proposals: FoundModel[];
  /** The count of changes when the search began. */
  foundAt: number;
  changes: number;
  /** Shown if an edit leaves no tables. */
  none: ReactNode;
  onKeep(setup: AnySetup, solveAtOnce: boolean): void;
}

/** What detection proposes. Nothing is saved until the user agrees. */
export default function Found({
  proposals: first,
  foundAt,
  changes,
  none,
  onKeep,
  ...step
}: Props): ReactNode {
  const layout = useLayout();
  const [wanted, setWanted] = useState({ index: 0, name: first[0].setup.name, choices: new Array<Change>() });
  // Unsaved ranges do not follow their cells, so after any change the tables are looked for again.
  const { value: again, fault } = useReading(findAgain, changes, changes === foundAt || step.task.running);
  const proposals = again?.length ? again : first;
  // An edit can change their order, and the choice must stay with its model.
  const isWanted = (proposal?: FoundModel): boolean => proposal?.setup.name === wanted.name;
  const chosen = isWanted(proposals[wanted.index])
    ? wanted.index
    : Math.max(0, proposals.findIndex(isWanted));
  const found = proposals[chosen];
  const proposal = useMemo(
    () => wanted.choices.reduce((changed, change) => change(changed), withProposedAnswers(found)),
    [found, wanted.choices],
  );
  const choose = (change: Change): void => setWanted({ ...wanted, choices: [...wanted.choices, change] });

  const read = useCallback(
    async () => ({ chosen, ...(await found.inspect(proposal.setup)) }),
    [found, proposal, chosen],
  );
  const reading = useReading(read, 0);
  // What was read of one model must not stand for the next, even for a moment.
  const value = reading.value?.chosen === chosen ? reading.value : undefined;
  const inspection: typeof reading = fault ? { fault } : { ...reading, value };
  const overview = inspection.value?.overview;
  const columns = useMemo(() => listColumns(proposal), [proposal]);

  if (again?.length === 0) return none;

  const actions = (
    <>
      <Button
        appearance="primary"
        icon={<Play20Filled />}
        disabledFocusable={!overview}
        onClick={() => onKeep(setupToSave(proposal), true)}
      >
        Solve
      </Button>
      <Button onClick={() => onKeep(setupToSave(proposal), false)}>Adjust first</Button>
    </>
  );
  const remarks = overview?.notices.filter(({ code }) => !code.startsWith("unused")) ?? [];
  const notices = [...proposal.notices, ...remarks];
  const [cautions, notes] = [true, false].map((first) =>
    notices.filter(({ code }) => CAUTIONS.includes(code) === first),
  );
  return (
    <Step {...step} actions={actions}>
      <PageHeading>
        {proposal.setup.kind === "solver" ? "Is this your model?" : "Are these your tables?"}
      </PageHeading>
      {proposals.length > 1 && (
        <Choice
          label={`${proposals.length} models were found`}
          value={`${chosen}`}
          choices={Object.fromEntries(
            proposals.map(({ setup }, index) => [index, `${index + 1}. ${setup.name}`]),
          )}
          onChange={(index) =>
            setWanted({ index: Number(index), name: proposals[Number(index)].setup.name, choices: [] })
          }
        />
      )}
      {cautions.length > 0 && (
        <Message intent="warning" title="Check this first">
          <NoticeList notices={cautions} />
        </Message>
      )}
      <Questions
        questions={proposal.questions}
        onAnswer={(id, answer) => choose((old) => withAnswer(old, id, answer))}
      />
      <LeftOut
        unused={proposal.unused.filter(({ range }) => proposal.questions.every(({ cell }) => cell !== range))}
      />
      <Findings inspection={inspection} />
      {proposal.setup.kind === "solver" && (
        <SolverOutline key={chosen} sheet={proposal.setup.sheet} revision={changes} />
      )}
      {Object.entries(GROUPS).map(([of, label]) => {
        const own = columns.filter((column) => column.of === of);
        return (
          own.length > 0 && (
            <div key={of} className={layout.tight}>
              <h3 className={layout.subheading}>{label}</h3>
              <Columns
                label={label}
                columns={own}
                isExplained={(range) => proposal.unused.every((unused) => unused.range !== range)}
                onRole={(range, role) => choose((old) => withRoleIfOffered(old, range, role))}
              />
            </div>
          )
        );
      })}
      <Notes notices={notes} />
    </Step>
  );
}
