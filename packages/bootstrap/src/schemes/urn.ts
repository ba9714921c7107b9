// Resampling n exchangeable units (rows or clusters), which are called an urn here. A replicate gives unit i the weight w_i:
//
//   classical (Efron)   w ~ Multinomial(m; 1/n, ..., 1/n), for m draws with replacement; usually m = n
//   bayesian (Rubin)    w_i ~ Exponential(1), which once normalised is Dirichlet(1, ..., 1)
//   poisson             w_i ~ Poisson(1)
//
// The units are cut into blocks of BLOCK_ROWS, which fit the processor's cache (they have nothing to do with
// the moving-block bootstrap). A classical replicate first shares its m draws among the blocks by successive
// binomials, and then draws within each block. That is the same multinomial.
//
// Each replicate has its own random streams, fixed by the seed, its number and a channel, so it is the
// same however the work is split.
import { drawBinomial, Stream, type ResolvedSeed } from "@incerta/core/internal";
import { BATCH, BLOCK_ROWS, DRAW_CHUNK, resampleKernel, SUMS } from "@incerta/kernels";
import { sumOf } from "../data/sample.js";

/** One independent random stream for each use. Channel 0 is that of a distribution's `sample`. */
export const Channel = {
  rows: 1,
  splits: 2,
  shuffle: 3,
  orderStatistics: 4,
  noise: 5,
  sampler: 6,
  inner: 7,
  newObservation: 8,
  partition: 9,
  counts: 10,
  blocks: 11,
} as const;

/** A set of units (rows or clusters) that is drawn from on its own: a sample, a group or a stratum. */
export interface Urn {
  readonly method: "classical" | "bayesian" | "poisson";
  readonly seed: ResolvedSeed;
  /** Its number among the urns of the data. Each has its own channels. */
  readonly index: number;
  readonly units: number;
  /** How many units a classical replicate draws. */
  readonly draws: number;
}

/** Replicates from the first number up to, and not including, the second. */
export type Span = readonly [from: number, to: number];

const channelOf = (index: number, channel: number) => 16 * index + channel;

export function streamOf(
  { seed, index }: Pick<Urn, "seed" | "index">,
  channel: number,
  replicate: number,
): Stream {
  return new Stream(seed, replicate, channelOf(index, channel));
}

/** Seeds the kernel's generators from `slot` on. The kernel runs a batch of replicates, one in each slot. */
function startSlot(
  { seed, index }: Pick<Urn, "seed" | "index">,
  slot: number,
  replicate: number,
  channel: number = Channel.rows,
  slots = 1,
): void {
  const { key, startSlots } = resampleKernel();
  for (let i = 0; i < 4; i++) key[i] = seed.key[i];
  startSlots(slot, slots, replicate, channelOf(index, channel));
}

/** Writes how many of a replicate's draws fall in each block, `stride` apart from `at`. */
function splitDraws(
  urn: Urn,
  replicate: number,
  counts: Int32Array,
  at: number,
  stride: number,
): void {
  let { draws, units: left } = urn;
  if (left > BLOCK_ROWS) {
    const random = streamOf(urn, Channel.splits, replicate);
    for (; left > BLOCK_ROWS; left -= BLOCK_ROWS, at += stride) {
      counts[at] = drawBinomial(random, draws, BLOCK_ROWS / left);
      draws -= counts[at];
    }
  }
  counts[at] = draws;
}

/**
 * Draws the weights and forms the weighted sums in one pass (a fused kernel), so that no weight is stored.
 * `values` holds one or two columns, row by row. `take` gets each replicate's sums, which begin at `at`.
 */
export function fusedSums(
  urn: Urn,
  values: Float64Array,
  columns: 1 | 2,
  [from, to]: Span,
  take: (replicate: number, sums: Float64Array, at: number) => void,
): void {
  const kernel = resampleKernel();
  const addSums = kernel[`${urn.method}Sums`];
  const blocks = Math.ceil(urn.units / BLOCK_ROWS);
  const batch = Math.min(BATCH, to - from);
  const counts = new Int32Array(blocks * batch);
  const sums = new Float64Array(batch * SUMS);
  for (let first = from; first < to; first += batch) {
    const slots = Math.min(batch, to - first);
    startSlot(urn, 0, first, Channel.rows, slots);
    if (urn.method === "classical")
      for (let slot = 0; slot < slots; slot++) splitDraws(urn, first + slot, counts, slot, batch);
    kernel.sums.fill(0, 0, sums.length);
    for (let block = 0; block < blocks; block++) {
      const part = values.subarray(
        block * BLOCK_ROWS * columns,
        (block + 1) * BLOCK_ROWS * columns,
      );
      kernel.values.set(part);
      kernel.values.fill(0, part.length, part.length + 4 * columns);
      kernel.counts.set(counts.subarray(block * batch, (block + 1) * batch));
      addSums(slots, part.length / columns, columns);
    }
    sums.set(kernel.sums.subarray(0, sums.length));
    for (let slot = 0; slot < slots; slot++) take(first + slot, sums, slot * SUMS);
  }
}

/** How many of a classical replicate's draws fall in each block. */
function drawsByBlock(urn: Urn, replicate: number): Int32Array {
  const counts = new Int32Array(Math.ceil(urn.units / BLOCK_ROWS));
  splitDraws(urn, replicate, counts, 0, 1);
  return counts;
}

/** Writes each unit's weight in one replicate: the very weights that the fused kernel applies. */
export function unitWeights(urn: Urn, replicate: number, weights: Float64Array): Float64Array {
  const kernel = resampleKernel();
  const draws = urn.method === "classical" && drawsByBlock(urn, replicate);
  startSlot(urn, 0, replicate);
  for (let start = 0; start < urn.units; start += BLOCK_ROWS) {
    const size = Math.min(BLOCK_ROWS, urn.units - start);
    if (draws) kernel.drawMultinomial(0, size, draws[start / BLOCK_ROWS]);
    else if (urn.method === "bayesian") kernel.drawWeights(0, size);
    else kernel.drawCounts(0, size);
    weights.set((draws ? kernel.values : kernel.weights).subarray(0, size), start);
  }
  return weights;
}

/** The Fisher-Yates shuffle, in place. */
export function shuffle<Values extends Int32Array | Float64Array>(
  values: Values,
  urn: Pick<Urn, "seed" | "index">,
  channel: number,
  replicate: number,
): Values {
  const { places, drawPlaces } = resampleKernel();
  startSlot(urn, 0, replicate, channel);
  for (let first = 0; first < values.length; first += DRAW_CHUNK) {
    const count = Math.min(DRAW_CHUNK, values.length - first);
    drawPlaces(0, first, count);
    for (let k = 0; k < count; k++) {
      const value = values[first + k];
      values[first + k] = values[places[k]];
      values[places[k]] = value;
    }
  }
  return values;
}

/**
 * The units of a classical replicate, or their `values`, in random order, which those of the first block have as they
 * come. The result may be the kernel's own buffer.
 */
function gatherDraws(urn: Urn, replicate: number, values?: Float64Array): Float64Array {
  const kernel = resampleKernel();
  const counts = drawsByBlock(urn, replicate);
  const overflow = urn.draws > kernel.resample.length ? new Float64Array(urn.draws) : undefined;
  startSlot(urn, 0, replicate);
  if (counts.length > 1) startSlot(urn, 1, replicate, Channel.shuffle);
  for (let block = 0, filled = 0; block < counts.length; block++) {
    const start = block * BLOCK_ROWS;
    const size = Math.min(BLOCK_ROWS, urn.units - start);
    const shuffled = block > 0 && !overflow;
    if (values) kernel.values.set(values.subarray(start, start + size));
    for (const end = filled + counts[block]; filled < end;) {
      const tries = Math.min(end - filled, DRAW_CHUNK);
      const accepted = kernel.drawIndices(0, size, tries);
      if (shuffled) kernel.drawPlaces(1, filled, accepted);
      kernel.gatherDraws(size, tries, values ? -1 : start, overflow ? 0 : filled, shuffled);
      overflow?.set(kernel.resample.subarray(0, accepted), filled);
      filled += accepted;
    }
  }
  return overflow
    ? shuffle(overflow, urn, Channel.shuffle, replicate)
    : kernel.resample.subarray(0, urn.draws);
}

/** The `values` of the units that `drawUnits` gives for a classical replicate. */
export const drawValues = (urn: Urn, replicate: number, values: Float64Array): Float64Array =>
  gatherDraws(urn, replicate, values).slice();

/** The units of one replicate, each as often as `unitWeights` says, in random order. */
export function drawUnits(urn: Urn, replicate: number): Int32Array {
  if (urn.method === "classical") return new Int32Array(gatherDraws(urn, replicate));
  const counts = unitWeights(urn, replicate, new Float64Array(urn.units));
  const drawn = new Int32Array(sumOf(counts));
  for (let unit = 0, filled = 0; unit < urn.units; unit++) {
    for (let k = counts[unit]; k > 0; k--) drawn[filled++] = unit;
  }
  return shuffle(drawn, urn, Channel.shuffle, replicate);
}
