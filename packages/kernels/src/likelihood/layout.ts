/** Rows that pass through the buffers at a time. */
export const CHUNK_ROWS = 2048;
/** The most sums that a loop gives. */
export const SUM_COUNT = 21;

/**
 * Fixed buffers, and the loops that work on their first `rows` entries. Below, y is a value, w its
 * weight, and z = slope y + intercept. A loop may overwrite the entry after its last row.
 */
export interface LikelihoodKernel {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  /** For intervals, how far each reaches below its value. It may be infinite. */
  readonly widths: Float64Array;
  readonly sums: Float64Array;
  /** Replaces each value x by ln(factor x), where that product must be a normal double. */
  logarithms(rows: number, factor: number): void;
  /** Sets `sums` to Σw, Σwy, Σwy² and the greatest |y|. */
  moments(rows: number): void;
  /** Sets the first `count` sums, at most 20, to Σt, Σty, Σty² and so on, where t = w e^z. */
  exponentialSums(rows: number, slope: number, intercept: number, count: number): void;
  /** With f = w ln(1 + e^z) and its derivatives in z, sets `sums` to Σf, Σf', Σf'y, Σf'', Σf''y and Σf''y². */
  logisticSums(rows: number, slope: number, intercept: number): void;
  /**
   * The same six, as the derivatives in the intercept and the slope, for f = w ln(1 - e^-D). Here
   * D = e^z (1 - e^-d) is the rise of e^z over the interval, and d = slope · width.
   */
  intervalSums(rows: number, slope: number, intercept: number): void;
  /** The same six for f = w ln(1 - e^-d). */
  widthSums(rows: number, slope: number): void;
  /**
   * The sum of w ln(e^l1 + e^l2), where l = offset + failed z - exposed e^z and the two flags are 0
   * or 1. `sums` gets its value, its gradient, and its Hessian's lower triangle by rows, in
   * (intercept1, ln slope1, intercept2, ln slope2, offset1). Each offset is taken to include
   * failed · ln slope.
   */
  pairSums(
    rows: number,
    slope1: number,
    intercept1: number,
    offset1: number,
    slope2: number,
    intercept2: number,
    offset2: number,
    failed: number,
    exposed: number,
  ): void;
}
