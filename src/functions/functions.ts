/* eslint-disable @typescript-eslint/no-explicit-any -- Office's metadata generator takes no union of cell types. */
import { cellByCell, solving } from "./calls";

// The comments here are the help that Excel shows. Workbooks know a function by its id: never change one.

/**
 * Turns fuzzy numbers such as [25,29,33] into plain numbers, cell by cell.
 * @customfunction DEFUZZ
 * @param value Cells with fuzzy numbers; or the low values, when likely and high are given.
 * @param [likely] The most likely values.
 * @param [high] The high values.
 * @param invocation
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function defuzz(
  value: any[][],
  likely: any[][],
  high: any[][],
  invocation: CustomFunctions.Invocation,
): Promise<any[][]> {
  return cellByCell("DEFUZZ", { value, likely, high }, invocation);
}

/**
 * The cost of a unit once what is lost on the way is sent again: cost × (2 − survival), cell by cell.
 * @customfunction SURVIVALCOST
 * @param cost Costs, plain or fuzzy.
 * @param [survival] The chance, 0 to 1, that a shipment arrives intact. By default each cell's own, else 1.
 * @param invocation
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function survivalCost(
  cost: any[][],
  survival: any[][],
  invocation: CustomFunctions.Invocation,
): Promise<any[][]> {
  return cellByCell("SURVIVALCOST", { cost, survival }, invocation);
}

/**
 * The profit of a unit when only what arrives is paid for: profit × survival, cell by cell.
 * @customfunction SURVIVALPROFIT
 * @param profit Profits, plain or fuzzy.
 * @param [survival] The chance, 0 to 1, that a shipment arrives intact. By default each cell's own, else 1.
 * @param invocation
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function survivalProfit(
  profit: any[][],
  survival: any[][],
  invocation: CustomFunctions.Invocation,
): Promise<any[][]> {
  return cellByCell("SURVIVALPROFIT", { profit, survival }, invocation);
}

/**
 * The chance that a shipment survives its journey: exp(−(time / scale)^shape), cell by cell.
 * @customfunction SURVIVAL
 * @param time Times in transit, plain or fuzzy.
 * @param scale The time, in the same unit, after which 37% survives.
 * @param [shape] 1, the default, for a steady rate of loss; above 1 for a rate that grows with time.
 * @param invocation
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function survival(
  time: any[][],
  scale: any[][],
  shape: any[][],
  invocation: CustomFunctions.Invocation,
): Promise<any[][]> {
  return cellByCell("SURVIVAL", { time, scale, shape }, invocation);
}

/**
 * How a value is judged between its best and worst: truth, indeterminacy and falsity, in a row.
 * @customfunction MEMBERSHIP
 * @param value An objective's value, or a column of values for a row each.
 * @param best Its best value.
 * @param worst Its worst value.
 * @param [s] The tolerance, a fraction of the way from best to worst. 0.9 by default; smaller is stricter.
 * @param [t] The concern threshold, likewise. 0.3 by default.
 * @param invocation
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function membership(
  value: any[][],
  best: any[][],
  worst: any[][],
  s: any[][],
  t: any[][],
  invocation: CustomFunctions.Invocation,
): Promise<any[][]> {
  return cellByCell("MEMBERSHIP", { value, best, worst, s, t }, invocation);
}

/**
 * The shipping plan that best balances the objectives: sources down, destinations across.
 * @customfunction SOLVE
 * @param supply What each source can ship: a row or a column, with or without names.
 * @param demand What each destination needs: a row or a column, with or without names.
 * @param [options] Text such as "method=fuzzy; whole units", or a range of names and values. May be left empty.
 * @param [table] The cost of each lane, a table for each objective. Put "max", "survival" or "capacity" before a table of another kind.
 * @param invocation
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function solve(
  supply: any[][],
  demand: any[][],
  options: any[][],
  table: any[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solving("SOLVE", { supply, demand, options }, table, invocation);
}

/**
 * How the plan of NCPA.SOLVE fares: each objective's value, best, worst and degrees, then any notices.
 * @customfunction OBJECTIVES
 * @param supply What each source can ship: a row or a column, with or without names.
 * @param demand What each destination needs: a row or a column, with or without names.
 * @param [options] Text such as "method=fuzzy; whole units", or a range of names and values. May be left empty.
 * @param [table] The cost of each lane, a table for each objective. Put "max", "survival" or "capacity" before a table of another kind.
 * @param invocation
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function objectives(
  supply: any[][],
  demand: any[][],
  options: any[][],
  table: any[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solving("OBJECTIVES", { supply, demand, options }, table, invocation);
}

/**
 * The payoff table: every objective's value under the plan that is best for each one alone.
 * @customfunction PAYOFF
 * @param supply What each source can ship: a row or a column, with or without names.
 * @param demand What each destination needs: a row or a column, with or without names.
 * @param [options] Text such as "method=fuzzy; whole units", or a range of names and values. May be left empty.
 * @param [table] The cost of each lane, a table for each objective. Put "max", "survival" or "capacity" before a table of another kind.
 * @param invocation
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function payoff(
  supply: any[][],
  demand: any[][],
  options: any[][],
  table: any[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solving("PAYOFF", { supply, demand, options }, table, invocation);
}

/**
 * The trade-off front: values at which no objective can gain unless another loses.
 * @customfunction FRONT
 * @param supply What each source can ship: a row or a column, with or without names.
 * @param demand What each destination needs: a row or a column, with or without names.
 * @param [options] Text such as "method=fuzzy; whole units", or a range of names and values. May be left empty.
 * @param [table] The cost of each lane, a table for each objective. Put "max", "survival" or "capacity" before a table of another kind.
 * @param invocation
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function front(
  supply: any[][],
  demand: any[][],
  options: any[][],
  table: any[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solving("FRONT", { supply, demand, options }, table, invocation);
}

/**
 * The best shipments through a network of sites and lanes, as a list.
 * @customfunction NETWORK
 * @param sites A table headed Site, Supply and Demand and, if you have them, Capacity, Handling cost and Fixed cost.
 * @param lanes A table headed From, To and a column for each objective, such as Cost; also Mode and Capacity.
 * @param [options] Text such as "sites", "objectives" or "weight=2,1; max open=3", or a range of names and values.
 * @param invocation
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function network(
  sites: any[][],
  lanes: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solving("NETWORK", { sites, lanes, options }, null, invocation);
}
