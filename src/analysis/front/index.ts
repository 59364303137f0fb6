import type { Engine } from "../../methods/engine";
import { InputError, type Notice } from "../../model/notice";
import type { OnProgress } from "../../model/progress";
import { signOf } from "../../model/sense";
import { counted, formatCount } from "../../model/wording";
import { SAME, Search, valuesOf } from "../search";
import type { Front } from "../types";
import { figure, objectiveNames } from "../words";
import { extremePoints } from "./extreme-points";
import { samplePoints } from "./sample";
import { spreadOut, type Point } from "./spread";

const DEFAULT_POINTS = 30;
/** Beyond this many lanes, all the extreme points would take minutes, so they must be asked for. */
const MOST_LANES = 250_000;
const POINTS_WHEN_LARGE = 200;
const MOST_SAMPLED = 1000;

/** Plans that no other plan beats in every objective: all the extreme ones for two objectives, else a spread. */
export function front(engine: Engine, wanted: number | undefined, onProgress: OnProgress): Front {
  const { model } = engine;
  const search = new Search(engine);
  const outcome = engine.solve();
  const compromise = valuesOf(outcome);
  const { found, complete } = findPoints(search, wanted, onProgress);
  const signs = model.objectives.map(signOf);
  const order = (a: Point, b: Point): number =>
    signs.reduce((first, sign, p) => first || sign * (a.values[p] - b.values[p]), 0);
  const marked = found.sort(order).findIndex(({ values }) => compromise && search.same(values, compromise));
  const points = found.map((point, k) => ({ ...point, compromise: k === marked }));

  const notices: Notice[] = [];
  if (outcome.status === "infeasible") notices.push({ code: "no-compromise", message: outcome.reason });
  if (model.options.wholeUnits && points.length > 1) {
    const message =
      "Every point is a plan in whole units. More such plans lie between them, the compromise often too.";
    notices.push({ code: "front-whole-units", message });
  }
  const figures = {
    objectives: objectiveNames(model),
    points,
    complete,
    compromise: compromise && { values: compromise },
  };
  return { kind: "front", ...figures, findings: explain(figures), notices };
}

function findPoints(
  search: Search,
  wanted: number | undefined,
  onProgress: OnProgress,
): { found: Point[]; complete: boolean } {
  const { payoff, model } = search;
  const sampled = payoff.length > 2;
  if (
    wanted !== undefined &&
    !(Number.isInteger(wanted) && wanted >= 2 && (!sampled || wanted <= MOST_SAMPLED))
  ) {
    const range = sampled ? `from 2 to ${formatCount(MOST_SAMPLED)}` : "of at least 2";
    throw new InputError([
      { code: "bad-points", message: `The number of points must be a whole number ${range}.` },
    ]);
  }
  const ends = payoff.map(({ values }, p) => ({ values, weights: values.map((_, q) => Number(q === p)) }));
  if (ends.every(({ values }) => search.distance(values, ends[0].values) <= SAME)) {
    return { found: [ends[0]], complete: true };
  }
  if (sampled) {
    const count = wanted ?? DEFAULT_POINTS;
    return {
      found: spreadOut(search, ends, samplePoints(search, ends, count, onProgress), count),
      complete: false,
    };
  }
  const most = wanted ?? (model.lanes.source.length > MOST_LANES ? POINTS_WHEN_LARGE : Infinity);
  const { corners, complete } = extremePoints(search, ends, most, onProgress);
  if (corners.length <= most) return { found: corners, complete };
  return { found: spreadOut(search, ends, corners, most), complete: false };
}

function explain({
  objectives,
  points,
  complete,
  compromise,
}: Pick<Front, "objectives" | "points" | "complete" | "compromise">): string[] {
  if (points.length === 1) return ["One plan is best in every objective, so there is nothing to trade off."];
  const spans = objectives.map((name, p) => {
    const values = Float64Array.from(points, (point) => point.values[p]).sort();
    return `${name} runs from ${figure(values[0])} to ${figure(values[values.length - 1])}.`;
  });
  const marked = points.findIndex((point) => point.compromise);
  const count = counted(points.length, complete ? "extreme point" : "point");
  return [
    complete
      ? `The front has ${count}, and these are all of them.`
      : `These ${count} are spread over the front.`,
    "At each point, no objective can get better unless another gets worse.",
    spans.join(" "),
    ...(compromise
      ? [marked < 0 ? "The compromise lies between the points." : `The compromise is point ${marked + 1}.`]
      : []),
    ...(!complete && objectives.length === 2
      ? ["There may be more extreme points: ask for more to see them."]
      : []),
  ];
}
