import type { Sample, SampleOptions } from "../../random/sample.js";
import type { ColumnInput } from "../../tables/types.js";

/**
 * A function of one number, which also maps any column of numbers. NaN is refused.
 *
 * An array gives a `Float64Array`.
 */
export interface Vectorized {
  (x: number): number;
  (x: ColumnInput): Float64Array;
}

/** The figures that describe a distribution at a glance. `String(summary)` is a small table. */
export interface Summary {
  /** The expected value. */
  readonly mean: number;
  /** The standard deviation. */
  readonly std: number;
  /** The expected squared distance from the mean. */
  readonly variance: number;
  /** The third central moment over the cube of the standard deviation. */
  readonly skewness: number;
  /** The kurtosis less 3, so that a normal distribution has 0. */
  readonly excessKurtosis: number;
  /** The 5% quantile. */
  readonly p5: number;
  /** The quantile at one half. */
  readonly median: number;
  /** The 95% quantile. */
  readonly p95: number;
  /** Only for a continuous distribution. */
  readonly mode?: number;
  /** The figures as a small table. */
  toString(): string;
}

/**
 * A distribution over numbers. A moment that diverges is `Infinity`, and one that is undefined
 * (such as the variance about an infinite mean) is NaN.
 */
export interface Univariate {
  /** P(X <= x). */
  readonly cdf: Vectorized;
  /** P(X > x), computed directly so that it keeps its digits when small. */
  readonly sf: Vectorized;
  /** The least x with cdf(x) >= p. */
  readonly quantile: Vectorized;
  /** The least x with sf(x) <= p. */
  readonly inverseSf: Vectorized;
  /** The expected value. */
  mean(): number;
  /** The expected squared distance from the mean. */
  variance(): number;
  /** The standard deviation. */
  std(): number;
  /** The quantile at one half. */
  median(): number;
  /** The third central moment over the cube of the standard deviation. */
  skewness(): number;
  /** The fourth standardised moment: 3 for a normal distribution. */
  kurtosis(): number;
  /** The kurtosis less 3. */
  excessKurtosis(): number;
  /** E[X^order], or with `central` E[(X - mean)^order], for a whole order. */
  moment(order: number, options?: { readonly central?: boolean }): number;
  /** Independent draws. */
  sample(options: SampleOptions): Sample;
  /** The figures that describe it at a glance. */
  summary(): Summary;
}
