import { DataError, empirical, NoEstimateError, type Empirical, type Seed } from "@incerta/core";
import {
  finiteColumn,
  isArrayLike,
  lazy,
  numberGuard,
  requireChoice,
  requireColumn,
  requireLevel,
  requireOptions,
  requireWithinLimit,
  resolveSeed,
  sumOver,
} from "@incerta/core/internal";
import { intervalFrom, type Interval, type IntervalMethod } from "../intervals/from-replicates.js";
import type { Method } from "../schemes/blocks.js";
import { momentStatistics, type StatisticName } from "../statistics/moments.js";
import { fused } from "./fused.js";

/** Options of {@link bootstrap}. */
export interface BootstrapOptions {
  /** Default `"classical"`. */
  readonly method?: Method;
  /** Default 10,000. */
  readonly replicates?: number;
  /** Drawn and reported if left out. */
  readonly seed?: Seed;
  /** The most replicates allowed. Default 10^8. */
  readonly maxReplicates?: number;
}

/** An estimate with its uncertainty. */
export interface BootstrapResult {
  /** The statistic of the data themselves. */
  readonly estimate: number;
  readonly standardError: number;
  /** The mean of the replicates less the estimate. */
  readonly bias: number;
  /** The statistic of each resample, in order. NaN where it was undefined. */
  readonly replicates: Float64Array;
  /** The defined replicates as a distribution. */
  readonly distribution: Empirical;
  readonly method: Method;
  /** The seed that repeats this result. */
  readonly seed: number | string;
  readonly warnings: readonly string[];
  /** By default at level 0.95: BCa for the classical method, and percentile for the Bayesian. */
  interval(options?: { readonly method?: IntervalMethod; readonly level?: number }): Interval;
}

const source = "bootstrap";
const requireReplicates = /* @__PURE__ */ numberGuard(
  "a whole number, 2 or more",
  (n) => Number.isInteger(n) && n >= 2,
);

function checkedColumns(data: unknown, statistic: StatisticName): Float64Array[] {
  const given = requireColumn(source, "data", data);
  const raw = isArrayLike(given[0]) ? Array.from(given as ArrayLike<ArrayLike<unknown>>) : [given];
  const columns = raw.map((column, j) =>
    finiteColumn(source, raw.length > 1 ? `column ${j + 1}` : "the value", column, raw[0].length),
  );
  if (columns[0].length === 0) throw new DataError("there are no rows.", { source });
  const needed = momentStatistics[statistic].columns;
  if (columns.length !== needed) {
    throw new RangeError(
      `${source}: ${statistic} takes ${needed === 1 ? "one column" : "two columns"}, got ${columns.length}.`,
    );
  }
  return columns.map((column) => column.slice());
}

/**
 * How sure is a statistic of these data? `data` is one column, or an array of columns.
 *
 * @throws DataError for no rows, columns of unequal length, or a value that is not finite.
 * @throws NoEstimateError if the statistic is undefined for the data.
 * @example
 * bootstrap([3, 5, 7, 18, 43], "mean", { seed: 1 }).estimate; // => 15.2
 */
export function bootstrap(
  data: ArrayLike<number> | readonly ArrayLike<number>[],
  statistic: StatisticName,
  options: BootstrapOptions = {},
): BootstrapResult {
  requireChoice(source, "statistic", statistic, Object.keys(momentStatistics));
  requireOptions(source, options, ["method", "replicates", "seed", "maxReplicates"]);
  const method = requireChoice(source, "method", options.method ?? "classical", [
    "classical",
    "bayesian",
  ]);
  const count = requireReplicates(source, "replicates", options.replicates ?? 10_000);
  requireWithinLimit(source, "replicates", count, "maxReplicates", options.maxReplicates);
  const seed = resolveSeed(source, options.seed);

  const bound = fused(momentStatistics[statistic], checkedColumns(data, statistic));
  const { estimate } = bound;
  if (Number.isNaN(estimate))
    throw new NoEstimateError(
      `${source}: ${statistic} is undefined, because a column is constant.`,
    );
  const replicates = bound.replicates(method, seed, count);
  const sorted = replicates.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length < 2)
    throw new NoEstimateError(`${source}: ${statistic} is undefined for nearly every resample.`);
  const dropped = count - sorted.length;
  const bias = sumOver(sorted.length, (i) => sorted[i] - estimate) / sorted.length;
  const squares = sumOver(sorted.length, (i) => (sorted[i] - estimate - bias) ** 2);
  const distribution = lazy(() => empirical(sorted));
  const jackknife = lazy(bound.jackknife);

  return Object.freeze<BootstrapResult>({
    estimate,
    standardError: Math.sqrt(squares / (sorted.length - 1)),
    bias,
    replicates,
    get distribution() {
      return distribution();
    },
    method,
    seed: seed.seed,
    warnings:
      dropped > 0
        ? [`${dropped} of the ${count} replicates were undefined, and are left out.`]
        : [],
    interval(choices = {}) {
      requireOptions("interval", choices, ["method", "level"]);
      const kind = choices.method ?? (method === "classical" ? "bca" : "percentile");
      return intervalFrom(
        { estimate, sorted, jackknife },
        requireChoice("interval", "method", kind, ["percentile", "bca"]),
        requireLevel("interval", "level", choices.level ?? 0.95),
      );
    },
  });
}
