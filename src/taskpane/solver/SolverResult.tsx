import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { areaAddress } from "../../cells/address";
import { putPlan, type Put } from "../../excel/put-plan";
import type { CellPlan } from "../../read/solver/sheet-model";
import type { Digest } from "../../report/digest";
import type { Plan } from "../../worker/answers";
import { useAnnounce } from "../shared/announce";
import { CellLink } from "../shared/CellLink";
import { DataTable } from "../shared/DataTable";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { Message } from "../shared/Message";
import { useNumbers } from "../shared/numbers";
import { useTask } from "../shared/use-task";
import { EarlierValues } from "./EarlierValues";
import { RELATIONS } from "./relations";

/** The result sheet has them all. */
const ROWS_SHOWN = 12;
const PUT = "The plan is in your cells";

function PutMessage({ put, target }: { put: Put; target: CellPlan["target"] }): ReactNode {
  const { number } = useNumbers();
  if (put.state === "stopped") {
    return (
      <Message intent="error" title="Excel stopped on the way">
        The plan may be in only some of your cells. Put it in again, or press Restore.
      </Message>
    );
  }
  const link = target && <CellLink address={areaAddress(target.cell)} />;
  if (put.state === "done") {
    return (
      <Message intent="success" title={PUT}>
        {target && (
          <span>
            Excel&apos;s own target, {link}, agrees: {number(target.value)}.
          </span>
        )}
      </Message>
    );
  }
  return (
    <Message intent="error" title="Excel's target does not agree">
      <span>
        With this plan, {link} shows {typeof put.shown === "number" ? number(put.shown) : put.shown} and not{" "}
        {number(target!.value)}. If the sheet has changed since it was solved, solve again. Otherwise do not
        rely on the plan, and press Restore.
      </span>
    </Message>
  );
}

function PutPlan({ sheet, plan }: { sheet: string; plan: CellPlan }): ReactNode {
  const layout = useLayout();
  const announce = useAnnounce();
  const task = useTask();
  const [last, setLast] = useState<{ plan: CellPlan; put: Put }>();
  const [attempts, setAttempts] = useState(0);
  const put = (): void =>
    void task.run("Writing the plan", async () => {
      try {
        const put = await putPlan(sheet, plan);
        setLast({ plan, put });
        if (put.state === "done") announce(`${PUT}.`);
      } finally {
        setAttempts((count) => count + 1);
      }
    });
  return (
    <div className={layout.tight}>
      <div>
        <Button disabledFocusable={task.running} onClick={put}>
          Put this plan in my cells
        </Button>
      </div>
      {last?.plan === plan ? (
        <PutMessage put={last.put} target={plan.target} />
      ) : (
        <p className={layout.hint}>
          Only the changing cells are written. What they hold now is kept on a sheet.
        </p>
      )}
      {task.fault && <FaultMessage {...task.fault} dismiss={task.dismiss} />}
      <EarlierValues key={attempts} sheet={sheet} revision={0} onRestore={() => setLast(undefined)} />
    </div>
  );
}

function Figures({ digest: { variables, constraints } }: { digest: Digest }): ReactNode {
  const layout = useLayout();
  const { count, number } = useNumbers();
  const used = variables.filter(({ value }) => value !== 0);
  const binding = constraints.filter(({ binds }) => binds);
  const hasPrices = binding.some(({ price }) => price);
  const rest = ({ length }: unknown[]): ReactNode =>
    length > ROWS_SHOWN && <p className={layout.hint}>The sheet has {count(length - ROWS_SHOWN)} more.</p>;
  return (
    <>
      {used.length > 0 && (
        <DataTable
          caption={used.length < variables.length ? "Changing cells that are not 0" : "Changing cells"}
          columns={["Name", "Plan"]}
          rows={used
            .slice(0, ROWS_SHOWN)
            .map(({ name, cell, value }) => [<CellLink address={cell} label={name} />, value])}
        />
      )}
      {rest(used)}
      {binding.length > 0 && (
        <DataTable
          caption="Constraints that bind"
          columns={["Name", "Limit", ...(hasPrices ? ["Price"] : [])]}
          rows={binding
            .slice(0, ROWS_SHOWN)
            .map(({ name, cell, relation, bound, price }) => [
              <CellLink address={cell} label={name} />,
              `${RELATIONS[relation]} ${number(bound)}`,
              ...(hasPrices ? [price] : []),
            ])}
        />
      )}
      {rest(binding)}
      {hasPrices && (
        <p className={layout.hint}>A price is what one more unit of the limit adds to the target.</p>
      )}
    </>
  );
}

/** The Result page's part for a plan of the Solver model on a sheet. */
export default function SolverResult({ sheet, plan }: { sheet: string; plan: Plan }): ReactNode {
  return (
    <>
      {plan.cellPlan && <PutPlan sheet={sheet} plan={plan.cellPlan} />}
      <Figures digest={plan.digest} />
    </>
  );
}
