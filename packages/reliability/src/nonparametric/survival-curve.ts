import type { Empirical, Stepwise, Univariate, Vectorized } from "@incerta/core";
import {
  empiricalFromSorted,
  formatNumber,
  lazy,
  requirePositive,
  requireProbability,
  vectorize,
} from "@incerta/core/internal";
import type { Records } from "../data/records.js";
import { countUpTo, firstBelow, steps } from "./risk-table.js";

/** What every estimate without a family reports. */
export interface StepEstimate {
  /** The ages at which the estimate steps, ascending. Each step takes effect at its own age. */
  readonly times: Float64Array;
  /** The number of units, survivors included. */
  readonly n: number;
  /** How many of them are known to have failed. */
  readonly failures: number;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
}

/**
 * The fraction surviving, as a step function and a distribution. It stays level after its last
 * step. If that is above 0, the records do not say when the rest fail: their share is an atom at
 * `Infinity`, so the mean is infinite and so are some draws. `restricted` gives finite figures.
 */
export interface SurvivalCurve
  extends StepEstimate, Stepwise, Omit<Univariate, "quantile" | "median"> {
  /** The greatest finite age in the records, beyond which nothing is known. */
  readonly oldest: number;
  /** The fraction surviving from each of `times` on. */
  readonly survival: Float64Array;
  /** The fraction surviving beyond an age. */
  readonly sf: Vectorized;
  /** The fraction failed by an age. */
  readonly cdf: Vectorized;
  /** The first age by which a fraction have failed, or `null` if so many were not seen to. */
  quantile(p: number): number | null;
  /** The first age by which half have failed, or `null`. */
  median(): number | null;
  /**
   * The lesser of the life and an age, by default `oldest`. Its mean is the restricted mean survival time.
   *
   * @throws RangeError for an age beyond `oldest`, unless the curve has reached 0.
   */
  restricted(age?: number): Empirical;
}

export function survivalCurve(
  records: Records,
  times: Float64Array,
  survival: Float64Array,
  warnings: readonly string[],
): SurvivalCurve {
  const sf = steps(times, survival, 1);
  const oldest = Math.max(records.oldest, times.at(-1) ?? 0);
  /** The steps before an age, with all who outlive them at that age. */
  function endingAt(age: number): Empirical {
    const upTo = countUpTo(times, age);
    const size = upTo - Number(times[upTo - 1] === age);
    const values = new Float64Array(size + 1).fill(age);
    values.set(times.subarray(0, size));
    const weights = new Float64Array(size + 1);
    for (let j = 0; j <= size; j++)
      weights[j] = (j > 0 ? survival[j - 1] : 1) - (j < size ? survival[j] : 0);
    return empiricalFromSorted({ values, weights });
  }
  const completed = lazy(() => endingAt(oldest));
  // The curve's JSON is its own figures, and `times` are its steps.
  const { toJSON, steps: ownSteps, ...distribution } = endingAt(Infinity);
  const own: Omit<SurvivalCurve, keyof typeof distribution> &
    Pick<SurvivalCurve, "sf" | "cdf" | "quantile" | "median"> = {
    times,
    survival,
    oldest,
    n: records.n,
    failures: records.failures,
    warnings: Object.freeze(warnings),
    sf: vectorize("sf", sf),
    cdf: vectorize("cdf", (age) => 1 - sf(age)),
    quantile: (p) => firstBelow(times, survival, requireProbability("quantile", "p", p)),
    median: () => firstBelow(times, survival, 0.5),
    restricted(age) {
      if (age === undefined) return completed();
      if (requirePositive("restricted", "age", age) <= oldest || sf(age) === 0)
        return endingAt(age);
      throw new RangeError(
        `restricted: age must be at most ${oldest}, where the records end, got ${age}.`,
      );
    },
  };
  return Object.assign(distribution, own);
}

/** The text of an estimate: a title, and its values at up to ten of its steps. */
export function describeSteps(
  title: string,
  { times, n, failures, warnings }: StepEstimate,
  columns: Record<string, Float64Array>,
): string {
  const shown = Math.min(times.length, 10);
  const line = (cells: string[]) => `  ${cells.map((cell) => cell.padStart(18)).join("")}`;
  const row = (_: unknown, i: number) => {
    const j = Math.round((i * (times.length - 1)) / Math.max(shown - 1, 1));
    return line([times, ...Object.values(columns)].map((column) => formatNumber(column[j])));
  };
  return [
    `${title} from ${formatNumber(n)} units with ${formatNumber(failures)} failures (${shown} of ${times.length} steps)`,
    line(["time", ...Object.keys(columns)]),
    ...Array.from({ length: shown }, row),
    ...warnings.map((warning) => `  Warning: ${warning}`),
  ].join("\n");
}

export const EMPTIED =
  "Every unit at risk failed before some others had entered, so the estimate falls to 0 there and ignores them. Estimate from a later age.";
