import stdlibDigamma from "@stdlib/math-base-special-digamma";
import stdlibTrigamma from "@stdlib/math-base-special-trigamma";

/**
 * The derivative of `logGamma`.
 *
 * @example
 * digamma(1); // => -0.577216
 */
export function digamma(x: number): number {
  return stdlibDigamma(x);
}

/**
 * The second derivative of `logGamma`.
 *
 * @example
 * trigamma(1); // => 1.644934
 */
export function trigamma(x: number): number {
  return stdlibTrigamma(x);
}
