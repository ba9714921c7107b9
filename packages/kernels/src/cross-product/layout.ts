/** The most rows, and the most numbers, that pass through the buffers at a time. */
export const CHUNK_ROWS = 128;
export const CELLS = 32768;
export const MOST_COLUMNS = 8192;

/** Fixed buffers, and the loop that works on their first `rows` rows. */
export interface CrossProductKernel {
  /** Rows of `width` numbers each: `size` covariates x, and then any responses. */
  readonly cells: Float64Array;
  readonly weights: Float64Array;
  /** Four rows, `MOST_COLUMNS` apart. */
  readonly sums: Float64Array;
  /**
   * For the four columns i from `top` on, sets a row of `sums` to Σ w x_i x_j for each j up to i. For
   * a column that is a response r, it is Σ r x_j for every j, with no weight.
   */
  strip(rows: number, width: number, size: number, top: number): void;
}
