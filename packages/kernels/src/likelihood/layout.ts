/** Rows that pass through the buffers at a time. */
export const CHUNK_ROWS = 2048;

/** Fixed buffers, and the loops that work on their first `rows` entries. */
export interface LikelihoodKernel {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  readonly sums: Float64Array;
  /**
   * Replaces each value x by ln(factor x), where that product must be a normal double. A row whose
   * value is 0 gets the value 0 and the weight 0.
   */
  logarithms(rows: number, factor: number): void;
  /** Sets `sums` to Σt, Σty and Σty², where y is a value and t = weight · e^(slope y + intercept). */
  exponentialSums(rows: number, slope: number, intercept: number): void;
}
