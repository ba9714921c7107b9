// The operators, models of failure and random deviates of Open-PSA's expressions.
import { normal, type RandomStream } from "@incerta/core";
import { drawBeta, drawGamma, lazy } from "@incerta/core/internal";

export interface Operator {
  /** The fewest arguments and the most. */
  readonly takes: readonly [number, number];
  /** Of a deviate, its mean. It is NaN for arguments out of range. */
  value(args: number[]): number;
  draw?(args: number[], random: RandomStream): number;
}

const fixed = (count: number, f: (...args: number[]) => number | boolean): Operator => ({
  takes: [count, count],
  value: (args) => Number(f(...args)),
});
const folded = (f: (a: number, b: number) => number | boolean): Operator => ({
  takes: [1, Infinity],
  value: (args) => args.reduce((a, b) => Number(f(a, b))),
});
const when = (valid: boolean, value: number) => (valid ? value : NaN);
const deviate = (
  mean: (a: number, b: number) => number,
  draw: (random: RandomStream, a: number, b: number) => number,
): Operator => ({
  ...fixed(2, mean),
  draw: ([a, b], random) => (Number.isNaN(mean(a, b)) ? NaN : draw(random, a, b)),
});

/** 1 − exp(−x). */
const failsBy = (exposure: number) => 0 - Math.expm1(-exposure);

/** A part that fails at the rate λ, is repaired at the rate μ, and starts failed with the probability γ. */
function repairable(gamma: number, lambda: number, mu: number, time: number): number {
  const rate = lambda + mu;
  const settled = rate > 0 ? (lambda / rate) * failsBy(rate * time) : 0;
  return when(
    gamma >= 0 && gamma <= 1 && lambda >= 0 && mu >= 0,
    settled + gamma * Math.exp(-rate * time),
  );
}

/**
 * A part that fails unseen at the rate λ, is tested at θ, θ + τ, ..., and is then repaired at the rate μ. A time s
 * after a test that found it failed with the probability q, it is failed with the probability
 *
 *   1 − (1 − q) exp(−λs) − q μ (exp(−λs) − exp(−μs)) / (μ − λ)  =  a(s) + q b(s).
 */
function periodicTest(
  lambda: number,
  mu: number,
  period: number,
  first: number,
  time: number,
): number {
  if (!(lambda >= 0 && mu >= 0 && period > 0 && first >= 0)) return NaN;
  if (time <= first) return failsBy(lambda * time);
  const a = (s: number) => failsBy(lambda * s);
  function b(s: number): number {
    if (mu === Infinity) return 0;
    const gap = Math.abs(mu - lambda);
    const spread = Math.exp(-Math.min(mu, lambda) * s) * (gap > 0 ? failsBy(gap * s) / gap : s);
    return Math.exp(-mu * s) - lambda * spread;
  }
  // At a test's instant it is the value just before. Over whole periods q follows a geometric series.
  const periods = Math.max(0, Math.ceil((time * (1 - 4 * Number.EPSILON) - first) / period) - 1);
  const ratio = b(period);
  const series = ratio === 1 ? periods : (1 - ratio ** periods) / (1 - ratio);
  const found = a(period) * series + ratio ** periods * a(first);
  const since = time - first - periods * period;
  return a(since) + found * b(since);
}

/** μ and σ, from themselves or from the mean, the error factor and its one-sided level. */
function lognormalOf(args: number[]): [number, number] {
  const [mean, factor, level] = args;
  if (args.length === 2) return [mean, when(factor >= 0, factor)];
  if (!(mean > 0 && factor >= 1 && level > 0.5 && level < 1)) return [NaN, NaN];
  const sigma = Math.log(factor) / standardNormal().quantile(level);
  return [Math.log(mean) - sigma ** 2 / 2, sigma];
}
const standardNormal = /* @__PURE__ */ lazy(() => normal({ mean: 0, sd: 1 }));

const FUNCTIONS = [
  "abs",
  "acos",
  "asin",
  "atan",
  "cos",
  "sin",
  "tan",
  "cosh",
  "sinh",
  "tanh",
  "exp",
  "log",
  "log10",
  "sqrt",
  "ceil",
  "floor",
] as const;

/** By the element's name, in small letters. */
export const operators = /* @__PURE__ */ lazy(
  () =>
    new Map<string, Operator>(
      Object.entries({
        ...Object.fromEntries(FUNCTIONS.map((name) => [name, fixed(1, Math[name])])),
        pi: fixed(0, () => Math.PI),
        neg: fixed(1, (x) => -x),
        add: folded((a, b) => a + b),
        sub: folded((a, b) => a - b),
        mul: folded((a, b) => a * b),
        div: folded((a, b) => a / b),
        min: folded(Math.min),
        max: folded(Math.max),
        mean: { takes: [1, Infinity], value: (args) => args.reduce((a, b) => a + b) / args.length },
        mod: fixed(2, (a, b) => a % b),
        pow: fixed(2, Math.pow),
        not: fixed(1, (x) => x === 0),
        and: folded((a, b) => a !== 0 && b !== 0),
        or: folded((a, b) => a !== 0 || b !== 0),
        eq: fixed(2, (a, b) => a === b),
        df: fixed(2, (a, b) => a !== b),
        lt: fixed(2, (a, b) => a < b),
        gt: fixed(2, (a, b) => a > b),
        leq: fixed(2, (a, b) => a <= b),
        geq: fixed(2, (a, b) => a >= b),
        ite: fixed(3, (test, yes, no) => (test !== 0 ? yes : no)),
        // Its arguments are each case's test and value, and then the default.
        switch: {
          takes: [1, Infinity],
          value: (args) =>
            args.find((_, i) => i === args.length - 1 || (i % 2 === 1 && args[i - 1] !== 0))!,
        },

        exponential: fixed(2, (lambda, time) => failsBy(lambda * time)),
        weibull: fixed(4, (scale, shape, start, time) =>
          when(scale > 0 && shape > 0, failsBy((Math.max(0, time - start) / scale) ** shape)),
        ),
        glm: fixed(4, repairable),
        "periodic-test": {
          takes: [4, 5],
          value([lambda, ...rest]) {
            const [mu, period, first, time] = rest.length === 4 ? rest : [Infinity, ...rest];
            return periodicTest(lambda, mu, period, first, time);
          },
        },

        "uniform-deviate": deviate(
          (low, high) => when(low <= high, (low + high) / 2),
          (random, low, high) => low + (high - low) * random.uniform(),
        ),
        "normal-deviate": deviate(
          (mean, sigma) => when(sigma >= 0, mean),
          (random, mean, sigma) => mean + sigma * random.normal(),
        ),
        "gamma-deviate": deviate(
          (shape, scale) => when(shape > 0 && shape < Infinity && scale > 0, shape * scale),
          (random, shape, scale) => scale * drawGamma(random, shape),
        ),
        "beta-deviate": deviate(
          (a, b) => when(a > 0 && b > 0 && a + b < Infinity, a / (a + b)),
          drawBeta,
        ),
        "lognormal-deviate": {
          takes: [2, 3],
          value(args) {
            const [mu, sigma] = lognormalOf(args);
            return args.length === 3 ? when(sigma >= 0, args[0]) : Math.exp(mu + sigma ** 2 / 2);
          },
          draw(args, random) {
            const [mu, sigma] = lognormalOf(args);
            return Math.exp(mu + sigma * random.normal());
          },
        },
      } satisfies Record<string, Operator>),
    ),
);
