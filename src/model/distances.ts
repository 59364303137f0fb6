import type { DraftColumn } from "./draft";
import type { Findings } from "./findings";
import { listGrid } from "./grid";
import { steps, type LaneEnds } from "./lane-order";
import type { Sites } from "./model";
import { checkSize } from "./settings";
import { quote } from "./wording";

const EARTH_RADIUS_KM = 6371;
const DEGREE = Math.PI / 180;

/** A lane from each site that supplies something to each other site that needs something. */
export function directLanes({ names, supply, demand }: Pick<Sites, "names" | "supply" | "demand">): LaneEnds {
  const width = supply.crisp.length / names.length;
  const [sources, destinations] = [supply, demand].map(({ crisp }) =>
    steps(names.length).filter((site) =>
      crisp.subarray(site * width, (site + 1) * width).some((amount) => amount > 0),
    ),
  );
  checkSize(sources.length * destinations.length, "lanes");
  const [from, to] = [0, 1].map(() => new Int32Array(sources.length * destinations.length));
  let count = 0;
  for (const source of sources) {
    for (const destination of destinations) {
      if (source === destination) continue;
      from[count] = source;
      to[count++] = destination;
    }
  }
  return { from: from.slice(0, count), to: to.slice(0, count), mode: null };
}

/** Each lane's length in km along a great circle, by the haversine formula. */
export function distanceColumn(
  { names, latitude, longitude }: Pick<Sites, "names" | "latitude" | "longitude">,
  { from, to }: LaneEnds,
  locateSite: (site: number) => string | undefined,
  findings: Findings,
): DraftColumn<"values"> {
  const [north, east] = [latitude, longitude].map((degrees) =>
    Float64Array.from(names, (_, site) => (degrees?.[site] ?? NaN) * DEGREE),
  );
  for (const site of new Set([...new Set(from), ...new Set(to)])) {
    if (!Number.isNaN(north[site] + east[site])) continue;
    const message = `${quote(names[site])} has no coordinates, so its distances are not known. Give it a latitude and a longitude.`;
    findings.refuse(() => ({ code: "no-coordinates", message, cell: locateSite(site) }));
  }
  const lengths = Array.from(from, (a, lane) => {
    const b = to[lane];
    const haversine =
      Math.sin((north[b] - north[a]) / 2) ** 2 +
      Math.cos(north[a]) * Math.cos(north[b]) * Math.sin((east[b] - east[a]) / 2) ** 2;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine))) || 0;
  });
  return { role: "values", grid: listGrid(lengths, (lane) => locateSite(from[lane]) ?? ""), targets: null };
}
