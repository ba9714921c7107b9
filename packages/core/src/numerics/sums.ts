/** Running totals with Neumaier's compensation, so that each is right to its last digit or two. */
export function cumulativeSums(values: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(values.length);
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const next = sum + values[i];
    lost += Math.abs(sum) >= Math.abs(values[i]) ? sum - next + values[i] : values[i] - next + sum;
    sum = next;
    totals[i] = Number.isFinite(sum) ? sum + lost : sum;
  }
  return totals;
}

/** Σ term(i) for i below `length`, summed in halves so that rounding grows only as log(length). */
export function sumOver(length: number, term: (index: number) => number, from = 0): number {
  if (length > 128) {
    const half = Math.floor(length / 2);
    return sumOver(half, term, from) + sumOver(length - half, term, from + half);
  }
  let sum = 0;
  for (let i = from; i < from + length; i++) sum += term(i);
  return sum;
}

/** The first whole number in [low, high) at which `holds` is true, or `high`. It must stay true. */
export function firstWhere(low: number, high: number, holds: (index: number) => boolean): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many ascending values are below x, or with `orEqual` at most x. It calls no function, unlike `firstWhere`. */
export function countBelow(sorted: ArrayLike<number>, x: number, orEqual = false): number {
  let count = 0;
  for (let left = sorted.length; left > 0; left >>>= 1) {
    const value = sorted[count + (left >>> 1)];
    // Arithmetic in place of a branch, which scattered x would mispredict half of the time.
    count += ((left + 1) >>> 1) * Number(orEqual ? value <= x : value < x);
  }
  return count;
}
