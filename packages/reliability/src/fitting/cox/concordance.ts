// Harrell's concordance (Harrell and others 1982). Each failure is paired with every unit then at risk that
// does not fail at that age. A pair scores 1 if the failure has the higher linear predictor, and ½ if the
// two are equal; the concordance is the mean score. A Fenwick tree holds the weight at risk by rank.
import { ascendingRows, countingSort } from "@incerta/core/internal";
import { ABOVE } from "../../data/lifetime-data.js";
import type { Records } from "../../data/records.js";
import type { Spans } from "../../nonparametric/risk-table.js";

/** Each value's rank among the distinct ones, from 1. */
function ranksOf(values: Float64Array): Int32Array {
  const order = ascendingRows(values);
  const ranks = new Int32Array(order.length);
  for (let i = 0, rank = 0; i < order.length; i++) {
    if (i === 0 || values[order[i]] > values[order[i - 1]]) rank++;
    ranks[order[i]] = rank;
  }
  return ranks;
}

/** The weight at each rank, and up to it. */
class FenwickTree {
  total = 0;
  private readonly nodes: Float64Array;
  private readonly own: Float64Array;

  constructor(ranks: number) {
    this.nodes = new Float64Array(ranks + 1);
    this.own = new Float64Array(ranks + 1);
  }

  add(rank: number, weight: number): void {
    const { nodes } = this;
    this.total += weight;
    this.own[rank] += weight;
    for (let at = rank; at < nodes.length; at += at & -at) nodes[at] += weight;
  }

  /** The weight below a rank, and half that at it. */
  below(rank: number): number {
    let sum = this.own[rank] / 2;
    for (let at = rank - 1; at > 0; at &= at - 1) sum += this.nodes[at];
    return sum;
  }
}

/** NaN if there is no such pair. */
export function concordanceOf(
  { mass, starts }: Records,
  { times, from, to }: Spans,
  predictors: Float64Array,
): number {
  const ranks = ranksOf(predictors);
  const weights = mass ? mass.slice() : new Float64Array(to.length).fill(1);
  from?.forEach((first, row) => first >= to[row] && (weights[row] = 0));
  const tree = new FenwickTree(to.length);
  const { order, starts: leaving } = countingSort(to, times.length + 1);
  const entering = from && countingSort(from, times.length + 1);
  let score = 0;
  let pairs = 0;
  for (let j = times.length; j > 0; j--) {
    for (let k = entering?.starts[j] ?? 0; entering && k < entering.starts[j + 1]; k++)
      tree.add(ranks[entering.order[k]], -weights[entering.order[k]]);
    // Among those that leave together, the failures come first.
    let end = leaving[j + 1];
    for (; end > leaving[j] && order[end - 1] >= starts[ABOVE]; end--)
      tree.add(ranks[order[end - 1]], weights[order[end - 1]]);
    for (let k = leaving[j]; k < end; k++) {
      score += weights[order[k]] * tree.below(ranks[order[k]]);
      pairs += weights[order[k]] * tree.total;
    }
    for (let k = leaving[j]; k < end; k++) tree.add(ranks[order[k]], weights[order[k]]);
  }
  return score / pairs;
}
