import { requireCount, requireOptions } from "../../errors/guards.js";
import { oneByOne, type Sampler } from "../../random/samplers.js";
import { seededSample } from "../../random/sample.js";
import type { RandomStream } from "../../random/stream.js";
import { formatNumber } from "../../values/numbers.js";
import { printable } from "../../values/print.js";
import type { Summary, Univariate } from "./types.js";
import { vectorize } from "./vectorize.js";

/** A distribution as plain functions of one number, which trust their arguments. */
export interface UnivariateLaw {
  cdf(x: number): number;
  sf(x: number): number;
  quantile(p: number): number;
  inverseSf(p: number): number;
  mean(): number;
  variance(): number;
  skewness(): number;
  kurtosis(): number;
  /** Called for orders of 1 and more. */
  moment(order: number, central: boolean): number;
  draw(random: RandomStream): number;
  /** A quicker way to a whole sample, which need not give the same draws as `draw`. */
  readonly sampler?: Sampler;
  mode?(): number;
}

/** A cdf that only rounding keeps below p has reached p: 0.1 + 0.7 is 0.8. */
export const STEP_SLACK = 1e-14;

/** Computes a value at its first use and remembers it. */
export function lazy<T>(compute: () => T): () => T {
  let box: { value: T } | undefined;
  return () => (box ??= { value: compute() }).value;
}

function summarize(law: UnivariateLaw, title: string): Summary {
  const figures = {
    mean: law.mean(),
    std: Math.sqrt(law.variance()),
    variance: law.variance(),
    skewness: law.skewness(),
    excessKurtosis: law.kurtosis() - 3,
    p5: law.quantile(0.05),
    median: law.quantile(0.5),
    p95: law.quantile(0.95),
    ...(law.mode && { mode: law.mode() }),
  };
  const labels: Record<string, string> = {
    excessKurtosis: "excess kurtosis",
    p5: "5% quantile",
    p95: "95% quantile",
  };
  const line = ([name, value]: [string, number]) =>
    `  ${(labels[name] ?? name).padEnd(17)}${Number.isNaN(value) ? "undefined" : formatNumber(value)}`;
  return printable(figures, () => [title, ...Object.entries(figures).map(line)].join("\n"));
}

/** The public methods of a law. `title` heads its printed summary. One with a density gives its `support`. */
export function univariate(
  law: UnivariateLaw,
  title: () => string,
  support?: readonly [number, number],
): Univariate {
  const tail = (caller: string, own: (x: number) => number, complement: typeof own) =>
    vectorize(caller, own, "x", -Infinity, Infinity, support && { complement });
  const inverse = support && { bounds: support };
  return {
    cdf: tail("cdf", law.cdf, law.sf),
    sf: tail("sf", law.sf, law.cdf),
    quantile: vectorize("quantile", law.quantile, "p", 0, 1, inverse),
    inverseSf: vectorize("inverseSf", law.inverseSf, "p", 0, 1, inverse),
    mean: law.mean,
    variance: law.variance,
    std: () => Math.sqrt(law.variance()),
    median: () => law.quantile(0.5),
    skewness: law.skewness,
    kurtosis: law.kurtosis,
    excessKurtosis: () => law.kurtosis() - 3,
    moment(order, options = {}) {
      requireOptions("moment", options, ["central"]);
      return requireCount("moment", "order", order) === 0
        ? 1
        : law.moment(order, options.central ?? false);
    },
    sample: (options) =>
      seededSample(options, (random, size) => {
        const values = new Float64Array(size);
        (law.sampler ?? oneByOne(law.draw))(random)(values);
        return values;
      }),
    summary: () => summarize(law, title()),
  };
}
