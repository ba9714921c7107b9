/** Rows in a block: few enough to stay in the processor's cache and to index with 16 bits. */
export const BLOCK_ROWS = 4096;
/** Replicates that pass over a block before the next block is loaded. */
export const BATCH = 512;
/** The most attempts that one call of `drawIndices` may make. */
export const DRAW_CHUNK = 1024;
/** The most draws that the kernel can hold, and so shuffle. Memory that is never touched costs nothing. */
export const RESAMPLE_ROWS = 1 << 20;
/** Doubles in a slot of `sums`: Σw, Σwxy, Σwx, Σwy, Σwx², Σwy². One column fills Σw and Σwx. */
export const SUMS = 6;

/** Fixed buffers, and the loops that work on them. A slot is one replicate of the batch. */
export interface ResampleKernel {
  /** The four words of the seed. */
  readonly key: Int32Array;
  /** Generator states, `LANE_STATE_WORDS` to a slot. */
  readonly states: Int32Array;
  /** How many rows each slot draws from the block. */
  readonly counts: Int32Array;
  readonly sums: Float64Array;
  /** The block, row by row, followed by four rows of zeros. */
  readonly values: Float64Array;
  readonly indices: Uint16Array;
  readonly places: Int32Array;
  readonly resample: Float64Array;
  readonly weights: Float32Array;
  /** Starts the generators of `slots` slots from `slot` on, for the replicates from `first` on. */
  startSlots(slot: number, slots: number, first: number, channel: number): void;
  /** Fills `indices` with `tries` attempts, `rows` marking a refused one. Gives the successes. */
  drawIndices(slot: number, rows: number, tries: number): number;
  /** Fills `values` with how often each row comes up in `draws` draws with replacement. */
  drawMultinomial(slot: number, rows: number, draws: number): void;
  /** Fills `places` with up to `DRAW_CHUNK` steps of a shuffle: the k-th is uniform from 0 to `first + k`. */
  drawPlaces(slot: number, first: number, count: number): void;
  /**
   * Adds the draws in `indices` to the `filled` of `resample`: their `values`, or from a `start` of 0 or more, their
   * numbers. If `shuffled`, they go in at the `places`.
   */
  gatherDraws(rows: number, tries: number, start: number, filled: number, shuffled: boolean): void;
  /** Fills `weights` with standard exponentials, all above 0. */
  drawWeights(slot: number, rows: number): void;
  /** Fills `weights` with Poisson counts of mean 1. */
  drawCounts(slot: number, rows: number): void;
  classicalSums(slots: number, rows: number, columns: 1 | 2): void;
  bayesianSums(slots: number, rows: number, columns: 1 | 2): void;
  poissonSums(slots: number, rows: number, columns: 1 | 2): void;
}
