/** Every axis but the two first has at least two states, so no product has this many. */
export const MOST_AXES = 128;

/** Room for dense tables, and the loop that multiplies two and sums the product. */
export interface ContractionKernel {
  /** Three numbers for each axis: its states, and its strides in a and in b. The first varies fastest. */
  readonly axes: Int32Array;
  readonly entries: Float64Array;
  /**
   * Writes the product of the tables at `a` and `b` to `out`. The axes below `kept` are the result's, and
   * those from there to `end` are summed or maximised over. There must be at least one of each.
   */
  contract(kept: number, end: number, out: number, a: number, b: number, maximize: boolean): void;
}
