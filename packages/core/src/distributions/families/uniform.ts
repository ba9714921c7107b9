import { builtInFamily } from "../continuous/family.js";
import { transformed, uniforms } from "../../random/samplers.js";

type UniformParams = { readonly low: number; readonly high: number };

/**
 * Every number between `low` (default 0) and `high` (default 1), equally likely.
 *
 * @example
 * uniform({ low: 2, high: 6 }).cdf(3); // => 0.25
 */
export const uniform = /* @__PURE__ */ builtInFamily<UniformParams, Partial<UniformParams>>({
  name: "uniform",
  parameters: { low: "real", high: "real" },
  defaults: { low: 0, high: 1 },
  define({ low, high }) {
    const width = high - low;
    if (!(width > 0 && width < Infinity)) {
      throw new RangeError(
        `uniform: high must be above low by a finite amount, got ${low} and ${high}.`,
      );
    }
    return {
      support: [low, high],
      pdf: () => 1 / width,
      cdf: (x) => (x - low) / width,
      sf: (x) => (high - x) / width,
      hazard: (x) => 1 / (high - x),
      hazardDerivative: (x) => 1 / (high - x) ** 2,
      meanResidualLife: (x) => (high - x) / 2,
      quantile: (p) => low + p * width,
      inverseSf: (p) => high - p * width,
      mean: () => low + width / 2,
      variance: () => (width * width) / 12,
      skewness: () => 0,
      kurtosis: () => 1.8,
      mode: () => NaN,
      draw: (random) => low + random.uniform() * width,
      sampler: transformed(uniforms, (out) => {
        for (let i = 0; i < out.length; i++) out[i] = low + out[i] * width;
      }),
      logPdfGradient: () => [1 / width, -1 / width],
      logSfGradient: (x) => [1 / width, (x - low) / (high - x) / width],
      logCdfGradient: (x) => [(x - high) / (x - low) / width, -1 / width],
      logHazardGradient: (x) => [0, -1 / (high - x)],
    };
  },
});
