import { useCallback, useEffect, useState } from "react";
import type { SavedModel } from "../../excel/models";
import { listResults, presentFingerprint } from "../../excel/results";
import { useAnnounce } from "../shared/announce";
import { useReading } from "../use-reading";
import type { Latest } from "./use-solve";

/** Whether the result on show, or else the workbook's newest for this model, no longer matches its inputs. */
export function useStale(
  model: SavedModel,
  revision: number,
  latest: Latest | undefined,
  solving: boolean,
): boolean {
  const announce = useAnnounce();
  // Only the id counts, and it never changes.
  const [identity] = useState(model);
  const untouched = latest?.revision === revision;
  const check = useCallback(async () => {
    if (latest?.fingerprint)
      return { latest, stale: (await presentFingerprint(identity)) !== latest.fingerprint };
    const results = await listResults(identity);
    const own = results.find(({ sheet, kind }) => (latest ? sheet === latest.sheet : kind === "result"));
    // Once the sheet of the result on show is gone, any edit near its inputs counts.
    return { latest, stale: own ? own.state === "outOfDate" : latest !== undefined };
  }, [identity, latest]);
  const { value } = useReading(check, revision, solving || untouched);
  const stale = !untouched && value !== undefined && value.latest === latest && value.stale;

  useEffect(() => {
    if (stale) announce("The result is out of date.");
  }, [announce, stale]);
  return stale;
}
