import type { ColumnInput, RandomStream, Seed } from "@incerta/core";

/**
 * How resamples are made.
 *
 * - `classical`: rows drawn with replacement.
 * - `bayesian`: Dirichlet weights on the rows (Rubin, 1981).
 * - `poisson`: each row taken a Poisson(1) number of times.
 * - `smoothed`: a classical resample with normal noise added to each number.
 * - `parametric`: new data from a `sampler`.
 */
export type BootstrapMethod = "classical" | "bayesian" | "poisson" | "smoothed" | "parametric";

/** A label for each row, or the name of the table's column that holds them. */
export type RowLabels = ArrayLike<unknown> | string;

/** How the rows depend on each other. */
export interface DesignOptions {
  /** Rows with the same label are resampled among themselves, so each stratum keeps its size. */
  readonly stratum?: RowLabels | ColumnInput<unknown>;
  /**
   * Rows with the same label are drawn together. Clusters are nested within strata, and one that lies in several groups is drawn once for all of them.
   *
   * A moment statistic is resampled from its clusters' totals, so its time depends on the clusters
   * and not on their rows. A replicate that leaves a group empty is dropped.
   */
  readonly cluster?: RowLabels | ColumnInput<unknown>;
  /**
   * For a series: draws runs of this many rows. `"auto"` finds the length from the autocorrelations
   * by the rule of Politis and White, within 1 and min(3√n, n/3). Of several columns, the longest
   * is taken.
   */
  readonly blockLength?: number | "auto";
  /**
   * The kind of run: `"moving"` (the default); `"circular"`, which wraps around the end, so that
   * all rows are drawn equally often; or `"stationary"`, which also starts a new run with
   * probability 1 / `blockLength`. Without `blockLength`, that is `"auto"`.
   */
  readonly blocks?: "moving" | "circular" | "stationary";
}

/**
 * What every call that resamples takes.
 *
 * A seed gives the same resamples to a callback, a built-in statistic and `resampleWeights`. The
 * exception is quantiles of one column (`median`, `quantile`, `percentile`, `min`, `max`,
 * `interquartileRange`), alone or in a list. They are drawn straight from the joint law of their
 * order statistics, in constant time, so their replicates match a callback's in law only. In a list
 * with any other statistic they come from the resamples.
 */
export interface ResamplingOptions extends DesignOptions {
  /** Default 10,000. */
  readonly replicates?: number;
  /** Drawn and reported if left out. */
  readonly seed?: Seed;
  /**
   * Rows in a resample, or an array with one size for each group. Default: as many as in the data.
   *
   * Errors and intervals are then those of a sample of that size.
   */
  readonly size?: number | readonly number[];
  /** The most replicates allowed. Default 10^8. */
  readonly maxReplicates?: number;
  /** The most rows allowed in a resample. Default 5·10^7. */
  readonly maxRows?: number;
}

/**
 * Makes new data for one replicate: a distribution, where the data are one column, or a function
 * that returns data in the shape of `data`, using only `random` for its randomness.
 */
export type Sampler<Data = unknown> =
  | {
      /** Draws `size` values. A seed must always give the same ones. */
      sample(options: { size: number; seed: Seed }): ArrayLike<unknown>;
    }
  | ((random: RandomStream, data: Data) => object);

/** Options of {@link bootstrap}. */
export interface BootstrapOptions<
  Data = unknown,
  Method extends BootstrapMethod = BootstrapMethod,
> extends ResamplingOptions {
  /** Default `"classical"`. */
  readonly method?: Method;
  /**
   * How many individuals each row stands for: whole numbers, or the name of the table's column that
   * holds them. The individuals are resampled, in a time that does not grow with their number.
   *
   * Individuals share their row's stratum and cluster, and `size` and `blockLength` count
   * individuals. A `weighted` callback gets the rows, with weights that add up to the total.
   *
   * A plain callback, `blockLength` and the smoothed and parametric methods need each individual,
   * so there the total must be within `maxRows`. Where the counts average 200 or less, the
   * individuals are drawn too, which is quicker. Without `count`, rows are resampled whole, and a
   * column of that name draws a warning if a built-in statistic passes it over, or a callback gets
   * it among failure records.
   */
  readonly count?: ColumnInput | string;
  /**
   * For `smoothed`: the standard deviation of the noise, or an array with one for each column.
   * Default: the column's own, over the root of the number of rows.
   */
  readonly noise?: number | readonly number[];
  /** For `parametric`. */
  readonly sampler?: Sampler<Data>;
}
