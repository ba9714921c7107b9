// The normal family: F(x) = Φ(z), with z = (x - mean) / sd.
import { lifetimeFamily } from "../likelihood/fitting.js";
import { normals } from "../../random/samplers.js";
import { standardNormal } from "../likelihood/standard.js";
import {
  normalCdf,
  normalExcess,
  normalHazard,
  normalLogPdf,
  normalLogSf,
  normalQuantile,
} from "../../special/error-function.js";

type NormalParams = { readonly mean: number; readonly sd: number };

/**
 * The normal distribution. `mean` defaults to 0 and `sd`, the standard deviation, to 1.
 *
 * @example
 * normal({ mean: 1000, sd: 25 }).quantile(0.975); // => 1048.9991
 */
export const normal = /* @__PURE__ */ lifetimeFamily<NormalParams, Partial<NormalParams>>({
  name: "normal",
  parameters: { mean: "real", sd: "positive" },
  defaults: { mean: 0, sd: 1 },
  fitting: {
    title: "normal",
    support: [-Infinity, Infinity],
    failsAtZero: true,
    locationScale: { standard: standardNormal, form: "linear" },
    life: { parameter: "mean", is: "itself" },
    rankedByDefault: "plain",
  },
  start: ({ mean, std }) => ({ mean, sd: std }),
  define({ mean, sd }) {
    const z = (x: number) => (x - mean) / sd;
    return {
      support: [-Infinity, Infinity],
      logPdf: (x) => normalLogPdf(z(x)) - Math.log(sd),
      cdf: (x) => normalCdf(z(x)),
      sf: (x) => normalCdf(-z(x)),
      logCdf: (x) => normalLogSf(-z(x)),
      logSf: (x) => normalLogSf(z(x)),
      hazard: (x) => normalHazard(z(x)) / sd,
      hazardDerivative: (x) => (z(x) > 1e9 ? 1 : normalHazard(z(x)) * normalExcess(z(x))) / sd ** 2,
      meanResidualLife: (x) => sd * normalExcess(z(x)),
      quantile: (p) => mean + sd * normalQuantile(p),
      inverseSf: (p) => mean - sd * normalQuantile(p),
      mean: () => mean,
      variance: () => sd * sd,
      skewness: () => 0,
      kurtosis: () => 3,
      mode: () => mean,
      draw: (random) => mean + sd * random.normal(),
      sampler: normals(mean, sd),
    };
  },
});
