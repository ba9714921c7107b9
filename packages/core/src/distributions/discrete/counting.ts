// What the families on whole numbers share. Each gives its mass function and tails, and the quantiles
// follow by doubling and bisection from the normal approximation.
import { requireNumber } from "../../errors/guards.js";
import { oneByOne, tabledAfter } from "../../random/samplers.js";
import { requireWithinLimit } from "../../errors/limits.js";
import { byGuideTable } from "../../random/guide-table.js";
import { cumulativeSums, firstWhere } from "../../numerics/sums.js";
import { normalQuantile } from "../../special/error-function.js";
import { lazy, STEP_SLACK, type UnivariateLaw } from "../univariate/build.js";
import { formatParams, printable } from "../../values/print.js";
import { formatEntries } from "./format.js";
import { weightedMoments } from "./steps.js";
import { stepwise, type Discrete } from "./stepwise.js";
import type { PmfBase } from "./types.js";

/**
 * A member of a discrete family. Its probabilities, tails and quantiles come from formulas. Where
 * its values have no end, `entries` and `support` list those with a probability of 1e-20 or more.
 */
export interface Counting<Params> extends PmfBase<number>, Discrete {
  /** The name of the function that made it. */
  readonly family: string;
  /** What that function was given. */
  readonly params: Readonly<Params>;
  /** The natural logarithm of `p`. It stays accurate where `p` underflows to 0. */
  logP(value: number): number;
  /** @throws LimitError if there are more than `maxEntries` (default 2^26). */
  entries(options?: { readonly maxEntries?: number }): [number, number][];
}

/** A law on the whole numbers from `low` to `high`, with one peak. */
export interface CountingDefinition extends Pick<
  UnivariateLaw,
  "mean" | "variance" | "skewness" | "kurtosis" | "draw"
> {
  readonly low: number;
  readonly high: number;
  /** A most likely value. */
  readonly mode: number;
  /** Called from `low` to `high`. */
  mass(k: number): number;
  /** In nats. Needed where it has a closed form, or the shape is not near the normal once it is wide. */
  entropy?(): number;
  /** Needed where `mass` can underflow. */
  logMass?(k: number): number;
  /** Like `sf`, called from `low` to `high - 1`. */
  cdf(k: number): number;
  sf(k: number): number;
}

const LEAST_LISTED = 1e-20;
/** A distribution with a larger standard deviation gets no table to draw from. */
const WIDEST_TABLED = 2 ** 14;

/** The unchecked parts of a discrete family's member. Its `logMass` takes any number. */
export type CountLaw = Required<
  Pick<CountingDefinition, "low" | "high" | "mode" | "logMass" | "draw">
> & {
  /** The entropy in nats, where it is known without listing the values. */
  entropy(): number | undefined;
};

const COUNT_LAW = /* @__PURE__ */ Symbol.for("incerta.countLaw");

/** Those parts, or nothing for any other distribution. */
export const countLawOf = (distribution: unknown): CountLaw | undefined =>
  (Object(distribution) as { [COUNT_LAW]?: CountLaw })[COUNT_LAW];

const MOST_REMEMBERED = 2 ** 14;

/** Arrays of counts, and the searches for their quantiles, come back to the same few whole numbers. */
function remembered(f: (k: number) => number): (k: number) => number {
  let known: Map<number, number> | undefined;
  return (k) => {
    let value = (known ??= new Map()).get(k);
    if (value === undefined) {
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(k, (value = f(k)));
    }
    return value;
  };
}

export function counting<Params extends object>(
  family: string,
  params: Params,
  definition: CountingDefinition,
): Counting<Params> {
  const { low, high, mode } = definition;
  const takes = (k: number) => Number.isInteger(k) && k >= low && k <= high;
  const mass = (k: number) => (takes(k) ? (low === high ? 1 : definition.mass(k)) : 0);
  const logMass = (k: number) =>
    definition.logMass && takes(k) && low < high ? definition.logMass(k) : Math.log(mass(k));
  const [cdfAt, sfAt] = [definition.cdf, definition.sf].map(remembered);
  const cdf = (x: number) => (x < low ? 0 : x >= high ? 1 : cdfAt(Math.floor(x)));
  const sf = (x: number) => (x < low ? 1 : x >= high ? 0 : sfAt(Math.floor(x)));
  const std = Math.sqrt(definition.variance());

  /** The first value from `from` at which `holds` is true, or one past the last. */
  function first(from: number, holds: (k: number) => boolean): number {
    let reach = 1;
    while (from + reach <= high && !holds(from + reach)) reach *= 2;
    if (from + reach > Number.MAX_SAFE_INTEGER && high === Infinity) {
      throw new RangeError(
        `${family}: the answer lies beyond 2^53, where doubles skip whole numbers.`,
      );
    }
    return firstWhere(from, Math.min(from + reach, high + 1), holds);
  }
  /** The first value of all at which `holds` is true, sought from z standard deviations above the mean. */
  function firstNear(z: number, holds: (k: number) => boolean): number {
    const guess = Math.min(high, Math.floor(definition.mean() + z * std));
    let from = guess > low && guess < 2 ** 50 ? guess : low;
    for (let step = 1; from > low && holds(from); step *= 2) from = Math.max(low, from - step);
    return first(from, holds);
  }
  // A value is reached when the tail that was asked about says so, or the smaller one does within
  // rounding: only that has all its digits, and 1 - p has an absolute error.
  const spare = (rest: number) => rest * STEP_SLACK + Math.min(STEP_SLACK / 10, rest * 1e-3);
  function quantile(p: number): number {
    if (p <= 0.5) return firstNear(normalQuantile(p), (k) => cdf(k) >= p * (1 - STEP_SLACK));
    return p === 1
      ? high
      : firstNear(normalQuantile(p), (k) => cdf(k) >= p || sf(k) <= 1 - p + spare(1 - p));
  }
  function inverseSf(p: number): number {
    if (p > 0.5)
      return firstNear(-normalQuantile(p), (k) => sf(k) <= p || cdf(k) >= 1 - p - spare(1 - p));
    return p === 0 ? high : firstNear(-normalQuantile(p), (k) => sf(k) <= p * (1 + STEP_SLACK));
  }

  /** The run of values around the peak whose probability is at least `least`. */
  function run(least: number, maxEntries?: number): number[] {
    const from = firstWhere(low, mode, (k) => mass(k) >= least);
    const length = first(mode, (k) => mass(k) < least) - from;
    requireWithinLimit(family, "entries", length, "maxEntries", maxEntries);
    return Array.from({ length }, (_, i) => from + i);
  }
  const listed = (maxEntries?: number) =>
    run(high === Infinity ? LEAST_LISTED : Number.MIN_VALUE, maxEntries);
  const entries: Counting<Params>["entries"] = (options) =>
    listed(options?.maxEntries).map((k) => [k, mass(k)]);

  function moment(order: number, central: boolean): number {
    const [mean, variance] = [definition.mean(), definition.variance()];
    if (variance === 0) return central ? 0 : mean ** order;
    if (order > 4) {
      const values = run(1e-300);
      return weightedMoments(values, values.map(mass), 1).moment(order, central);
    }
    const [third, fourth] = [
      definition.skewness() * variance ** 1.5,
      definition.kurtosis() * variance ** 2,
    ];
    if (central) return [0, variance, third, fourth][order - 1];
    return [
      mean,
      variance + mean ** 2,
      third + 3 * mean * variance + mean ** 3,
      fourth + 4 * mean * third + 6 * mean ** 2 * variance + mean ** 4,
    ][order - 1];
  }

  /** A wide sum of counts has the normal's entropy less skewness² / 12, with an error of order 1 / variance². */
  const nearNormal = () =>
    definition.variance() > 1e7
      ? Math.log(2 * Math.PI * Math.E * definition.variance()) / 2 - definition.skewness() ** 2 / 12
      : undefined;
  const entropy = low === high ? () => 0 : (definition.entropy ?? nearNormal);
  const title = () => `${family}(${formatParams(params)})`;
  const shape = (f: () => number) => () => (low === high ? NaN : f());
  const { mean, variance, draw } = definition;
  // The table leaves out values that a uniform's 52 bits could not choose. It spans some 20 standard
  // deviations, and an entry costs about as much as a draw.
  const guided = lazy(() => {
    const values = Float64Array.from(run(LEAST_LISTED));
    return byGuideTable(cumulativeSums(values.map(mass)), values);
  });
  const head = std <= WIDEST_TABLED ? 256 + Math.ceil(20 * std) : Infinity;
  const law = {
    cdf,
    sf,
    quantile,
    inverseSf,
    mean,
    variance,
    moment,
    draw,
    sampler: tabledAfter(head, oneByOne(draw), guided),
  };
  return printable<Counting<Params>>(
    {
      ...stepwise(
        { ...law, skewness: shape(definition.skewness), kurtosis: shape(definition.kurtosis) },
        () => entries().map(([value, probability]) => ({ value, probability })),
        family,
        () => params,
        title,
      ),
      ...{ [COUNT_LAW]: { low, high, mode, logMass, draw, entropy } satisfies CountLaw },
      family,
      params: Object.freeze(params),
      p: (value) => mass(requireNumber("p", "the value", value)),
      logP: (value) => logMass(requireNumber("logP", "the value", value)),
      entries,
      support: () => listed(),
      modes: () => run(mass(mode) * (1 - STEP_SLACK)),
      format: (options) => formatEntries(entries(), options),
    },
    title,
  );
}
