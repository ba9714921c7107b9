// k contrasts at once, with the chance of any false finding held to α.
//
//   Holm's adjusted p-value   for the i-th least p: the greatest of min(1, (k - j + 1) p_(j)) over j ≤ i
//   simultaneous interval     the same method at α / k (Bonferroni)
//
// Holm's test is the stronger, so it may reject where that interval does not.
import { formatCount } from "@incerta/core/internal";
import type { Interval, IntervalOptions } from "../intervals/types.js";
import type { BootstrapResult } from "../types.js";
import { testMethods } from "./interval-inversion.js";

/** One group against the baseline. */
export interface Comparison {
  /** The group. */
  readonly label: string;
  /** The group that it is compared with. */
  readonly baseline: string;
  /** The group's value less the baseline's, or over it. */
  readonly estimate: number;
  /** The standard deviation of the replicates. */
  readonly standardError: number;
  /** For this contrast alone. */
  readonly interval: Interval;
  /** Two-sided, for this contrast alone: of a difference of 0, or a ratio of 1. Where no replicate lies beyond that, it is 2 / (replicates + 1). */
  readonly pValue: number;
  /** Holm's, for all the contrasts together. */
  readonly adjustedPValue: number;
  /**
   * With those of the other contrasts, it holds at the level: it is the same method at α / k.
   * Holm's test may reject where this does not.
   */
  readonly simultaneousInterval: Interval;
  /** Reasons to distrust this comparison. Empty if there are none. */
  readonly warnings: readonly string[];
}

export interface Contrast extends Pick<Comparison, "label" | "baseline"> {
  readonly result: BootstrapResult;
}

export function compareAll(
  contrasts: readonly Contrast[],
  nullValue: number,
  options: IntervalOptions = {},
): Comparison[] {
  const k = contrasts.length;
  const intervals = contrasts.map(({ result }) => result.interval(options));
  const tests = contrasts.map(({ result }, i) =>
    result.test({ nullValue, method: testMethods().find((name) => name === intervals[i].method) }),
  );
  const ascending = tests.map(({ pValue }) => pValue).sort((a, b) => a - b);
  let most = 0;
  const adjusted = ascending.map((p, j) => (most = Math.max(most, Math.min(1, (k - j) * p))));
  return contrasts.map(({ label, baseline, result }, i) => {
    const [interval, { pValue, method }] = [intervals[i], tests[i]];
    const alpha = 1 - interval.level;
    const joint = k > 1 ? result.interval({ ...options, level: 1 - alpha / k }) : interval;
    const doubts = joint.warnings
      .filter(
        (text) => !interval.warnings.includes(text) && joint.recommended === interval.recommended,
      )
      .map((text) => `Of the simultaneous interval: ${text}`);
    if (method !== interval.method)
      doubts.push(`The p-value is that of the ${method} interval, and may disagree with this one.`);
    if (k * pValue >= alpha && pValue * (result.replicates.length + 1) < 2 + 1e-9)
      doubts.push(
        `There are too few replicates to show a difference among ${formatCount(k, "contrast")}. Use ${Math.ceil((4 * k) / alpha)} or more.`,
      );
    return {
      label,
      baseline,
      estimate: result.estimate,
      standardError: result.standardError,
      interval,
      pValue,
      adjustedPValue: adjusted[ascending.indexOf(pValue)],
      simultaneousInterval: joint,
      warnings: [...new Set([...result.warnings, ...interval.warnings, ...doubts])],
    };
  });
}
