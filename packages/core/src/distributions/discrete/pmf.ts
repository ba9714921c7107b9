import { requireNonNegative, show } from "../../errors/guards.js";
import { cumulativeSums, sumOver } from "../../numerics/sums.js";
import { byGuideTable } from "../../random/guide-table.js";
import { seededSample, type SampleOptions } from "../../random/sample.js";
import { lazy } from "../univariate/build.js";
import { isPlainRecord, sortEntries, ValueIndex } from "../../values/identity.js";
import { printable } from "../../values/print.js";
import { formatEntries } from "./format.js";
import { weightedSteps } from "./stepwise.js";
import type { Pmf, PmfBase } from "./types.js";

/** A `Pmf` from distinct values with positive weights of any total. */
export function pmfFromDistinct<T>(weighted: readonly (readonly [T, number])[]): Pmf<T> {
  const sorted = sortEntries(weighted);
  const values = sorted.map(([value]) => value);
  const weights = new Float64Array(sorted.map(([, weight]) => weight));
  const total = sumOver(weights.length, (i) => weights[i]);
  const index = lazy(() => {
    const made = new ValueIndex<T>();
    for (const value of values) made.add(value);
    return made;
  });
  const entries = () => values.map((value, i): [T, number] => [value, weights[i] / total]);
  const base: PmfBase<T> = {
    p: (value) => (weights[index().find(value)] ?? 0) / total,
    entries,
    support: () => [...values],
    modes() {
      const highest = weights.reduce((a, b) => Math.max(a, b));
      return values.filter((_, i) => weights[i] >= highest * (1 - 1e-12));
    },
    format: (options) => formatEntries(entries(), options),
  };

  const drawPlaces = lazy(() => byGuideTable(cumulativeSums(weights)));
  const sample = (options: SampleOptions) =>
    seededSample(options, (random, size) => {
      const places = new Float64Array(size);
      drawPlaces()(random)(places);
      const drawn = new Array<T>(size);
      for (let i = 0; i < size; i++) drawn[i] = values[places[i]];
      return drawn;
    });
  const numeric = values.every((value) => typeof value === "number" && !Number.isNaN(value));
  const rest = numeric
    ? weightedSteps(values as number[], weights, "pmf", () => `pmf of ${values.length} values`)
    : { sample };
  return printable({ ...base, ...rest }, () => base.format()) as unknown as Pmf<T>;
}

/**
 * A distribution from values and their weights: pairs, a `Map`, or a record keyed by text. Weights
 * are scaled to sum to 1, and those of equal values add.
 *
 * @throws RangeError if a weight is negative, or all are 0.
 * @example
 * pmf([[1, 3], [2, 1]]).mean(); // => 1.25
 * pmf({ rain: 1, sun: 4 }).p("rain"); // => 0.2
 */
export function pmf<T>(weights: Iterable<readonly [T, number]>): Pmf<T>;
export function pmf<T extends string>(weights: Readonly<Record<T, number>>): Pmf<T>;
export function pmf(
  weights: Iterable<readonly [unknown, number]> | Record<string, number>,
): PmfBase<unknown> {
  const pairs: unknown =
    isPlainRecord(weights) && !(Symbol.iterator in weights) ? Object.entries(weights) : weights;
  if (typeof pairs !== "object" || pairs === null || !(Symbol.iterator in pairs)) {
    throw new TypeError(
      `pmf: expected [value, weight] pairs, a Map or a record, got ${show(weights)}.`,
    );
  }
  const index = new ValueIndex<unknown>();
  const totals: number[] = [];
  for (const pair of pairs as Iterable<unknown>) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new TypeError(`pmf: each entry must be a [value, weight] pair, got ${show(pair)}.`);
    }
    if (Number.isNaN(pair[0])) throw new RangeError("pmf: NaN cannot be a value.");
    if (requireNonNegative("pmf", `the weight of ${show(pair[0])}`, pair[1]) === 0) continue;
    const at = index.add(pair[0]);
    totals[at] = (totals[at] ?? 0) + pair[1];
  }
  const total = totals.reduce((a, b) => a + b, 0);
  if (!(total > 0 && total < Infinity)) {
    throw new RangeError(`pmf: the weights must have a finite sum above 0, got ${total}.`);
  }
  return pmfFromDistinct(index.values.map((value, i) => [value, totals[i]]));
}
