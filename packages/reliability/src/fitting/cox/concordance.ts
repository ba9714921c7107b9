// Harrell's concordance (Harrell and others 1982). Each failure is paired with every unit then at risk that
// does not fail at that age. A pair scores 1 if the failure has the higher linear predictor, and ½ if the
// two are equal; the concordance is the mean score. A Fenwick tree holds the weight at risk by rank.
import { ascendingRows } from "@incerta/core/internal";
import { ABOVE } from "../../data/lifetime-data.js";
import { groupBy } from "../../data/order.js";
import type { Records } from "../../data/records.js";
import type { Spans } from "../../nonparametric/risk-table.js";

/** NaN if there is no such pair. */
export function concordanceOf(
  records: Records,
  { times, from, to }: Spans,
  predictors: Float64Array,
): number {
  const order = ascendingRows(predictors);
  const ranks = new Int32Array(order.length);
  let top = 0;
  for (let i = 0; i < order.length; i++) {
    if (i === 0 || predictors[order[i]] > predictors[order[i - 1]]) top++;
    ranks[order[i]] = top;
  }
  const weightOf = (row: number) => (to[row] > (from?.[row] ?? 0) ? (records.mass?.[row] ?? 1) : 0);
  const tree = new Float64Array(top + 1);
  function add(row: number, sign: number): void {
    const weight = sign * weightOf(row);
    for (let at = ranks[row]; at < tree.length; at += at & -at) tree[at] += weight;
  }
  function upTo(rank: number): number {
    let sum = 0;
    for (let at = rank; at > 0; at -= at & -at) sum += tree[at];
    return sum;
  }
  const leaving = groupBy(to, times.length + 1);
  const entering = from && groupBy(from, times.length + 1);
  const failures = records.starts[ABOVE];
  let [score, pairs] = [0, 0];
  for (let j = times.length; j > 0; j--) {
    if (entering)
      for (let k = entering.starts[j]; k < entering.starts[j + 1]; k++) add(entering.order[k], -1);
    // Among those that leave together, the failures come first.
    const first = leaving.starts[j];
    let end = leaving.starts[j + 1];
    while (end > first && leaving.order[end - 1] >= failures) add(leaving.order[--end], 1);
    const atRisk = upTo(top);
    for (let k = first; k < end; k++) {
      const row = leaving.order[k];
      score += (weightOf(row) * (upTo(ranks[row] - 1) + upTo(ranks[row]))) / 2;
      pairs += weightOf(row) * atRisk;
    }
    for (let k = first; k < end; k++) add(leaving.order[k], 1);
  }
  return score / pairs;
}
