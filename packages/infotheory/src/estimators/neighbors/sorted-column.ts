// A column of measurements, sorted and standardised as (x - median) / sd, for the nearest-neighbour estimators.
// In sorted order, a value's neighbours lie next to it, and those within a radius are counted by binary search.
import { normal, type RandomStream } from "@incerta/core";
import { ascendingRows, inOrder, sumOver } from "@incerta/core/internal";

export interface SortedColumn {
  /** The values in ascending order, about their median and in units of `scale`. */
  readonly sorted: Float64Array;
  /** The row of each. */
  readonly rows: Int32Array;
  /** The standard deviation of the column. 0 if it is constant. */
  readonly scale: number;
}

export function standardized(values: Float64Array): SortedColumn {
  const rows = ascendingRows(values);
  const sorted = inOrder(values, rows);
  const size = sorted.length;
  // Values are halved, and then divided by the range, so that no difference or square overflows.
  const centre = sorted[size >> 1] / 2;
  const halfRange = sorted[size - 1] / 2 - sorted[0] / 2;
  if (halfRange === 0) return { sorted: sorted.fill(0), rows, scale: 0 };
  for (let i = 0; i < size; i++) sorted[i] = (sorted[i] / 2 - centre) / halfRange;
  const mean = sumOver(size, (i) => sorted[i]) / size;
  const deviation = Math.sqrt(sumOver(size, (i) => (sorted[i] - mean) ** 2) / size);
  for (let i = 0; i < size; i++) sorted[i] /= deviation;
  return { sorted, rows, scale: 2 * deviation * halfRange };
}

/**
 * Moves each value at random, within a width that follows from the gap to the nearest other value.
 * Noise in proportion to the standard deviation would swamp most of a column that has a far outlier.
 */
export function jittered(
  { sorted, rows, scale }: SortedColumn,
  random: RandomStream,
  widthOf: (gap: number, isTied: boolean) => number,
): SortedColumn {
  const size = sorted.length;
  const moved = new Float64Array(size);
  for (let start = 0, end = 0; start < size; start = end) {
    const value = sorted[start];
    while (end < size && sorted[end] === value) end++;
    const below = start > 0 ? value - sorted[start - 1] : Infinity;
    const above = end < size ? sorted[end] - value : Infinity;
    const isTied = end - start > 1;
    // Ties must move by more than rounding, however near the next value is.
    const least = isTied ? 1e-9 * Math.abs(value) : 0;
    const width = Math.max(widthOf(Math.min(below, above, 1e3), isTied), least);
    for (let i = start; i < end; i++) moved[i] = value + width * (random.uniform() - 0.5);
  }
  if (moved.every((value, i) => i === 0 || moved[i - 1] <= value))
    return { sorted: moved, rows, scale };
  const order = ascendingRows(moved);
  return { sorted: inOrder(moved, order), rows: order.map((i) => rows[i]), scale };
}

/** Whether the standard deviation is over twice the interquartile range of the different values. */
export function hasLongTail({ sorted, scale }: SortedColumn): boolean {
  if (scale === 0) return false;
  const distinct = sorted.filter((value, i) => i === 0 || value !== sorted[i - 1]);
  const quarter = distinct.length >> 2;
  return distinct[distinct.length - 1 - quarter] - distinct[quarter] < 0.5;
}

/**
 * Replaces the values by a sorted normal sample of the same ranks. A monotone change keeps the mutual information.
 * The usual expected scores are evenly spaced, and would bias an estimator that assumes random gaps.
 */
export function normalScores(column: SortedColumn, random: RandomStream): SortedColumn {
  const scores = normal({}).sample({ size: column.rows.length, seed: () => random.uniform() });
  return { ...column, sorted: inOrder(scores) };
}

/** The distance from `sorted[at]` to its k-th nearest neighbour. */
export function kthDistance(sorted: Float64Array, at: number, k: number): number {
  let left = at - 1;
  let right = at + 1;
  let radius = 0;
  for (let found = 0; found < k; found++) {
    const below = left >= 0 ? sorted[at] - sorted[left] : Infinity;
    const above = right < sorted.length ? sorted[right] - sorted[at] : Infinity;
    radius = Math.min(below, above);
    if (below < above) left--;
    else right++;
  }
  return radius;
}

/** How many of the `available` values on one side of `at` lie nearer than `radius`, by galloping search. */
function nearerOnSide(
  sorted: Float64Array,
  at: number,
  radius: number,
  side: number,
  available: number,
) {
  const centre = sorted[at];
  let step = 16;
  while (step <= available && Math.abs(sorted[at + side * step] - centre) < radius) step <<= 2;
  let count = 0;
  for (step >>= 1; step > 0; step >>= 1) {
    const next = Math.min(count + step, available);
    // The same as `if (nearer) count = next`, but without a branch, which the processor would often mispredict.
    count += (next - count) & -Number(Math.abs(sorted[at + side * next] - centre) < radius);
  }
  return count;
}

/** How many other values lie nearer to `sorted[at]` than `radius`. */
export function countNearer(sorted: Float64Array, at: number, radius: number): number {
  return (
    nearerOnSide(sorted, at, radius, -1, at) +
    nearerOnSide(sorted, at, radius, 1, sorted.length - 1 - at)
  );
}
