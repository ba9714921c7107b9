// The cdf of waits seen whole in finite windows, by inverse-probability (Horvitz-Thompson) weighting.
// In a stationary process, a wait t fits inside a window W with a chance in proportion to W - t. So
//
//   ownWindow   weight = 1 / ((W - t) R(t))
//   pooled      weight = 1 / Σ_k max(W_k - t, 0)
//
// where W is the wait's own window, W_k are all the trajectories' windows, and R(t) is the share of those
// that are at least t. The estimate is the weights' running total, over their sum.
import { DataError, type TableInput } from "@incerta/core";
import {
  badCell,
  cumulativeSums,
  finiteColumn,
  firstWhere,
  nonNegativeColumn,
  requireChoice,
  requireOptions,
  requirePositive,
} from "@incerta/core/internal";
import { MATCH } from "./rounding.js";
import { distinct, type CdfSteps } from "./steps.js";
import type { InteriorWaits } from "./waits.js";
import { roleColumns } from "./columns.js";
import { plainResult } from "../results.js";

/** How interior waits are weighted and binned. */
export interface WaitWeightingOptions {
  /** The lengths that a wait can have, such as multiples of the frame time. Default: those seen. */
  readonly allowed?: ArrayLike<number>;
  /**
   * With windows of several sizes, `"ownWindow"` (the default) corrects each wait by its own window,
   * and `"pooled"` by all of them, which has the same limit and less variance.
   */
  readonly weighting?: "ownWindow" | "pooled";
}

/** Options of {@link windowedCdf}. */
export interface WindowedCdfOptions extends WaitWeightingOptions {
  /** Whether to divide by the total weight, so that the cdf ends at 1. Default true. */
  readonly normalize?: boolean;
}

/** The points from 0, with each wait's index among them and its weight. */
export function weighWaits(source: string, data: unknown, options: WaitWeightingOptions) {
  const waits = roleColumns(
    source,
    data,
    ["time", "windowSize"],
    [],
    ["windowSize", "trajectoryWindows"],
  ).columns;
  const weighting = requireChoice(source, "weighting", options.weighting ?? "ownWindow", [
    "ownWindow",
    "pooled",
  ]);
  const time = finiteColumn(source, "time", waits.time);
  if (time.length === 0)
    throw new DataError("there are no interior waits.", { source, column: "time" });
  const windowSize =
    typeof waits.windowSize === "object"
      ? finiteColumn(source, "windowSize", waits.windowSize, time.length)
      : new Float64Array(time.length).fill(requirePositive(source, "windowSize", waits.windowSize));
  const windows =
    waits.trajectoryWindows === undefined
      ? distinct(source, "windowSize", windowSize)
      : nonNegativeColumn(source, "trajectoryWindows", waits.trajectoryWindows).slice().sort();
  const count = windows.length;
  // Σ_k max(W_k - W_i, 0) for each window i, summed so that nothing cancels.
  const beyond = new Float64Array(count);
  for (let i = count - 2; i >= 0; i--)
    beyond[i] = beyond[i + 1] + (count - 1 - i) * (windows[i + 1] - windows[i]);

  const weights = time.map((wait, row) => {
    const own = windowSize[row];
    if (!(wait > 0 && wait < own))
      throw badCell(source, "time", row, wait, `above 0 and shorter than its window (${own})`);
    if (!(windows[count - 1] > wait))
      throw badCell(source, "time", row, wait, "shorter than the longest of trajectoryWindows");
    // A window as long as the wait counts in R, whichever way the two were rounded.
    const least = weighting === "pooled" ? wait : wait * (1 - MATCH);
    const first = firstWhere(0, count, (i) => windows[i] >= least);
    if (weighting === "pooled")
      return 1 / (beyond[first] + (count - first) * (windows[first] - wait));
    return count / ((own - wait) * (count - first));
  });

  const given =
    options.allowed === undefined ? time : nonNegativeColumn(source, "allowed", options.allowed);
  const points = distinct(source, "allowed", given);
  const x = points[0] > 0 ? Float64Array.from([0, ...points]) : points;
  const indices = Uint32Array.from(time, (wait, row) => {
    const above = firstWhere(1, x.length - 1, (i) => x[i] >= wait);
    const nearest = wait - x[above - 1] < x[above] - wait ? above - 1 : above;
    if (Math.abs(x[nearest] - wait) <= MATCH * wait) return nearest;
    throw badCell(source, "time", row, wait, "one of the allowed values");
  });
  return { x, indices, weights };
}

/**
 * The cdf of waits, corrected for the windows' preference for short ones. No wait longer than the
 * longest window W can be seen, so it estimates F(t) / F(W), not F(t).
 *
 * R(t) is the share of trajectories whose window is at least t. Waits match `allowed` to a relative
 * 1e-9.
 *
 * | Windows | Weight of a wait t |
 * | --- | --- |
 * | All of size W | 1 / (W - t) |
 * | Varying | 1 / ((its own W - t) R(t)) |
 * | Varying, `weighting: "pooled"` | 1 / Σ max(W - t, 0) over the trajectories. The same limit, with less variance. |
 *
 * @throws DataError for a wait that is not shorter than its window, or not among the allowed values.
 * @example
 * windowedCdf({ time: [1, 4, 4], windowSize: 10 }).cdf[1]; // => 0.25
 */
export function windowedCdf(
  waits: InteriorWaits | TableInput,
  options: WindowedCdfOptions = {},
): CdfSteps {
  requireOptions("windowedCdf", options, ["allowed", "weighting", "normalize"]);
  const { x, indices, weights } = weighWaits("windowedCdf", waits, options);
  const masses = new Float64Array(x.length);
  indices.forEach((index, row) => (masses[index] += weights[row]));
  const sums = cumulativeSums(masses);
  const total = (options.normalize ?? true) ? sums[sums.length - 1] : 1;
  return plainResult({ x, cdf: sums.map((sum) => sum / total) });
}
