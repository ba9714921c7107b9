import type { Counting } from "@incerta/core";

/** A discrete family beyond the values that it lists, where its probabilities underflow. */
export interface WholeFamily {
  readonly low: number;
  readonly high: number;
  /** Called for whole numbers from `low` to `high`. */
  log2At(k: number): number;
}

/** Recognises a discrete family by its log-probabilities. */
export function wholeFamily(pmf: object): WholeFamily | undefined {
  const { logP, quantile } = pmf as Partial<Counting<object>>;
  if (!logP || !quantile) return undefined;
  return { low: quantile(0), high: quantile(1), log2At: (k) => logP(k) * Math.LOG2E };
}
