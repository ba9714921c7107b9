// Many rows condensed to about a thousand with nearly the same log-likelihood, by Gaussian quadrature.
//
//   Σ_{i in bin} w_i g(t_i) ≈ v₁ g(x₁) + v₂ g(x₂)
//
// The two ages x and their weights v have the bin's weight, mean, variance and skewness, so the rule is
// exact for a cubic g. The error falls as the fourth power of the bin's width, where that of a subsample
// is sampling noise. A search can thus explore the condensed terms, and only finish on all the rows.
import { ascendingRows, inOrder } from "@incerta/core/internal";
import type { Records } from "../../data/records.js";
import { termsOf, type Terms } from "./terms.js";

/** Up to this many terms of a kind are left as they are. */
export const FEW_TERMS = 4000;
/**
 * A bin holds at most this share of the rows beyond it on either side, and its square of all rows. It is at
 * most this share as wide as its distance from the first failure, near which a threshold may lie.
 */
const FINENESS = 1 / 16;

/** The two-point rule for the ascending `ages` from `start` up to `end`, as pairs of an age and a weight. */
function gaussRule(
  ages: Float64Array,
  weights: Float64Array,
  start: number,
  end: number,
): number[][] {
  const [least, range] = [ages[start], ages[end - 1] - ages[start]];
  let [mass, mean, variance, third] = [0, 0, 0, 0];
  for (let i = start; i < end; i++) mass += weights[i];
  if (range === 0) return [[least, mass]];
  for (let i = start; i < end; i++) mean += (weights[i] / mass) * ((ages[i] - least) / range);
  for (let i = start; i < end; i++) {
    const deviation = (ages[i] - least) / range - mean;
    const square = (weights[i] / mass) * deviation * deviation;
    variance += square;
    third += square * deviation;
  }
  // The ages' deviations are the roots of x² - (third / variance) x - variance.
  const half = third / variance / 2 || 0;
  const far = half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + variance);
  const share = variance / (variance + far * far) || 0;
  const ageAt = (deviation: number) => least + range * Math.min(Math.max(mean + deviation, 0), 1);
  return [
    [ageAt(far), mass * share],
    [ageAt(-variance / far || 0), mass * (1 - share)],
  ];
}

function condense(terms: Terms, firstFailure: number): Terms {
  const order = ascendingRows(terms.ages);
  const size = order.length;
  const ages = inOrder(terms.ages, order);
  const weights = terms.weights ? inOrder(terms.weights, order) : new Float64Array(size).fill(1);
  const nodes: number[][] = [];
  for (let start = 0, end = 1; start < size; start = end++) {
    const last = start + FINENESS * Math.min(start, size - start, FINENESS * size);
    const oldest = ages[start] + FINENESS * (ages[start] - firstFailure);
    while (end < size && (ages[end] === ages[end - 1] || (end < last && ages[end] <= oldest)))
      end++;
    nodes.push(...gaussRule(ages, weights, start, end));
  }
  const column = (part: number) => Float64Array.from(nodes, (node) => node[part]);
  return { ...terms, ages: column(0), weights: column(1), rows: 0, batch: undefined };
}

const isCondensable = ({ ages, uppers }: Terms) => ages.length > FEW_TERMS && !uppers;

/** Kept, because `fitAll` asks for the same ones many times. */
const known = new WeakMap<Records, readonly Terms[]>();

/** The condensed terms of records without covariates, or nothing if they are few. Intervals stay as they are. */
export function condensedTerms(records: Records): readonly Terms[] | undefined {
  if (records.time.length <= FEW_TERMS) return undefined;
  if (!known.has(records)) {
    const all = termsOf(records);
    if (!all.some(isCondensable)) return undefined;
    known.set(
      records,
      all.map((terms) => (isCondensable(terms) ? condense(terms, records.firstFailure) : terms)),
    );
  }
  return known.get(records);
}
