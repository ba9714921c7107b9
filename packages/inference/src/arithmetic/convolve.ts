import { SCALE_BITS, shrink, tidy } from "./wide.js";

/** Terms this many bits below the largest of a sum cannot change it. */
const NEGLIGIBLE_BITS = 72;

/** The binary logarithms of a vector, if they are finite and concave. */
function concaveLogs(pairs: Float64Array): Float64Array | undefined {
  const logs = new Float64Array(pairs.length / 2);
  for (let i = 0; i < logs.length; i++) {
    if (pairs[2 * i] === 0) return undefined;
    logs[i] = Math.log2(pairs[2 * i]) + SCALE_BITS * pairs[2 * i + 1];
    if (i > 1 && logs[i] - 2 * logs[i - 1] + logs[i - 2] > 1e-9) return undefined;
  }
  return logs;
}

/**
 * Convolves log-concave vectors of (mantissa, scale) pairs, such as sums of dice and coins. The
 * terms of each entry rise to one peak, so only those near it are added, and yet the furthest tail
 * keeps all its digits. Gives nothing for other vectors.
 */
export function convolveLogConcave(a: Float64Array, b: Float64Array): Float64Array | undefined {
  const logA = concaveLogs(a);
  const logB = logA && concaveLogs(b);
  if (!logA || !logB) return undefined;
  const size = logA.length + logB.length - 1;
  const result = new Float64Array(2 * size);
  let [peak, from, to] = [0, 0, 0];
  for (let k = 0; k < size; k++) {
    const first = Math.max(0, k - logB.length + 1);
    const last = Math.min(k, logA.length - 1);
    const term = (i: number) => logA[i] + logB[k - i];
    peak = Math.max(peak, first);
    while (peak < last && term(peak + 1) >= term(peak)) peak++;
    const floor = term(peak) - NEGLIGIBLE_BITS;
    from = Math.max(from, first);
    while (from > first && term(from - 1) >= floor) from--;
    while (term(from) < floor) from++;
    to = Math.max(to, peak);
    while (to < last && term(to + 1) >= floor) to++;

    const scale = a[2 * peak + 1] + b[2 * (k - peak) + 1];
    let sum = 0;
    for (let i = 2 * from, j = 2 * (k - from), end = 2 * to; i <= end; i += 2, j -= 2) {
      const steps = scale - a[i + 1] - b[j + 1];
      const product = a[i] * b[j];
      sum += steps === 0 ? product : steps > 0 ? product * shrink(steps) : product / shrink(-steps);
    }
    result[2 * k] = sum;
    result[2 * k + 1] = scale;
  }
  return tidy(result);
}
