// The terms of a censored log-likelihood, as a family supplies them to a fit.
//
//   ln L = Σ_exact w ln f(t) + Σ_right-censored w ln S(t) + Σ_left-censored w ln F(t)
//
// f, S and F are the density, survival function and cdf, t is a row's age and w its weight. The fit
// builds interval censoring and truncation from S and F. Derivatives are taken in coordinates of the
// family's choosing, which should be of order 1 for the data.
import type { LikelihoodKernel } from "@incerta/kernels";
import type { Jet } from "../../numerics/jet.js";

export const EXACT = 0;
export const ABOVE = 1;
export const BELOW = 2;

/** What is known of a life: its value, or that it is right-, left- or interval-censored. */
export const censoring = { EXACT, ABOVE, BELOW, BETWEEN: 3 } as const;

/** Standardizes an age t to y = ln(t / unit), or to y = (t - centre) / unit. */
export interface AgeScale {
  readonly logarithmic: boolean;
  readonly centre: number;
  readonly unit: number;
}

/** Rows with ages above 0, over which the SIMD kernel takes sums. */
export interface RowBatch {
  /** If the rows are intervals, their upper ends. A sum over those also finds their `widths` in the kernel. */
  readonly uppers?: RowBatch;
  /** Σw. */
  totalWeight(): number;
  /** Σw, Σwy and Σwy². */
  moments(scale: AgeScale): readonly number[];
  /** Σv, Σvy and Σvy², where v = w e^(slope y + intercept). */
  exponentialSums(scale: AgeScale, slope: number, intercept: number): readonly number[];
  /** Calls `loop` on each chunk of y and w, and adds up the first `count` sums that it leaves. */
  sum(
    scale: AgeScale,
    count: number,
    loop: (kernel: LikelihoodKernel, rows: number) => void,
  ): number[];
}

/** One row's log-likelihood, with its gradient and Hessian in the coordinates. */
export interface RowLikelihood {
  /** The number of coordinates. */
  readonly size: number;
  /** Sets the coordinates for the calls that follow. */
  moveTo(point: ArrayLike<number>): void;
  /**
   * Writes ln f (`EXACT`), ln S (`ABOVE`) or ln F (`BELOW`) at an age. A family's own also takes a
   * jet of one more coordinate, ln age, through which thresholds and covariates act.
   */
  write(kind: number, age: number, out: Jet, row: number): void;
  /** Writes the weighted sum of many such terms, or of intervals, and returns true, if it has a quick way. */
  writeSum?(kind: number, rows: RowBatch, out: Jet): boolean;
}
