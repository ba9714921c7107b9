import { firstWhere, sumOver } from "@incerta/core/internal";
import { normalCdf, normalQuantile } from "@incerta/core/special";

/** How an interval is read from the replicates. */
export type IntervalMethod = "percentile" | "bca";

/** A two-sided interval. */
export interface Interval {
  /** The method that gave the ends: `percentile` where BCa was asked for but is undefined. */
  readonly method: IntervalMethod;
  readonly level: number;
  readonly low: number;
  readonly high: number;
  readonly warnings: readonly string[];
}

/** What an interval is made from. */
export interface Replicates {
  readonly estimate: number;
  /** The defined replicates, ascending. */
  readonly sorted: Float64Array;
  /** The statistic without each row in turn. */
  jackknife(): Float64Array;
}

function linearQuantile(sorted: Float64Array, p: number): number {
  const position = (sorted.length - 1) * p;
  const below = Math.floor(position);
  return position === below
    ? sorted[below]
    : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

function acceleration(jackknife: Float64Array, warnings: string[]): number {
  const mean =
    jackknife[0] + sumOver(jackknife.length, (i) => jackknife[i] - jackknife[0]) / jackknife.length;
  const reach = jackknife.reduce((most, value) => Math.max(most, Math.abs(value - mean)), 0);
  if (!(reach > 4 * Number.EPSILON * Math.abs(mean))) {
    warnings.push("The jackknife values are all equal or undefined, so BCa uses no acceleration.");
    return 0;
  }
  const power = (order: number) =>
    sumOver(jackknife.length, (i) => ((mean - jackknife[i]) / reach) ** order);
  return power(3) / (6 * power(2) ** 1.5);
}

/** The levels at which BCa reads the replicates, or nothing where its formula breaks down. */
function bcaLevels(
  { estimate, sorted, jackknife }: Replicates,
  levels: number[],
  slack: number,
  warnings: string[],
): number[] | undefined {
  const below = firstWhere(0, sorted.length, (i) => sorted[i] >= estimate - slack);
  const upTo = firstWhere(below, sorted.length, (i) => sorted[i] > estimate + slack);
  const bias = normalQuantile((below + upTo) / (2 * sorted.length));
  const a = acceleration(jackknife(), warnings);
  const shifted = levels.map((p) => bias + normalQuantile(p));
  if (!Number.isFinite(bias) || shifted.some((v) => 1 - a * v <= 0)) return undefined;
  return shifted.map((v) => normalCdf(bias + v / (1 - a * v)));
}

export function intervalFrom(
  replicates: Replicates,
  method: IntervalMethod,
  level: number,
): Interval {
  const { sorted, estimate } = replicates;
  const count = sorted.length;
  const warnings: string[] = [];
  // Sums taken in another order differ in their last digits, and must still count as ties.
  const slack = 8 * Number.EPSILON * Math.max(Math.abs(estimate), sorted[count - 1] - sorted[0]);
  if (sorted[count - 1] - sorted[0] <= slack) {
    return {
      method,
      level,
      low: sorted[0],
      high: sorted[0],
      warnings: ["The replicates are all equal, so the interval is a single point."],
    };
  }
  let levels = [(1 - level) / 2, (1 + level) / 2];
  if (method === "bca") {
    const adjusted = bcaLevels(replicates, levels, slack, warnings);
    if (adjusted) levels = adjusted;
    else {
      warnings.push("BCa is undefined for these replicates, so this is the percentile interval.");
      method = "percentile";
    }
  }
  if (levels[0] < 1 / count || levels[1] > 1 - 1 / count) {
    warnings.push(
      `An end of the interval lies at the most extreme of the ${count} replicates. Use more of them.`,
    );
  }
  return {
    method,
    level,
    low: linearQuantile(sorted, levels[0]),
    high: linearQuantile(sorted, levels[1]),
    warnings,
  };
}
