import type { Counting } from "@incerta/core";
import { binomialLogMass, poissonLogMass } from "@incerta/core/internal";

/** A discrete family beyond the values that it lists, where its probabilities underflow. */
export interface WholeFamily {
  readonly low: number;
  readonly high: number;
  /** Called for whole numbers from `low` to `high`. */
  log2At(k: number): number;
}

/** Recognises the families of `@incerta/core` whose tails run below the smallest double. */
export function wholeFamily(pmf: object): WholeFamily | undefined {
  const { family, params } = pmf as Partial<Counting<Record<string, number>>>;
  const { trials, mean, probability: p } = params ?? {};
  const from = (low: number, high: number, logMass: (k: number) => number) => ({
    low,
    high,
    log2At: (k: number) => logMass(k) * Math.LOG2E,
  });
  if (family === "poisson" && mean > 0) return from(0, Infinity, (k) => poissonLogMass(k, mean));
  if (!(p > 0 && p < 1)) return undefined;
  if (family === "binomial")
    return from(0, trials, (k) => binomialLogMass(k, trials - k, p, 1 - p));
  if (family === "geometric")
    return from(1, Infinity, (k) => Math.log(p) + (k - 1) * Math.log1p(-p));
  return undefined;
}
