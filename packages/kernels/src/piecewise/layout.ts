/** Values that pass through the buffer at a time. */
export const BLOCK = 1024;
/** The most pieces that a table may have. */
export const MAX_PIECES = 2048;
/** Coefficients in a piece's polynomial. */
export const TERMS = 12;
/** The numbers of a piece: `centre`, `scale`, `floor`, `offset`, and its coefficients from the constant up. */
export const PIECE_SIZE = 16;

/**
 * A function as polynomials on adjoining intervals. Piece i starts at `knots[i]`, and the first takes
 * whatever lies below the second, and NaN. Its value at x is offset + P((x - centre) scale).
 */
export interface PiecewiseKernel {
  /** Ascending, and filled up with NaN. */
  readonly knots: Float64Array;
  readonly pieces: Float64Array;
  readonly values: Float64Array;
  readonly missed: Int32Array;
  /**
   * Replaces the first `count` values by the function's, given a power of two, `size`, of knots. One at
   * which |P| does not reach its piece's floor is left as it is and listed in `missed`. Returns their number.
   */
  evaluate(count: number, size: number): number;
}
