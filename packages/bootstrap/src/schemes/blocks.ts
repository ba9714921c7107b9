// How a replicate's randomness is laid out. The rows are cut into blocks that fit the processor's
// cache. A classical replicate first shares its draws among the blocks, by binomial splits, and
// then draws within each; that is exactly a draw with replacement from all rows. A Bayesian
// replicate gives each row an exponential weight. Replicate i depends on the key and i alone.
import { drawBinomial, Stream, type ResolvedSeed } from "@incerta/core/internal";
import {
  BATCH,
  BLOCK_ROWS,
  DRAW_CHUNK,
  LANE_STATE_WORDS,
  resampleKernel,
  seedLanes,
  SUMS,
} from "@incerta/kernels";

/** How the rows are resampled. */
export type Method = "classical" | "bayesian";

/** Channels keep these streams apart from each other, and from `sample` under the same seed. */
const ROW_CHANNEL = 1;
const SPLIT_CHANNEL = 2;

/** Writes how many of a replicate's draws fall in each block, `stride` apart from `at`. */
function splitDraws(
  random: Stream,
  rows: number,
  counts: Int32Array,
  at: number,
  stride: number,
): void {
  let draws = rows;
  for (let left = rows; left > 0; left -= BLOCK_ROWS, at += stride) {
    counts[at] = left <= BLOCK_ROWS ? draws : drawBinomial(random, draws, BLOCK_ROWS / left);
    draws -= counts[at];
  }
}

/**
 * Runs replicates `from` to `to` (exclusive) through the fused kernel. `values` holds one or two
 * columns, row by row. `take` gets each replicate's sums, which begin at `at`.
 */
export function fusedReplicates(
  method: Method,
  values: Float64Array,
  columns: 1 | 2,
  seed: ResolvedSeed,
  [from, to]: readonly [number, number],
  take: (replicate: number, sums: Float64Array, at: number) => void,
): void {
  const kernel = resampleKernel();
  const rows = values.length / columns;
  const blocks = Math.ceil(rows / BLOCK_ROWS);
  const counts = new Int32Array(blocks * BATCH);
  const random = new Stream(seed, 0, SPLIT_CHANNEL);
  for (let first = from; first < to; first += BATCH) {
    const slots = Math.min(BATCH, to - first);
    for (let slot = 0; slot < slots; slot++) {
      seedLanes(kernel.states, slot * LANE_STATE_WORDS, seed.key, first + slot, ROW_CHANNEL);
      if (method === "classical")
        splitDraws(blocks > 1 ? random.restart(first + slot) : random, rows, counts, slot, BATCH);
    }
    kernel.sums.fill(0);
    for (let block = 0; block < blocks; block++) {
      const part = values.subarray(
        block * BLOCK_ROWS * columns,
        (block + 1) * BLOCK_ROWS * columns,
      );
      kernel.values.set(part);
      kernel.values.fill(0, part.length, part.length + 4 * columns);
      kernel.counts.set(counts.subarray(block * BATCH, (block + 1) * BATCH));
      if (method === "classical") kernel.classicalSums(slots, part.length / columns, columns);
      else kernel.bayesianSums(slots, part.length / columns, columns);
    }
    const sums = kernel.sums.slice(0, slots * SUMS);
    for (let slot = 0; slot < slots; slot++) take(first + slot, sums, slot * SUMS);
  }
}

/** The weight of each row in one replicate: the very weights that the fused kernel applies. */
export function replicateWeights(
  method: Method,
  rows: number,
  seed: ResolvedSeed,
  replicate: number,
): Float64Array {
  const kernel = resampleKernel();
  const weights = new Float64Array(rows);
  const counts = new Int32Array(Math.ceil(rows / BLOCK_ROWS));
  seedLanes(kernel.states, 0, seed.key, replicate, ROW_CHANNEL);
  if (method === "classical")
    splitDraws(new Stream(seed, replicate, SPLIT_CHANNEL), rows, counts, 0, 1);
  counts.forEach((remaining, block) => {
    const start = block * BLOCK_ROWS;
    const size = Math.min(BLOCK_ROWS, rows - start);
    if (method === "bayesian") {
      kernel.drawWeights(0, size);
      weights.set(kernel.weights.subarray(0, size), start);
    }
    while (remaining > 0) {
      const tries = Math.min(remaining, DRAW_CHUNK);
      remaining -= kernel.drawIndices(0, size, tries);
      for (let i = 0; i < tries; i++)
        if (kernel.indices[i] < size) weights[start + kernel.indices[i]]++;
    }
  });
  return weights;
}
