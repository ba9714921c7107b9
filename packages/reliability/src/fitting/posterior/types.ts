import type { Continuous, Distribution, RandomStream, Sample, SampleOptions } from "@incerta/core";
import type { Bounds, ConfidenceOptions, CurveBounds } from "../../bounds.js";
import type { Lifetime } from "../../renewal/lifetime/lifetime.js";
import type { Fit } from "../fit/types.js";

/**
 * What is believed of a parameter before the data: a distribution, or the range `[low, high]` that holds
 * its central 99%. A range is lognormal for a positive parameter, and otherwise normal.
 *
 * A discrete prior is integrated to about 1%, and has no contours.
 */
export type Prior = Distribution | readonly [low: number, high: number];

/** Options of {@link fitPosterior}. */
export interface PosteriorOptions<Params = Record<string, number>> {
  /**
   * A parameter with no prior is flat, in its logarithm if it is positive. That gives exact
   * confidence bounds for complete data, and for a test that stops at a failure. If the oldest unit
   * is a survivor, of age T, and the scale is flat, the prior is also multiplied by √h(T), the root
   * of the hazard. That counts half a failure more, as Jeffreys' prior does for an exponential
   * rate.
   */
  readonly prior?: { readonly [Name in keyof Params]?: Prior };
  /** Parameters to hold at known values. */
  readonly fixed?: Partial<Params>;
}

/** A posterior as JSON: the records and the prior from which it is worked out again. */
export interface StoredPosterior {
  /** Marks the JSON as a posterior. */
  readonly format: "incerta.posterior";
  /** The version of the format. */
  readonly version: 1;
  readonly [field: string]: unknown;
}

/**
 * What the records and a prior say of a family's parameters. Its bounds are equal-tailed, with a `median`.
 *
 * With no failures and no prior on the scale, it has only the bounds on the side of short lives
 * (Weibayes). Its distributions then throw `NoEstimateError`.
 *
 * With a free shape and no prior on the scale, the posterior mean of the scale, of a B-life and of
 * `predictive` is infinite, so quote medians and bounds. A policy on `predictive` then needs a
 * discount rate, or a shape prior with ends, such as `uniform`. Elsewhere, whether a moment is
 * finite is judged from how fast the far tail falls.
 *
 * The grid holds a tail to about 10⁻⁸. Further out, `predictive` falls too fast. A drawn scale
 * beyond 10^±300 is held there. Its distributions, when stored, hold the records too.
 */
export interface Posterior<Params = Record<string, number>> extends CurveBounds {
  /** Tells it from a fit. */
  readonly kind: "posterior";
  /** The family's name. */
  readonly family: string;
  /** The parameters' names. */
  readonly parameters: readonly string[];
  /** The names of those held fixed. */
  readonly fixed: readonly string[];
  /** The priors that were given, as distributions. */
  readonly prior: { readonly [Name in keyof Params]?: Continuous };
  /** The number of units, survivors included. */
  readonly n: number;
  /** How many of them are known to have failed. */
  readonly failures: number;
  /** Doubts about the result. */
  readonly warnings: readonly string[];
  /** The maximum-likelihood fit, from which every `estimate` comes. Without one they are NaN. */
  readonly fit: Fit | undefined;
  /** The distribution of each parameter. */
  readonly params: Readonly<Record<keyof Params, Continuous>>;
  /** The member of the family that has the median of each parameter. */
  readonly model: Lifetime;
  /** The life of one more unit. Its mean is infinite if the shape is free and the scale has no prior. */
  readonly predictive: Lifetime;
  /**
   * The distribution of the age by which a percentage fail: 10 for the B10 life, where `timeBounds`
   * takes 0.1.
   */
  bLife(percent: number): Continuous;
  /** The distribution of the reliability at an age. */
  sf(age: number): Continuous;
  /** The distribution of the mean life. */
  meanLife(): Continuous;
  /** Bounds on each parameter. */
  parameterBounds(options?: ConfidenceOptions): Record<keyof Params, Bounds>;
  /** One joint draw of the parameters, as a life. */
  drawModel(random: RandomStream): Continuous;
  /** Joint draws of the parameters. */
  sample(options: SampleOptions): Sample<Params[]>;
  /**
   * The outline of the highest-density region that holds a share of the posterior, as a column for each of
   * the two free parameters. The density is that of their logarithms, where they are positive.
   */
  contour(level: number): Record<string, Float64Array>;
  /** The stored form, which `posteriorFromJSON` opens. It includes the records. */
  toJSON(): StoredPosterior;
}
