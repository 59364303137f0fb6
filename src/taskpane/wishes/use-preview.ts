import { useCallback } from "react";
import { peekInputs } from "../../excel/inputs";
import type { AnySetup } from "../../read/setup";
import type { Overview, Preview } from "../../worker/answers";
import { paneWorker } from "../../worker/client";
import { useReading, type Reading } from "../use-reading";

/** Up to so many lanes or variables a solve can follow a slider: a plain one, and one that is a search. */
const LIVE_SIZE = 10_000;
const LIVE_SEARCH_SIZE = 200;
/** A preview holds up the worker, so its search gets less time than a solve's. */
const SECONDS = 1;

export function isLive({ openLanes, products, linear, traits }: Overview): boolean {
  const size = linear?.variables ?? openLanes * Math.max(1, products.length);
  return size <= (traits.whole || traits.yesNo ? LIVE_SEARCH_SIZE : LIVE_SIZE);
}

/** The totals that `tried` would give. The cells are read once for each revision, and nothing is written. */
export function usePreview(id: string, revision: number, tried: AnySetup, live: boolean): Reading<Preview> {
  const { value: inputs } = useReading(
    useCallback(() => peekInputs(id), [id]),
    revision,
    !live,
  );
  // A model's setup is a new object at each reading, though it may say the same.
  const text = JSON.stringify({ ...tried, options: { ...tried.options, timeLimit: SECONDS } });
  const solve = useCallback(
    () => paneWorker.run("preview", inputs!.book, { setup: JSON.parse(text) as AnySetup }),
    [inputs, text],
  );
  const preview = useReading(solve, 0, !live || !inputs);
  return live ? preview : {};
}
