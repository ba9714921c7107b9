import type { StatisticValue } from "../../statistics/custom.js";

/**
 * The methods among which `auto` chooses.
 *
 * - `clopperPearson`: exact, for a share.
 * - `rank`: from order statistics, for a quantile. An end that the rows cannot give is infinite.
 * - `logit`: DeLong's, on the logit scale, for an AUC.
 * - `jackknife`: Student's, with the jackknife's error. For information it also takes off the bias.
 * - `mover`: for a contrast of independent groups, from one of those four in each.
 * - `guardedStudentized`: the bootstrap-t, but no shorter than Student's, for a smooth function of means.
 * - `expandedBca`: BCa, widened to allow for few rows or clusters.
 */
export type AutoMethod =
  | "clopperPearson"
  | "rank"
  | "logit"
  | "jackknife"
  | "mover"
  | "guardedStudentized"
  | "expandedBca";

/**
 * How an interval is made.
 *
 * - `percentile`: quantiles of the replicates. Under the Bayesian method, a credible interval.
 * - `basic`: those quantiles reflected about the estimate.
 * - `normal`: the estimate give or take a multiple of the standard error.
 * - `bca`: quantiles corrected for bias and acceleration.
 * - `studentized`: the bootstrap-t, from each resample's own standard error.
 * - `varianceStabilized`: the basic interval on a scale where the standard error is constant.
 * - `abc`: BCa approximated by derivatives, for a smooth statistic that takes weights.
 * - `calibrated`: ABC at the levels that give the wanted coverage among resamples.
 * - `prediction`: for one more value, not for the statistic, which must be `mean`.
 * - `orderStatistic`: as `percentile`, rounded outwards to replicates.
 * - `auto`: whichever {@link AutoMethod} covers best for this statistic and design.
 *
 * | `method` | Use it | Needs |
 * | --- | --- | --- |
 * | `auto` | Unless you must match another tool | |
 * | `bca` | By default. It corrects for bias and skewness. | A jackknife |
 * | `percentile` | By default for the Bayesian and parametric methods, and under `size` | |
 * | `orderStatistic` | For percentile ends rounded outwards to replicates | |
 * | `basic`, `normal` | For a symmetric statistic. `normal` takes `biasCorrected`. | |
 * | `studentized` | For a mean of few skewed rows | A `standardError` for each resample: `"jackknife"`, `"bootstrap"` (25 `innerReplicates`) or a function |
 * | `varianceStabilized` | Where the error depends on the value, as for a correlation | The same, for 100 `outerReplicates` |
 * | `abc` | For BCa's answer with no Monte Carlo error | A smooth statistic that takes weights, some below 0 |
 * | `calibrated` | To correct ABC's coverage | ABC on each of 2,000 `outerReplicates` |
 * | `prediction` | For one more value | The statistic `mean` |
 *
 * `varianceStabilized` and `calibrated` smooth with loess over the nearest 30% of their points.
 * `loessSide: "below"` or `"above"` takes those from one side only, which is noisier.
 *
 * An interval is never NaN. Equal replicates give a point. Equal jackknife values give BCa no
 * acceleration. Where a method is otherwise undefined, the result is the percentile interval, and
 * its `method` says so. Each of these comes with a warning, except the ties of a quantile among
 * many rows.
 *
 * Moment statistics and regression find all their jackknife values in O(n), as do quantiles, the
 * trimmed mean, `auc` and information of independent rows. For the others, beyond 2,000 rows BCa
 * takes its acceleration from 1,000 to 2,000 random sets of rows, which may span small strata, so
 * that its cost does not grow as n².
 */
export type IntervalMethod =
  | "auto"
  | AutoMethod
  | "percentile"
  | "basic"
  | "normal"
  | "bca"
  | "studentized"
  | "varianceStabilized"
  | "abc"
  | "calibrated"
  | "prediction"
  | "orderStatistic";

/** Which interval to give. */
export interface IntervalOptions<Data = unknown> {
  /** Default `"bca"`; `"percentile"` for the Bayesian and parametric methods, and under another `size`. */
  readonly method?: IntervalMethod;
  /** Default 0.95. */
  readonly level?: number;
  /** `"lower"` gives a lower bound alone, with `high` infinite, and `"upper"` the reverse. Default `"both"`. */
  readonly side?: "both" | "lower" | "upper";
  /** For `normal`: centres the interval on the estimate less the bias, as R's `boot.ci` does. */
  readonly biasCorrected?: boolean;
  /**
   * For `studentized` and `varianceStabilized`: how a resample's standard error is found. Default:
   * the jackknife for a smooth built-in statistic where that is quick, and otherwise the bootstrap.
   */
  readonly standardError?: "jackknife" | "bootstrap" | ((resample: Data) => StatisticValue);
  /** Resamples within each resample, where `standardError` is the bootstrap. Default 25. */
  readonly innerReplicates?: number;
  /** How many of the resamples `varianceStabilized` (default 100) and `calibrated` (default 2,000) examine. */
  readonly outerReplicates?: number;
  /**
   * For `varianceStabilized` and `calibrated`: whether their loess curve takes a point's neighbours
   * from `"both"` sides (the default), or only from `"below"` or `"above"` it.
   */
  readonly loessSide?: "both" | "below" | "above";
}

/** An interval, as plain data. Its ends may be infinite, and are never NaN. */
export interface Interval {
  /** The method that gave the ends: the one that `auto` chose, or `percentile` where the one asked for is undefined. */
  readonly method: IntervalMethod;
  /** The confidence, from 0 to 1. */
  readonly level: number;
  /** `"lower"` or `"upper"` for a single bound. */
  readonly side: "both" | "lower" | "upper";
  /** The lower end. */
  readonly low: number;
  /** The upper end. */
  readonly high: number;
  /** `high - low`. */
  readonly width: number;
  /** The width over the size of the estimate. */
  readonly relativeWidth: number;
  /** The distance from the estimate to the farther end: a symmetric bar that covers the interval. */
  readonly errorBar: number;
  /**
   * BCa warns, and has `recommended: "auto"`, with about 20 rows or clusters or fewer, with small
   * strata, with an acceleration beyond 0.05, with under 10 rows of the rarer outcome, other than 0
   * or beyond a quantile, where a denominator may be 0, and where an information measure's bias
   * passes a quarter of its error.
   */
  readonly recommended?: "auto";
  /** Reasons to distrust this interval, such as a fallback to another method. */
  readonly warnings: readonly string[];
}

/** What a method is asked for. */
export interface IntervalRequest {
  readonly options: IntervalOptions;
  /** The one or two confidence levels at which an end is wanted, such as 0.025 and 0.975. */
  readonly tails: readonly number[];
  readonly warnings: string[];
}

/** One endpoint for each of the tails, or the reason why the method is undefined. */
export type Endpoints = readonly number[] | string;

/** Confidence limits at any level. `alpha` is one tail's level, and `sign` is -1 for the lower end and 1 for the upper. */
export interface Limits {
  end(alpha: number, sign: number): number;
  warning?(alpha: number, sign: number): string | undefined;
  /** True if they are read from the replicates, whose number then bounds the level. */
  readonly resampled?: boolean;
}
