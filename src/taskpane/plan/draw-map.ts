import { geoBounds, geoMercator, geoPath, type GeoPermissibleObjects, type GeoProjection } from "d3-geo";
import { feature, mesh } from "topojson-client";
import atlas from "world-atlas/countries-50m.json" with { type: "json" };
import type { Flow, Place, SiteKind } from "../../worker/answers";

type Atlas = Parameters<typeof feature>[0];
const world = atlas as unknown as Atlas;
const LAND = feature(world, world.objects.land);
const BORDERS = mesh(world, world.objects.countries as never, (a, b) => a !== b);

export interface MapPlan {
  sites: string[];
  siteKinds: SiteKind[];
  places: Place[];
  flows: Flow[];
}

export type MapColors = Record<SiteKind | "sea" | "land" | "border" | "lane" | "short" | "text", string>;

export interface MapLook {
  width: number;
  height: number;
  colors: MapColors;
  font: string;
}

type Point = [x: number, y: number];
type Mark = Place & { at: Point; radius: number };

const MARGIN = 24;
const KEY_HEIGHT = 22;
const MOST_LABELS = 30;
/** Mercator's projection has no poles. */
const FARTHEST_LATITUDE = 84;
/** Sites at one spot would make the scale infinite. At this one, the pane is some 200 m wide. */
const LARGEST_SCALE = 1e7;
const KINDS: Record<SiteKind, string> = { source: "Source", depot: "Depot", destination: "Customer" };

function onGlobe({ longitude, latitude }: Place): Point {
  return [longitude, Math.max(-FARTHEST_LATITUDE, Math.min(FARTHEST_LATITUDE, latitude))];
}

/** Turned so that the map's edge falls in the widest gap between the sites, which may not be the date line. */
function projectionFor(places: Place[], { width, height }: MapLook): GeoProjection {
  const points: GeoPermissibleObjects = { type: "MultiPoint", coordinates: places.map(onGlobe) };
  const [[west, south], [east, north]] = geoBounds(points);
  const middle = (west + east + (east < west ? 360 : 0)) / 2;
  const projection = geoMercator().rotate([-middle, 0]);
  const foot = height - KEY_HEIGHT;
  projection.fitExtent([[MARGIN, MARGIN], [width - MARGIN, foot - MARGIN]], points); // prettier-ignore
  if (!(projection.scale() < LARGEST_SCALE))
    projection.scale(LARGEST_SCALE).center([0, (south + north) / 2]).translate([width / 2, foot / 2]); // prettier-ignore
  return projection.clipExtent([[0, 0], [width, foot]]); // prettier-ignore
}

function drawLand(pen: CanvasRenderingContext2D, projection: GeoProjection, { colors }: MapLook): void {
  const path = geoPath(projection, pen);
  pen.beginPath();
  path(LAND);
  pen.fillStyle = colors.land;
  pen.fill();
  path(BORDERS);
  pen.strokeStyle = colors.border;
  pen.lineWidth = 0.6;
  pen.stroke();
}

function drawLanes(
  pen: CanvasRenderingContext2D,
  flows: Flow[],
  marks: Map<number, Mark>,
  size: number,
): void {
  const loads = new Map<string, Flow>();
  for (const flow of flows) {
    const key = `${flow.from} ${flow.to}`;
    loads.set(key, { ...flow, amount: flow.amount + (loads.get(key)?.amount ?? 0) });
  }
  const largest = [...loads.values()].reduce((most, { amount }) => Math.max(most, amount), 0);
  pen.globalAlpha = 0.55;
  pen.lineCap = "round";
  for (const { from, to, amount } of loads.values()) {
    const [start, end] = [marks.get(from), marks.get(to)];
    if (!start || !end) continue;
    pen.lineWidth = Math.max(0.4, (0.7 * size * amount) / largest);
    pen.beginPath();
    pen.moveTo(...start.at);
    pen.lineTo(...end.at);
    pen.stroke();
  }
  pen.globalAlpha = 1;
}

/** Each kind has a shape of its own, for those who cannot tell the colours apart. */
function shape(pen: CanvasRenderingContext2D, kind: SiteKind | "short", [x, y]: Point, radius: number): void {
  pen.beginPath();
  if (kind === "destination") return pen.arc(x, y, radius, 0, 2 * Math.PI);
  const [corners, first] = { source: [4, 0.5], depot: [4, 0], short: [3, 0] }[kind];
  for (let corner = 0; corner < corners; corner++) {
    const angle = (2 * Math.PI * (corner + first)) / corners;
    pen.lineTo(x + 1.3 * radius * Math.sin(angle), y - 1.3 * radius * Math.cos(angle));
  }
  pen.closePath();
}

function drawSite(
  pen: CanvasRenderingContext2D,
  kind: SiteKind | "short",
  { at, radius, volume }: Pick<Mark, "at" | "radius" | "volume">,
  colors: MapColors,
): void {
  const idle = volume === 0 && kind !== "short";
  shape(pen, kind, at, radius);
  pen.fillStyle = idle ? colors.land : colors[kind];
  pen.strokeStyle = idle ? colors.text : colors.land;
  pen.lineWidth = 0.8;
  pen.fill();
  if (idle || radius > 2) pen.stroke();
}

/** Names the marks in turn, each at the first side where it covers no other name and no named mark. */
function drawLabels(pen: CanvasRenderingContext2D, marks: Mark[], names: string[], look: MapLook): void {
  const taken = marks.map(({ at: [x, y], radius }) => [x - radius, y - radius, x + radius, y + radius]);
  Object.assign(pen, { fillStyle: look.colors.text, strokeStyle: look.colors.land, lineWidth: 3 });
  for (const { site, at, radius } of marks) {
    const [[x, y], width, reach] = [at, pen.measureText(names[site]).width, 1.3 * radius + 2];
    const box = [
      [x + reach, y],
      [x - reach - width, y],
      [x - width / 2, y - reach - 6],
      [x - width / 2, y + reach + 6],
    ]
      .map(([left, middle]) => [left, middle - 6, left + width, middle + 6])
      .find(
        ([left, top, right, bottom]) =>
          left >= 0 &&
          right <= look.width &&
          taken.every((other) => right < other[0] || bottom < other[1] || left > other[2] || top > other[3]),
      );
    if (!box) continue;
    taken.push(box);
    pen.strokeText(names[site], box[0], box[1] + 6);
    pen.fillText(names[site], box[0], box[1] + 6);
  }
}

function drawKey(pen: CanvasRenderingContext2D, { places, siteKinds }: MapPlan, look: MapLook): void {
  const has = (test: (place: Place) => boolean): boolean => places.some(test);
  const entries = [
    ...Object.entries(KINDS).filter(([kind]) => has(({ site }) => siteKinds[site] === kind)),
    ...(has(({ unmet }) => unmet > 0) ? [["short", "Short"]] : []),
    ...(has(({ volume, unmet }) => volume + unmet === 0) ? [["depot", "Idle"]] : []),
  ] as [SiteKind | "short", string][];
  const y = look.height - KEY_HEIGHT / 2;
  pen.fillStyle = look.colors.land;
  pen.fillRect(0, look.height - KEY_HEIGHT, look.width, KEY_HEIGHT);
  let x = 10;
  for (const [kind, words] of entries) {
    drawSite(pen, kind, { at: [x, y], radius: 4, volume: words === "Idle" ? 0 : 1 }, look.colors);
    pen.fillStyle = look.colors.text;
    pen.fillText(words, x + 8, y);
    x += pen.measureText(words).width + 22;
  }
}

/** Lanes as wide as their loads, and sites with areas by their volumes. A canvas stays quick with thousands of both. */
export function drawMap(canvas: HTMLCanvasElement, plan: MapPlan, look: MapLook, density: number): void {
  const { width, height, colors } = look;
  Object.assign(canvas, { width: width * density, height: height * density });
  const pen = canvas.getContext("2d")!;
  pen.scale(density, density);
  Object.assign(pen, { font: `11px ${look.font}`, textBaseline: "middle", lineJoin: "round" });
  pen.fillStyle = colors.sea;
  pen.fillRect(0, 0, width, height);
  const projection = projectionFor(plan.places, look);
  drawLand(pen, projection, look);

  const size = Math.sqrt(width) / (plan.places.length > 200 ? 3.2 : 2.2);
  const largest = plan.places.reduce((most, { volume }) => Math.max(most, volume), 0) || 1;
  const marks = plan.places.map((place): Mark => {
    const isOneOfMany = plan.siteKinds[place.site] === "destination" && place.unmet === 0;
    const least = isOneOfMany ? size / 6 : size / 2.5;
    const radius = Math.max(least, size * Math.sqrt(place.volume / largest));
    return { ...place, at: projection(onGlobe(place))!, radius };
  });
  pen.strokeStyle = colors.lane;
  drawLanes(pen, plan.flows, new Map(marks.map((mark) => [mark.site, mark])), size);

  // What matters most is drawn last, and named first.
  const rank = ({ site, unmet, volume }: Mark): number =>
    unmet > 0 ? 3 : volume === 0 ? 0 : plan.siteKinds[site] === "destination" ? 1 : 2;
  marks.sort((a, b) => rank(a) - rank(b) || a.unmet - b.unmet || a.volume - b.volume);
  for (const mark of marks) drawSite(pen, mark.unmet > 0 ? "short" : plan.siteKinds[mark.site], mark, colors);
  const each = marks.length > MOST_LABELS ? Math.round(width / 60) : MOST_LABELS;
  const named = [true, false].flatMap((short) =>
    marks
      .filter(({ unmet }) => unmet > 0 === short)
      .slice(-each)
      .reverse(),
  );
  drawLabels(pen, named, plan.sites, look);
  drawKey(pen, plan, look);
}
