// A quantile's replicate in O(1), from the law of its order statistics and with no resample at all.
import { drawBeta, drawBinomial } from "@incerta/core/internal";
import { Channel, streamOf, type Span, type Urn } from "../schemes/blocks.js";

/**
 * A classical resample is x[floor(n U)] for m uniform numbers U, and the kth least of those is
 * Beta(k, m + 1 - k). Given it, the rest are uniform above it, which gives each later rank in turn.
 * `ranks` count from 0 and ascend; `finish` gets the resample's values at them.
 */
export function classicalOrderDraws(
  sorted: Float64Array,
  ranks: readonly number[],
  urn: Urn,
  [from, to]: Span,
  finish: (values: Float64Array) => number,
): Float64Array {
  const results = new Float64Array(to - from);
  const values = new Float64Array(ranks.length);
  const random = streamOf(urn, Channel.orderStatistics, from);
  for (let replicate = from; replicate < to; replicate++) {
    random.restart(replicate);
    for (let i = 0, u = 0, previous = -1; i < ranks.length; previous = ranks[i++]) {
      const [gap, above] = [ranks[i] - previous, urn.draws - ranks[i]];
      u +=
        (1 - u) *
        (gap === 1 ? -Math.expm1(-random.exponential() / above) : drawBeta(random, gap, above));
      values[i] = sorted[Math.min(sorted.length - 1, Math.floor(u * sorted.length))];
    }
    results[replicate - from] = finish(values);
  }
  return results;
}

/**
 * Dirichlet weights are the gaps between n - 1 uniform numbers, so the number of rows whose
 * cumulative weight stays below p is Binomial(n - 1, p). `probabilities` ascend.
 */
export function bayesianOrderDraws(
  sorted: Float64Array,
  probabilities: readonly number[],
  urn: Urn,
  [from, to]: Span,
  finish: (values: Float64Array) => number,
): Float64Array {
  const results = new Float64Array(to - from);
  const values = new Float64Array(probabilities.length);
  const random = streamOf(urn, Channel.orderStatistics, from);
  for (let replicate = from; replicate < to; replicate++) {
    random.restart(replicate);
    for (let i = 0, below = 0, previous = 0; i < values.length; previous = probabilities[i++]) {
      below += drawBinomial(
        random,
        sorted.length - 1 - below,
        (probabilities[i] - previous) / (1 - previous),
      );
      values[i] = sorted[below];
    }
    results[replicate - from] = finish(values);
  }
  return results;
}
