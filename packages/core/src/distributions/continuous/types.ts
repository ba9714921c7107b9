import type { RandomStream } from "../../random/stream.js";
import type { StoredDistribution } from "../../values/stored.js";
import type { Univariate, Vectorized } from "../univariate/types.js";

/** A value that has a probability of its own, such as failure at age 0 or never failing. */
export interface Atom {
  /** Where it lies. */
  readonly value: number;
  /** The chance of exactly that value. */
  readonly probability: number;
}

/** The range (from, to] of {@link Continuous.expectation}. */
export interface ExpectationOptions {
  /** Default `-Infinity`. */
  readonly from?: number;
  /** Default `Infinity`. */
  readonly to?: number;
  /** Places where the function has a step, a kink or a narrow peak. */
  readonly breakpoints?: readonly number[];
}

/** A distribution with a density, and perhaps a few atoms. The density leaves the atoms out. */
export interface Continuous extends Univariate {
  /** The name of the function that made it. */
  readonly family: string;
  /** What that function was given. */
  readonly params: object;
  /** The density. */
  readonly pdf: Vectorized;
  /** ln pdf, finite after the density has underflowed. */
  readonly logPdf: Vectorized;
  /** ln cdf, finite after the probability has underflowed. */
  readonly logCdf: Vectorized;
  /** ln sf, finite after the probability has underflowed. */
  readonly logSf: Vectorized;
  /** The failure rate of the survivors, pdf / sf. */
  readonly hazard: Vectorized;
  /** The slope of the hazard. */
  readonly hazardDerivative: Vectorized;
  /** -ln sf. */
  readonly cumulativeHazard: Vectorized;
  /** The least x whose cumulative hazard reaches the given value. */
  readonly inverseCumulativeHazard: Vectorized;
  /** E[X - x | X > x]: the life that a survivor of age x can expect. */
  readonly meanResidualLife: Vectorized;
  /**
   * The age by which a percentage have failed: `bLife(10)` is the B10 life. `quantile` and a fit's
   * `timeBounds` take the fraction, 0.1.
   */
  readonly bLife: Vectorized;
  /** Where the density is highest. NaN if that is not one place, or if there are atoms. */
  mode(): number;
  /** The least and the greatest possible value. */
  support(): [number, number];
  /** The values that have a probability of their own, in ascending order. */
  atoms(): Atom[];
  /**
   * The integral of `f` against the distribution over (from, to], atoms included. It is not divided
   * by the range's probability. Infinite where the integral plainly diverges.
   *
   * @throws ConvergenceError if the integral cannot be settled.
   */
  expectation(f: (x: number) => number, options?: ExpectationOptions): number;
  /** The stored form, which `distributionFromJSON` opens. */
  toJSON(): StoredDistribution;
  toString(): string;
}

/**
 * A distribution whose cdf is a staircase: a discrete family, a `Pmf` of numbers, an empirical or a
 * bootstrap distribution, or a survival curve.
 */
export interface Stepwise {
  /** The values that have a probability, in ascending order. The last may be `Infinity`. */
  atoms(): Atom[];
  /** The mean of `f` over (from, to]. It is not divided by the range's probability. */
  expectation(f: (x: number) => number, options?: ExpectationOptions): number;
}

/** Any distribution over numbers, as the functions that build on one take it. */
export type Distribution = Continuous | Stepwise;

/**
 * What defines a continuous distribution: its support, `pdf` or `logPdf`, and at least one of
 * `cdf`, `sf`, `logCdf` and `logSf`. The rest is derived numerically when left out. Give both tails
 * if both matter, since 1 - cdf loses the upper one. Functions of x are called only in the support.
 */
export interface ContinuousDefinition {
  /** The least and the greatest possible value. */
  readonly support: readonly [number, number];
  /** In ascending order. The tails count them and the density does not. */
  readonly atoms?: readonly Atom[];
  /** For the left and the right tail, the order from which moments diverge. Default: none do. */
  readonly tailOrders?: readonly [number, number];
  /** The density. */
  pdf?(x: number): number;
  /** The natural logarithm of the density. */
  logPdf?(x: number): number;
  /** P(X <= x). */
  cdf?(x: number): number;
  /** P(X > x). */
  sf?(x: number): number;
  /** The natural logarithm of `cdf`. */
  logCdf?(x: number): number;
  /** The natural logarithm of `sf`. */
  logSf?(x: number): number;
  /** The density over `sf`. */
  hazard?(x: number): number;
  /** The slope of the hazard in x. */
  hazardDerivative?(x: number): number;
  /** E[X - x | X > x]. */
  meanResidualLife?(x: number): number;
  /** Called for p strictly between 0 and 1. */
  quantile?(p: number): number;
  /** Called for p strictly between 0 and 1. */
  inverseSf?(p: number): number;
  /** The inverse of `logCdf`. */
  inverseLogCdf?(logP: number): number;
  /** The inverse of `logSf`. */
  inverseLogSf?(logP: number): number;
  /** Like the other moments, called only where `tailOrders` says that it exists. */
  mean?(): number;
  /** The expected squared distance from the mean. */
  variance?(): number;
  /** The third central moment over the cube of the standard deviation. */
  skewness?(): number;
  /** The fourth central moment over the squared variance, which is 3 for a normal distribution. */
  kurtosis?(): number;
  /** E[X^order]. */
  rawMoment?(order: number): number;
  /** Where the density is highest. */
  mode?(): number;
  /** One draw. */
  draw?(random: RandomStream): number;
}
