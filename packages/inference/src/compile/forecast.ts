// Refusals that come before the work, where a function would have more values than there is room for.
import { requireHeapRoom } from "../arithmetic/limits.js";
import { Outcomes } from "../graph/outcomes.js";
import type { Axis, Model } from "./model.js";

/** Fewer calls than this are made sooner than sampled. */
const MANY_CALLS = 2 ** 18;
const LEAST_SAMPLES = 2 ** 14;

const requireValues = (model: Model, count: number, each: number) =>
  requireHeapRoom(
    "distinct values in one variable",
    Math.min(count, 1e300),
    each,
    model.maxEntries,
  );

/**
 * Samples a function that is about to be called `calls` times. How seldom its values come twice
 * bounds their number from below (Chao's estimator, here less three standard errors).
 */
export function probeValues(model: Model, calls: number, valueAt: (call: number) => unknown): void {
  if (calls < MANY_CALLS) return;
  const outcomes = new Outcomes();
  const samples = Math.min(MANY_CALLS, Math.max(LEAST_SAMPLES, Math.floor(calls / 512)));
  const seen = new Int32Array(samples);
  for (let i = 1; i <= samples; i++) {
    let mixed = Math.imul(i, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    seen[outcomes.add(valueAt(Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * calls)))]++;
  }
  const [once, twice] = [1, 2].map((times) => seen.filter((count) => count === times).length);
  const least = (once * once) / (2 * (twice + 3 * Math.sqrt(twice) + 3));
  requireValues(model, Math.min(calls, least), outcomes.room / outcomes.values.length);
}

/** Counts the steps over which the values have multiplied, and refuses a chain where that bodes ill. */
export function growthOf(model: Model, outcomes: Outcomes, from: readonly Axis[]): number {
  const { length } = outcomes.values;
  if (length < 64 || from.length === 0) return 0;
  const largest = from.reduce((a, b) => (a.size >= b.size ? a : b));
  const ratio = length / largest.size;
  if (ratio < 1.3) return 0;
  const large = Math.max(model.maxEntries, 2 ** 26) / 32;
  // A step before the values are many, only a forecast that is far over the limit counts.
  const early = outcomes.room <= large;
  if (!early || (largest.growth > 0 && outcomes.room * ratio > large)) {
    const ahead = model.drawsAhead();
    const foreseen = Math.ceil(length * ratio ** (ahead - 3));
    if (ahead >= (largest.growth > 0 ? 4 : 12) && !(early && foreseen < 1e15))
      requireValues(model, foreseen, outcomes.room / length);
  }
  return largest.growth + 1;
}
