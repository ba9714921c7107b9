/** An estimate with its confidence bounds. A side that was not asked for is the end of the range. */
export interface Bounds<Value = number> {
  /** The value at the fitted parameters. */
  readonly estimate: Value;
  /** The lower bound. */
  readonly low: Value;
  /** The upper bound. */
  readonly high: Value;
  /** The posterior median, which the bounds of `fitPosterior` have. */
  readonly median?: Value;
  /** Set on a fit's posterior bounds, where the posterior had to be cut off. */
  readonly warnings?: readonly string[];
}

/** How sure some bounds are to be. */
export interface ConfidenceOptions {
  /** The total confidence, or with `side` that of the one bound. Default 0.95. */
  readonly level?: number;
  /** Which bounds to give. Default `"both"`. */
  readonly side?: "both" | "lower" | "upper";
}

/**
 * Options of a fit's bounds.
 *
 * - `"fisher"` gives Wald bounds, by the delta method from the observed Fisher information. They
 *   are symmetric in the logarithm of a positive parameter, an age, a hazard or a density, the
 *   logit of a fraction, and the height of a failed fraction on the family's paper (Weibull paper
 *   for the gamma and Gompertz). With a threshold, bounds on reliability are those on time read
 *   across. With a cure fraction it is the other way round, so an upper bound on time can be
 *   infinite.
 * - `"profile"` gives likelihood-ratio bounds, where the profile log-likelihood has fallen by z²/2.
 *   They are truer with few failures, and cost about a hundred passes over the rows each, or
 *   thousands for a form. They keep a threshold fit's shape at 1 or more, and two lives short of a
 *   spike. A bound that the likelihood never reaches is the end of the range. If the profile cannot
 *   be followed, as happens to forms on very few failures, the result is a `ConvergenceError`.
 * - `"rStar"` adds the r* correction to the profile. It is for regression and accelerated life with
 *   few failures, and takes no threshold or other form.
 * - `"posterior"` gives the quantiles of a posterior, for a plain family with one or two free
 *   parameters. They hold from two failures on, and cost about 1,500 passes over the rows, once for
 *   each fit. More than 4,000 ages of a kind are first condensed to about a thousand, which moves a
 *   bound in its ninth digit or so.
 *
 * Bounds on a hazard or a density are NaN where it is 0 or infinite at an age of 0 or more, at an
 * atom, and where the cumulative hazard is above 10^6.
 */
export interface BoundsOptions extends ConfidenceOptions {
  /**
   * `"fisher"` (the default) gives Wald bounds, from the observed Fisher information. `"profile"` gives
   * likelihood-ratio bounds, which are slower and truer. With few failures only the other two hold:
   * `"posterior"` for a plain family with one or two free parameters, and `"rStar"`, the profile with
   * the r* correction, for regression and accelerated life.
   */
  readonly method?: "fisher" | "profile" | "rStar" | "posterior";
}

/** Bounds at a number, or at each of an array of numbers. */
export interface BoundsFunction<Options = BoundsOptions> {
  (x: number, options?: Options): Bounds;
  (x: ArrayLike<number>, options?: Options): Bounds<Float64Array>;
}

/** The age by which a percentage have failed. */
export interface BLife extends Bounds {
  /** 10 for the B10 life. */
  readonly percent: number;
}

/** Pointwise confidence bounds on a fitted life distribution. */
export interface CurveBounds {
  /**
   * On the age by which a fraction have failed: `timeBounds(0.1)` bounds the B10 life, which is
   * `bLife(10)`, in percent.
   */
  readonly timeBounds: BoundsFunction;
  /** On the fraction failed by an age. */
  readonly cdfBounds: BoundsFunction;
  /** On the reliability at an age. */
  readonly sfBounds: BoundsFunction;
  /** On the cumulative hazard at an age. */
  readonly cumulativeHazardBounds: BoundsFunction;
  /** On the hazard at an age. Wald bounds are taken on its logarithm. */
  readonly hazardBounds: BoundsFunction;
  /** On the density at an age, likewise. */
  readonly pdfBounds: BoundsFunction;
  /** On the mean life. Wald bounds are taken on its logarithm. An infinite mean gets the whole range. */
  readonly meanBounds: (options?: BoundsOptions) => Bounds;
  /**
   * A table of B-lives, by default from B1 to B99. `percents` are from 0 to 100, where `timeBounds`
   * takes a fraction.
   */
  readonly bLives: (options?: BoundsOptions & { readonly percents?: ArrayLike<number> }) => BLife[];
}
