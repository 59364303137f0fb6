import { Button } from "@fluentui/react-components";
import { useCallback, type ReactNode } from "react";
import { paneWorker } from "../../worker/client";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { PlanPicture } from "../shared/PlanPicture";
import { useReading } from "../use-reading";
import { writePlan, type PlanRequest } from "./study";
import type { ViewProps } from "./view";

interface Props extends Pick<ViewProps, "study" | "write"> {
  /** The plan is fetched anew whenever this is another object. */
  request: PlanRequest & { title: string };
}

/** A plan that an analysis found: its picture, and a way to put it on a sheet. */
export function OtherPlan({ study, write, request }: Props): ReactNode {
  const layout = useLayout();
  const { inputs, overview } = study;
  const read = useCallback(
    async () => ({
      request,
      plan: {
        ...overview,
        flows: await paneWorker.run("flows", inputs.book, { setup: inputs.model.setup, request }),
      },
    }),
    [inputs, overview, request],
  );
  const { value, fault } = useReading(read, request);
  return (
    <>
      <Button onClick={() => write((control) => writePlan(study, request, control))}>
        Write this plan to a sheet
      </Button>
      {fault && <FaultMessage title="The plan cannot be shown" {...fault} />}
      <div aria-busy={!fault && value?.request !== request}>
        {value ? (
          <PlanPicture plan={value.plan} title={value.request.title} />
        ) : (
          !fault && <p className={layout.hint}>Drawing the plan…</p>
        )}
      </div>
    </>
  );
}
