// Replicates of quantiles, drawn in O(1) from the exact joint distribution of a resample's order statistics.
//
// x_(0) ≤ ... ≤ x_(n-1) are the sorted data. No resample is made.
//
// Classical: a resample of m rows is x_(floor(n U)) for m uniform numbers U, so its k-th least value comes from
// the k-th least U, which is Beta(k, m + 1 - k). Given that one, the larger U are uniform above it, so a later
// rank is drawn in the same way from what is left.
//
// Bayesian: the cumulative Dirichlet weights are n - 1 sorted uniform numbers. The p-quantile is x_(j), where j is
// how many of them lie below p, and so j ~ Binomial(n - 1, p).
import { drawBeta, drawBinomial, type Stream } from "@incerta/core/internal";
import { Channel, streamOf, type Span, type Urn } from "../schemes/urn.js";

/** A statistic as a function of a few of a resample's values. */
export interface OrderReading {
  readonly sorted: Float64Array;
  /** Where those values lie: classical ranks from 0, or under Bayesian weights, probabilities. */
  readonly positions: readonly number[];
  read(values: Float64Array): number;
}

/** Writes a resample's values at the ascending `positions`. */
type Draw = (
  random: Stream,
  sorted: Float64Array,
  positions: readonly number[],
  values: Float64Array,
  draws: number,
) => void;

const classical: Draw = (random, sorted, ranks, values, draws) => {
  for (let i = 0, u = 0, previous = -1; i < ranks.length; previous = ranks[i++]) {
    const a = ranks[i] - previous;
    const b = draws - ranks[i];
    // Beta(1, b) is 1 - exp(-E / b) for an exponential E, which is quicker to draw.
    u += (1 - u) * (a === 1 ? -Math.expm1(-random.exponential() / b) : drawBeta(random, a, b));
    values[i] = sorted[Math.min(sorted.length - 1, Math.floor(u * sorted.length))];
  }
};

const bayesian: Draw = (random, sorted, p, values) => {
  for (let i = 0, below = 0, previous = 0; i < p.length; previous = p[i++]) {
    below += drawBinomial(random, sorted.length - 1 - below, (p[i] - previous) / (1 - previous));
    values[i] = sorted[below];
  }
};

/** The replicates of each statistic, all from the same resamples. Undefined unless they all read one column. */
export function drawOrderStatistics(
  readings: readonly (OrderReading | undefined)[],
  urn: Urn,
  [from, to]: Span,
): Float64Array[] | undefined {
  const sorted = readings[0]?.sorted;
  if (!sorted || !readings.every((one): one is OrderReading => one?.sorted === sorted))
    return undefined;
  const all = [...new Set(readings.flatMap(({ positions }) => positions))].sort((a, b) => a - b);
  const parts = readings.map(({ positions, read }) => ({
    read,
    slots: positions.map((position) => all.indexOf(position)),
    own: new Float64Array(positions.length),
    results: new Float64Array(to - from),
  }));
  const values = new Float64Array(all.length);
  const draw = urn.method === "classical" ? classical : bayesian;
  const random = streamOf(urn, Channel.orderStatistics, from);
  for (let replicate = from; replicate < to; replicate++) {
    draw(random.restart(replicate), sorted, all, values, urn.draws);
    for (const { read, slots, own, results } of parts) {
      for (let i = 0; i < slots.length; i++) own[i] = values[slots[i]];
      results[replicate - from] = read(own);
    }
  }
  return parts.map(({ results }) => results);
}
