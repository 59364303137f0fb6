import { cellCount } from "../../excel/batch";
import { readSelection } from "../../excel/selection";
import type { Setup, SiteTable } from "../../read/setup";
import { paneWorker, type Control } from "../../worker/client";
import type { Answer } from "../../worker/tasks";

/** The table of lanes in the selection. The numbers of sites, where known, tell its figures from its margins. */
export async function pickLanes({ supply, demand }: Setup, control: Control): Promise<Answer<"pickLanes">> {
  const { area, book } = await readSelection(control);
  const [sources, destinations] = [supply, demand].map(([first]) => (first ? cellCount([first.values]) : 0));
  const hints = sources > 0 && destinations > 0 ? { size: { sources, destinations } } : {};
  return paneWorker.run("pickLanes", book, { area, hints }, control);
}

export async function pickSites(control: Control): Promise<SiteTable> {
  const { area, book } = await readSelection(control);
  return paneWorker.run("pickSites", book, { area }, control);
}
