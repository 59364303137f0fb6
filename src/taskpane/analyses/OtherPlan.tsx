import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, type ReactNode } from "react";
import type { Variant } from "../../analysis/types";
import { writeAnalysis } from "../../excel/flows";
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
  /** Where the plan is that of a changed model. */
  variant?: Variant;
}

/** A plan that an analysis found: its picture, and a way to put it on a sheet. */
export function OtherPlan({ study, write, request, variant }: Props): ReactNode {
  const layout = useLayout();
  const { inputs, overview } = study;
  // A plan that is slow to find must not hold up the worker once nobody wants to see it.
  const shown = useRef<AbortController>(undefined);
  useEffect(() => {
    const controller = (shown.current = new AbortController());
    return () => controller.abort();
  }, []);
  const read = useCallback(async () => {
    const question = { setup: inputs.model.setup, request };
    const flows = await paneWorker.run("flows", inputs.book, question, { signal: shown.current?.signal });
    return { request, plan: { ...overview, flows } };
  }, [inputs, overview, request]);
  const { value, fault } = useReading(read, request);
  return (
    <>
      <Button
        onClick={() =>
          write((control) =>
            variant
              ? writeAnalysis(inputs, { ...variant, kind: "variant" }, control)
              : writePlan(study, request, control),
          )
        }
      >
        Write this plan to a sheet
      </Button>
      {fault && <FaultMessage title="The plan cannot be shown" {...fault} />}
      <div aria-busy={!fault && value?.request !== request}>
        {value
          ? !overview.linear && <PlanPicture plan={value.plan} title={value.request.title} />
          : !fault && <p className={layout.hint}>Drawing the plan…</p>}
      </div>
    </>
  );
}
