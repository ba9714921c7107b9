// The weighted empirical distribution of a column: its distinct values (levels) in order, each with its total weight.
// The column is sorted once, and each set of weights then costs O(n). Quantiles and trimmed means are read from it.
import { ascendingRows, between, inOrder } from "@incerta/core/internal";

/** A column's distinct values in ascending order, and the weight that rows put on each. */
export interface Levels {
  readonly values: Float64Array;
  /** The level of each row. */
  readonly codes: Int32Array;
  /** The total weight on each level. The array is used again by the next call. */
  totals(weights: Float64Array): Float64Array;
}

/** Adds up weights by code, into `totals`. */
export function tally(
  codes: Int32Array,
  weights: Float64Array,
  totals: Float64Array,
): Float64Array {
  totals.fill(0);
  for (let row = 0; row < codes.length; row++) totals[codes[row]] += weights[row];
  return totals;
}

const sortedColumns = /* @__PURE__ */ new WeakMap<
  Float64Array,
  { order: Int32Array; sorted: Float64Array }
>();

/** A column's rows, ties in their given order, and its values, both ascending. All its statistics get the same arrays. */
export function sortedOf(column: Float64Array): { order: Int32Array; sorted: Float64Array } {
  if (!sortedColumns.has(column)) {
    const order = ascendingRows(column);
    sortedColumns.set(column, { order, sorted: inOrder(column, order) });
  }
  return sortedColumns.get(column)!;
}

export function levelsOf(column: Float64Array): Levels {
  const { order, sorted } = sortedOf(column);
  const distinct = new Float64Array(sorted.length);
  const codes = new Int32Array(sorted.length);
  let size = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (i === 0 || sorted[i] !== sorted[i - 1]) distinct[size++] = sorted[i];
    codes[order[i]] = size - 1;
  }
  const totals = new Float64Array(size);
  return {
    values: distinct.subarray(0, size),
    codes,
    // Without ties there is nothing to add up.
    totals: (weights) =>
      size < codes.length ? tally(codes, weights, totals) : inOrder(weights, order, totals),
  };
}

/** The first level at which the cumulative weight reaches `target`, or else the last, and the weight below that level. */
function reach(weights: Float64Array, target: number): { level: number; below: number } {
  let level = 0;
  let below = 0;
  for (; level + 4 < weights.length; level += 4) {
    const next =
      below + (weights[level] + weights[level + 1] + (weights[level + 2] + weights[level + 3]));
    if (next >= target) break;
    below = next;
  }
  while (level + 1 < weights.length && below + weights[level] < target) below += weights[level++];
  return { level, below };
}

/** A cumulative weight within this share of the total from p counts as equal to p. The difference is rounding. */
export const WEIGHT_TOLERANCE = 1e-12;

/** The least value whose cumulative weight reaches p; if `averaged` and exactly, midway to the next. */
export function stepQuantile(
  values: Float64Array,
  weights: Float64Array,
  total: number,
  p: number,
  averaged: boolean,
): number {
  const tolerance = WEIGHT_TOLERANCE * total;
  let last = values.length - 1;
  while (last > 0 && !(weights[last] > 0)) last--;
  if (p === 1) return values[last];
  const { level, below } = reach(weights, p * total - tolerance);
  let cumulative = below;
  for (let i = level; i < last; i++) {
    cumulative += weights[i];
    if (cumulative < p * total - tolerance || !(weights[i] > 0)) continue;
    if (!averaged || p === 0 || cumulative > p * total + tolerance) return values[i];
    let next = i + 1;
    while (!(weights[next] > 0)) next++;
    return between(values[i], values[next], 0.5);
  }
  return values[last];
}

/** The mean of the quantile function between two cumulative weights: a trimmed mean. */
export function sliceMean(
  values: Float64Array,
  weights: Float64Array,
  from: number,
  to: number,
): number {
  let { level, below } = reach(weights, from);
  while (level + 1 < values.length && below + weights[level] <= from) below += weights[level++];
  return meanFrom(values.subarray(level), weights.subarray(level), to - below, to - from);
}

/**
 * The mean of the last `width` of the first `weight`, where what lies before that is all on the first level. Offsets
 * from that level keep the digits of a small spread, and give equal values back exactly.
 */
function meanFrom(
  values: Float64Array,
  weights: Float64Array,
  weight: number,
  width: number,
): number {
  const origin = values[0];
  const scale = 1 / width;
  let left = weight;
  let offset = 0;
  let i = 0;
  for (const end = values.length - 1; i < end; i += 2) {
    const a = weights[i];
    const b = weights[i + 1];
    if (a + b >= left) break;
    left -= a + b;
    offset += a * scale * (values[i] - origin) + b * scale * (values[i + 1] - origin);
  }
  for (; i < values.length && left > 0; left -= weights[i++])
    offset += Math.min(weights[i], left) * scale * (values[i] - origin);
  return origin + offset;
}
