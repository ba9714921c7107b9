/** The least double that has all 53 bits of precision. */
export const MIN_NORMAL = 2.2250738585072014e-308;

/** ln(1 - e^x) for x <= 0: the logarithm of one tail from that of the other. */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
}

/** ln(1 + e^x), without overflow. */
export function log1pExp(x: number): number {
  return x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x));
}

/** ln Σ e^x, without overflow or underflow. */
export function logSumExp(values: ArrayLike<number>): number {
  let top = 0;
  for (let i = 1; i < values.length; i++) if (!(values[i] <= values[top])) top = i;
  const largest = values[top] ?? -Infinity;
  if (!Number.isFinite(largest)) return largest;
  let rest = 0;
  for (let i = 0; i < values.length; i++) if (i !== top) rest += Math.exp(values[i] - largest);
  return largest + Math.log1p(rest);
}

/** a·b, where an `a` of 0 wins over an infinite or undefined `b`, as in 0 ln 0. */
export function weigh(a: number, b: number): number {
  return a === 0 ? 0 : a * b;
}

/** ln(a / b), also where the ratio leaves the range of doubles or lies very near 1. */
export function logRatio(a: number, b: number): number {
  const ratio = a / b;
  if (ratio > 0.5 && ratio < 2) return Math.log1p((a - b) / b);
  return ratio >= MIN_NORMAL && ratio < Infinity ? Math.log(ratio) : Math.log(a) - Math.log(b);
}

/** The logarithms of a probability and of its complement. */
export interface LogTails {
  readonly lower: number;
  readonly upper: number;
}

export function fromLowerTail(lower: number): LogTails {
  return { lower: Math.min(lower, 0), upper: log1mExp(Math.min(lower, 0)) };
}

export function fromUpperTail(upper: number): LogTails {
  return { lower: log1mExp(Math.min(upper, 0)), upper: Math.min(upper, 0) };
}
