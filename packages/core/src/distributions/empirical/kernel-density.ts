// The Gaussian kernel density estimate.
//
//   f(x) = Σ w_i φ((x - x_i) / h) / h
//
// The values x_i have weights w_i that sum to 1, and φ is the standard normal density. The bandwidth h
// is s n^(-1/5) by Scott's rule and s (3n/4)^(-1/5) by Silverman's, where s is the standard deviation
// and n = 1 / Σ w_i² the effective size.
import { continuous } from "../continuous/build.js";
import { combined, normals } from "../../random/samplers.js";
import { completeLaw } from "../continuous/law.js";
import type { Continuous } from "../continuous/types.js";
import { stepLaw } from "../discrete/steps.js";
import { DataError } from "../../errors/errors.js";
import { requireChoice, requireOptions, requirePositive } from "../../errors/guards.js";
import { firstWhere, sumOver } from "../../numerics/sums.js";
import {
  normalCdf,
  normalExcess,
  normalInverseLogSf,
  normalLogPdf,
  normalLogSf,
} from "../../special/error-function.js";
import { log1mExp, logSumExp } from "../../special/logarithms.js";
import { checkedSample, dropWeightless, mergeTies } from "./weighted-values.js";
import type { ColumnInput } from "../../tables/types.js";

/** Options of {@link kernelDensity}. */
export interface KernelDensityOptions {
  /** One weight for each value. Default: all equal. */
  readonly weight?: ColumnInput;
  /**
   * The kernel's standard deviation, in the values' own unit, or a rule that chooses it as SciPy's
   * `gaussian_kde` does. Default `"scott"`.
   */
  readonly bandwidth?: number | "scott" | "silverman";
}

/** A smooth density through a sample. */
export interface KernelDensity extends Continuous {
  /** The distinct values, their weights, and the kernel's standard deviation. */
  readonly params: {
    readonly values: readonly number[];
    readonly weight: readonly number[];
    readonly bandwidth: number;
  };
}

const source = "kernelDensity";

function bandwidthByRule(
  rule: unknown,
  variance: number,
  rows: number,
  weight?: Float64Array,
): number {
  const silverman =
    requireChoice(source, "bandwidth rule", rule, ["scott", "silverman"]) === "silverman";
  if (!(variance > 0)) {
    throw new DataError(
      "the values are all equal, so no rule can choose a bandwidth. Give it as a number.",
      { source },
    );
  }
  const total = weight ? sumOver(rows, (i) => weight[i]) : rows;
  const effective = weight ? 1 / sumOver(rows, (i) => (weight[i] / total) ** 2) : rows;
  return (
    Math.sqrt(variance / (1 - 1 / effective)) * (silverman ? 0.75 * effective : effective) ** -0.2
  );
}

/**
 * A Gaussian kernel density estimate, optionally weighted.
 *
 * @throws DataError for no values, or for equal values without a numeric `bandwidth`.
 * @example
 * kernelDensity([0, 2], { bandwidth: 1 }).pdf(1); // => 0.241971
 */
export function kernelDensity(
  sample: ColumnInput,
  options: KernelDensityOptions = {},
): KernelDensity {
  requireOptions(source, options, ["weight", "bandwidth"]);
  const [column, weight] = checkedSample(source, sample, options.weight);
  const { values, weights } = dropWeightless(mergeTies(column, weight));
  const centres = stepLaw(values, weights);
  const { bandwidth: choice = "scott" } = options;
  const width =
    typeof choice === "number"
      ? requirePositive(source, "bandwidth", choice)
      : bandwidthByRule(choice, centres.variance(), column.length, weight);

  const size = values.length;
  const total = sumOver(size, (i) => weights[i]);
  const logAverage = (x: number, logKernel: (z: number) => number) =>
    logSumExp(
      values.map((centre, i) => Math.log(weights[i] / total) + logKernel((x - centre) / width)),
    );
  /** The average of a kernel that is `below` for centres far below x, and `above` for those far above. */
  function average(x: number, kernel: (z: number) => number, below = 0, above = 0): number {
    const over = (reach: number) => {
      const from = firstWhere(0, size, (i) => values[i] > x - reach * width);
      const to = firstWhere(from, size, (i) => values[i] > x + reach * width);
      const near =
        sumOver(to - from, (i) => weights[i] * kernel((x - values[i]) / width), from) / total;
      return near + below * centres.cdf(x - reach * width) + above * centres.sf(x + reach * width);
    };
    // Centres more than 10 widths away add under 1e-22, which matters only where the result is tiny.
    const quick = over(10);
    return Math.abs(quick) > 1e-6 ? quick : over(Infinity);
  }
  const bell = (z: number) => Math.exp(normalLogPdf(z));
  const pdf = (x: number) => average(x, bell) / width;
  const cdf = (x: number) => Math.min(average(x, normalCdf, 1, 0), 1);
  const sf = (x: number) =>
    Math.min(
      average(x, (z) => normalCdf(-z), 0, 1),
      1,
    );
  const logTail = (own: typeof cdf, other: typeof cdf, side: number) => (x: number) => {
    const p = own(x);
    if (p > 0.5) return Math.log1p(-other(x));
    return p > 1e-290 ? Math.log(p) : logAverage(x, (z) => normalLogSf(side * z));
  };
  const logSf = logTail(sf, cdf, 1);
  const variance = () => centres.variance() + width * width;

  const law = completeLaw({
    support: [-Infinity, Infinity],
    pdf,
    logPdf(x) {
      const density = pdf(x);
      return density * width > 1e-290
        ? Math.log(density)
        : logAverage(x, normalLogPdf) - Math.log(width);
    },
    cdf,
    sf,
    logCdf: logTail(cdf, sf, -1),
    logSf,
    meanResidualLife: (x) =>
      width * Math.exp(logAverage(x, (z) => normalLogSf(z) + Math.log(normalExcess(z))) - logSf(x)),
    guess(upper, logP) {
      const centre = centres.quantile(Math.exp(upper ? log1mExp(logP) : logP));
      return centre + (upper ? width : -width) * normalInverseLogSf(logP);
    },
    mean: centres.mean,
    variance,
    skewness: () => centres.moment(3, true) / variance() ** 1.5,
    kurtosis: () =>
      (centres.moment(4, true) + 6 * centres.variance() * width ** 2 + 3 * width ** 4) /
      variance() ** 2,
    peakHints() {
      const hints = [values[0] - width];
      for (const value of values)
        if (value - hints[hints.length - 1] > width / 2) hints.push(value);
      return hints;
    },
    draw: (random) => centres.draw(random) + width * random.normal(),
    sampler: combined(centres.sampler, normals(), (x, z) => {
      for (let i = 0; i < x.length; i++) x[i] += width * z[i];
    }),
  });
  const params = {
    values: Object.freeze(Array.from(values)),
    weight: Object.freeze(Array.from(weights)),
    bandwidth: width,
  };
  return continuous(source, params, law);
}
