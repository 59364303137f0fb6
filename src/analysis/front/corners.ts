import { NetworkPlanner } from "../../solver/network-planner";
import { bestAt, reached, type Search } from "../search";
import { NearbyCorners } from "./nearby";
import type { Point } from "./spread";

/** Where each corner takes a search, all of them together get so many time limits, and each a share of one. */
const TIME_LIMITS = 6;
const SHARE = 0.5;

/** Finds the front's best point for each of many weights. */
export class Corners {
  /** Whether each takes a search, which the time limit may cut short. */
  readonly searched: boolean;
  /** False once a search was cut short, or not begun. */
  proved = true;
  private readonly deadline: number;
  private readonly nearby: NearbyCorners | null;

  constructor(private readonly search: Search) {
    const { planner, model, formulation } = search;
    this.searched = search.discrete && !(planner instanceof NetworkPlanner);
    this.deadline = performance.now() + 1000 * TIME_LIMITS * model.options.timeLimit;
    const plain = formulation?.sideRows.length === 0 && formulation.model.products.length < 2;
    this.nearby =
      plain && !this.searched && model.objectives.length === 2
        ? new NearbyCorners(search, formulation)
        : null;
  }

  get quick(): boolean {
    return this.nearby !== null;
  }

  /** Null when time has run out. */
  at(weights: number[]): Point | null {
    const { planner, model } = this.search;
    if (this.nearby) return { values: this.nearby.valuesAt(weights), weights };
    if (!this.searched) return { values: reached(bestAt(planner, weights)).plan.values, weights };
    const seconds = Math.min(SHARE * model.options.timeLimit, (this.deadline - performance.now()) / 1000);
    const found = seconds > 0 ? bestAt(planner, weights, seconds) : null;
    this.proved &&= found?.status === "reached" && found.complete;
    // Another search might not find this plan again, so the point keeps it.
    return found?.status === "reached" ? { ...found.plan, weights } : null;
  }
}
