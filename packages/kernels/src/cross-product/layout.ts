/** The most rows, and the most numbers, that pass through the buffers at a time. */
export const CHUNK_ROWS = 1024;
export const CELLS = 32768;
export const MOST_COLUMNS = 8192;

/** Fixed buffers, and the loops that work on a block of them. Its number of `rows` must be even. */
export interface CrossProductKernel {
  /** Columns of `rows` numbers each: `size` covariates x, and then any responses r. */
  readonly cells: Float64Array;
  readonly weights: Float64Array;
  readonly predictors: Float64Array;
  /** Two rows, `MOST_COLUMNS` apart. */
  readonly sums: Float64Array;
  /** Replaces a column's x by (x - centre) factor, and adds that times the coefficient to `predictors`. */
  standardize(
    rows: number,
    column: number,
    centre: number,
    factor: number,
    coefficient: number,
  ): void;
  /** Replaces each of the `predictors` η by e^η, with η held to [-708, 709]. */
  exponentiate(rows: number): void;
  /**
   * For the two columns i from `top` on, sets a row of `sums` to Σ w x_i x_j for each j up to i. For
   * a response, it is Σ r x_j for every j, with no weight.
   */
  strip(rows: number, size: number, top: number): void;
}
