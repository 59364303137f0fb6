import type { Engine } from "../../methods/engine";
import type { AnyModel } from "../../model/linear-model";
import { InputError, type Notice } from "../../model/notice";
import type { OnProgress } from "../../model/progress";
import { signOf } from "../../model/sense";
import { counted, formatCount } from "../../model/wording";
import { traitsOf } from "../catalogue";
import { SAME, Search, valuesOf } from "../search";
import type { Front } from "../types";
import { figure, objectiveNames, POINTS_BETWEEN } from "../words";
import { Corners } from "./corners";
import { extremePoints } from "./extreme-points";
import { samplePoints } from "./sample";
import { spreadOut, type Point } from "./spread";

const DEFAULT_POINTS = 30;
/** Beyond this many lanes, all the extreme points would take minutes, so they must be asked for. Without
 * the shortcut for plain networks it is a fiftieth as many. */
const MOST_LANES = 250_000;
const POINTS_WHEN_LARGE = 200;
const MOST_SAMPLED = 1000;

/** Plans that no other plan beats in every objective: all the extreme ones for two objectives, else a spread. */
export function front(engine: Engine<AnyModel>, wanted: number | undefined, onProgress: OnProgress): Front {
  const { model } = engine;
  const search = new Search(engine);
  const outcome = engine.solve();
  const compromise = valuesOf(outcome);
  const finder = new Corners(search);
  const { found: all, complete: exhausted } = findPoints(search, finder, wanted, onProgress);
  const proved = finder.proved && engine.workings().payoff!.every((row) => row.complete);
  const complete = exhausted && proved;
  const found = proved ? all : all.filter((point) => !all.some((other) => beats(search, other, point)));
  const signs = model.objectives.map(signOf);
  const order = (a: Point, b: Point): number =>
    signs.reduce((first, sign, p) => first || sign * (a.values[p] - b.values[p]), 0);
  const marked = found.sort(order).findIndex(({ values }) => compromise && search.same(values, compromise));
  const points = found.map((point, k) => ({ ...point, compromise: k === marked }));

  const notices: Notice[] = [];
  if (outcome.status === "infeasible") notices.push({ code: "no-compromise", message: outcome.reason });
  if (!proved) {
    const message =
      "The time limit stopped some searches, so better points may have been missed. Raise it to find them.";
    notices.push({ code: "front-not-proved", message });
  }
  const { whole, yesNo } = traitsOf(model);
  const jumps = points.length > 1 && (yesNo || (whole && model.kind === "linear"));
  if (jumps) notices.push({ code: "points-between", message: POINTS_BETWEEN });
  else if (whole && points.length > 1) {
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
  return { kind: "front", ...figures, findings: explain(figures, jumps), notices };
}

function beats(search: Search, one: Point, other: Point): boolean {
  const gains = search.gains(one.values, other.values);
  return gains.every((gain) => gain >= 0) && gains.some((gain) => gain > 0);
}

function findPoints(
  search: Search,
  finder: Corners,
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
  const ends = payoff.map(({ values, shipments }, p) => ({
    values,
    weights: values.map((_, q) => Number(q === p)),
    ...(finder.searched && { shipments }),
  }));
  if (ends.every(({ values }) => search.distance(values, ends[0].values) <= SAME)) {
    return { found: [ends[0]], complete: true };
  }
  if (sampled) {
    const count = wanted ?? DEFAULT_POINTS;
    return {
      found: spreadOut(search, ends, samplePoints(search, finder, ends, count, onProgress), count),
      complete: false,
    };
  }
  const size = model.kind === "linear" ? model.variables.length : model.objectives[0].coefficients.length;
  const most =
    wanted ?? (size > (finder.quick ? MOST_LANES : MOST_LANES / 50) ? POINTS_WHEN_LARGE : Infinity);
  const { corners, complete } = extremePoints(search, finder, ends, most, onProgress);
  if (corners.length <= most) return { found: corners, complete };
  return { found: spreadOut(search, ends, corners, most), complete: false };
}

function explain(
  {
    objectives,
    points,
    complete,
    compromise,
  }: Pick<Front, "objectives" | "points" | "complete" | "compromise">,
  jumps: boolean,
): string[] {
  if (points.length === 1) return ["One plan is best in every objective, so there is nothing to trade off."];
  const spans = objectives.map((name, p) => {
    const values = Float64Array.from(points, (point) => point.values[p]).sort();
    return `${name} runs from ${figure(values[0])} to ${figure(values[values.length - 1])}.`;
  });
  const marked = points.findIndex((point) => point.compromise);
  const count = counted(points.length, complete ? "extreme point" : "point");
  return [
    (complete
      ? `The front has ${count}, and these are all of them.`
      : `These ${count} are spread over the front.`) +
      (jumps ? " Other good plans may lie between them." : ""),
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
