import { requireOptions, requireWithinLimit } from "@incerta/core/internal";
import type { SampleInput, Resample, WeightsFor } from "../data/types.js";
import type { BootstrapMethod, BootstrapOptions, ResamplingOptions } from "../schemes/options.js";
import { bootstrapKeys, readReplicates } from "../schemes/scheme.js";
import type { BuiltInStatistic, Regression } from "../statistics/built-in.js";
import type { StatisticValue, WeightedStatistic } from "../statistics/custom.js";
import { makeProblem, type Problem } from "../replicates/problem.js";
import { drawReplicates } from "../replicates/draw.js";
import { makeResult } from "./result.js";
import type { BootstrapResult, JointBootstrapResult, ResultFor } from "./types.js";

/** The number of replicates, once it is known that all their numbers fit. */
export function replicateCount(
  source: string,
  problem: Problem,
  options: ResamplingOptions,
): number {
  const count = readReplicates(source, options);
  requireWithinLimit(
    source,
    "replicated numbers",
    count * problem.estimate.length,
    "maxReplicates",
    options.maxReplicates,
  );
  return count;
}

/**
 * How sure is a statistic of these data? `data` is a column, an array of columns, a table in any
 * form, or {@link groups} of those. This form takes a callback of the data and weights.
 *
 * A callback gets each resample in the shape of the data, with numbers as a `Float64Array` and
 * groups as an array. Row objects come as the very objects, and another library's table as a
 * `Table`. It may return several numbers, in an array or under names.
 *
 * A replicate that is NaN, or whose callback throws `NoEstimateError`, is counted in `dropped` and
 * left out, with a warning. Any other error stops the run. A replicate may be infinite: the
 * standard error is then infinite too, and percentile and BCa intervals still hold.
 *
 * @example
 * const total = weighted((x: Float64Array, weight) => x.reduce((sum, v, i) => sum + weight[i] * v, 0));
 * bootstrap([1, 2, 6], total, { method: "bayesian", seed: 1 }).estimate; // => 9
 */
export function bootstrap<Data extends SampleInput, Value extends StatisticValue>(
  data: Data,
  statistic: WeightedStatistic<Resample<Data>, WeightsFor<Data>, Value>,
  options?: BootstrapOptions<Resample<Data>>,
): ResultFor<Value, Resample<Data>>;
/**
 * The bootstrap of a built-in statistic.
 *
 * @throws DataError for no rows, columns of unequal length, or a missing value.
 * @throws NoEstimateError if the statistic is undefined for the data.
 * @example
 * bootstrap([3, 5, 7, 18, 43], "mean", { seed: 1 }).estimate; // => 15.2
 */
export function bootstrap<Data extends SampleInput>(
  data: Data,
  statistic: BuiltInStatistic,
  options?: BootstrapOptions<Resample<Data>>,
): BootstrapResult<Resample<Data>>;
/**
 * The bootstrap of several built-in statistics, on the same resamples.
 *
 * @example
 * bootstrap([3, 5, 7, 18, 43], ["mean", "median"], { seed: 1 }).estimate; // => [15.2, 7]
 */
export function bootstrap<Data extends SampleInput>(
  data: Data,
  statistic: readonly BuiltInStatistic[],
  options?: BootstrapOptions<Resample<Data>>,
): JointBootstrapResult<readonly number[], Resample<Data>>;
/**
 * The bootstrap of least squares, which resamples whole rows. Singular resamples are left out.
 *
 * @throws NoEstimateError if a column is constant, or follows from the others.
 * @example
 * bootstrap({ y: [3, 5, 7, 10], x: [1, 2, 3, 4] }, "regression", { seed: 1 }).estimate.x; // => 2.30000
 */
export function bootstrap<Data extends SampleInput>(
  data: Data,
  statistic: Regression,
  options?: BootstrapOptions<Resample<Data>>,
): JointBootstrapResult<Record<string, number>, Resample<Data>>;
/**
 * The bootstrap of a callback that gets each resample, in the shape of the data. A replicate is
 * undefined, and is counted and left out, if it returns NaN or throws `NoEstimateError`. The
 * Bayesian method makes no resamples, and needs {@link weighted}.
 *
 * @example
 * bootstrap([3, 5, 7, 18, 43], (x) => Math.max(...x) - Math.min(...x), { seed: 1 }).estimate; // => 40
 */
export function bootstrap<Data extends SampleInput, Value extends StatisticValue>(
  data: Data,
  statistic: (resample: Resample<Data>) => Value,
  options?: BootstrapOptions<Resample<Data>, Exclude<BootstrapMethod, "bayesian">>,
): ResultFor<Value, Resample<Data>>;
export function bootstrap(data: unknown, statistic: unknown, given: object = {}): unknown {
  const source = "bootstrap";
  const options: BootstrapOptions = given;
  requireOptions(source, options, bootstrapKeys);
  const problem = makeProblem(source, data, statistic, options);
  return makeResult(
    source,
    problem,
    drawReplicates(problem, [0, replicateCount(source, problem, options)]),
  );
}
