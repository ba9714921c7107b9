import type { Sample, SampleOptions } from "../random/sample.js";

/** A function of one number, which also maps any array of numbers. NaN is refused. */
export interface Vectorized {
  (x: number): number;
  (x: ArrayLike<number>): Float64Array;
}

/** The figures that describe a distribution at a glance. `String(summary)` is a small table. */
export interface Summary {
  readonly mean: number;
  readonly std: number;
  readonly variance: number;
  readonly skewness: number;
  readonly excessKurtosis: number;
  /** The 5% quantile. */
  readonly p5: number;
  readonly median: number;
  /** The 95% quantile. */
  readonly p95: number;
  /** Only for a continuous distribution. */
  readonly mode?: number;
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
  mean(): number;
  variance(): number;
  /** The standard deviation. */
  std(): number;
  median(): number;
  skewness(): number;
  /** The fourth standardised moment: 3 for a normal distribution. */
  kurtosis(): number;
  /** The kurtosis less 3. */
  excessKurtosis(): number;
  /** E[X^order], or with `central` E[(X - mean)^order], for a whole order. */
  moment(order: number, options?: { readonly central?: boolean }): number;
  /** Independent draws. */
  sample(options: SampleOptions): Sample;
  summary(): Summary;
}
