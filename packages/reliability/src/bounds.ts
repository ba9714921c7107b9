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

/** Options of a fit's bounds. */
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
  /** On the age by which a fraction have failed. */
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
  /** A table of B-lives, by default from B1 to B99. */
  readonly bLives: (options?: BoundsOptions & { readonly percents?: ArrayLike<number> }) => BLife[];
}
