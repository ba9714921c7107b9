// The lognormal family: F(x) = Φ(z), with z = (ln x - mu) / sigma.
import { lifetimeFamily } from "../likelihood/fitting.js";
import { normals, transformed } from "../../random/samplers.js";
import { standardNormal } from "../likelihood/standard.js";
import {
  normalCdf,
  normalExcess,
  normalHazard,
  normalLogPdf,
  normalLogSf,
} from "../../special/error-function.js";
import { weigh } from "../../special/logarithms.js";

type LognormalParams = { readonly mu: number; readonly sigma: number };

/**
 * Lifetimes whose logarithm is normal, with mean `mu` (default 0) and deviation `sigma` (default 1).
 *
 * @example
 * lognormal({ mu: 2, sigma: 0.5 }).mean(); // => 8.372897
 */
export const lognormal = /* @__PURE__ */ lifetimeFamily<LognormalParams, Partial<LognormalParams>>({
  name: "lognormal",
  parameters: { mu: "real", sigma: "positive" },
  defaults: { mu: 0, sigma: 1 },
  fitting: {
    title: "lognormal",
    locationScale: { standard: standardNormal, form: "logarithmic" },
    life: { parameter: "mu", is: "logarithm" },
    rankedByDefault: "withThreshold",
  },
  start: ({ logMean, logStd }) => ({ mu: logMean, sigma: logStd }),
  define({ mu, sigma }) {
    const z = (x: number) => (Math.log(x) - mu) / sigma;
    const logPdf = (x: number) =>
      x > 0 ? normalLogPdf(z(x)) - Math.log(sigma) - Math.log(x) : -Infinity;
    const hazard = (x: number) =>
      x === Infinity ? 0 : z(x) < -30 ? Math.exp(logPdf(x)) : normalHazard(z(x)) / sigma / x;
    const spread = Math.expm1(sigma * sigma);
    const mean = () => Math.exp(mu + (sigma * sigma) / 2);
    return {
      support: [0, Infinity],
      logPdf,
      cdf: (x) => normalCdf(z(x)),
      sf: (x) => normalCdf(-z(x)),
      logCdf: (x) => normalLogSf(-z(x)),
      logSf: (x) => normalLogSf(z(x)),
      hazard,
      hazardDerivative: (x) => weigh(hazard(x), (normalExcess(z(x)) / sigma - 1) / x),
      meanResidualLife(x) {
        const u = z(x);
        if (u < sigma) return (mean() * normalCdf(sigma - u)) / normalCdf(-u) - x;
        return (x * (sigma + normalExcess(u) - normalExcess(u - sigma))) / normalHazard(u - sigma);
      },
      mean,
      rawMoment: (order) => Math.exp(order * mu + (order * sigma) ** 2 / 2),
      variance: () => mean() ** 2 * spread,
      skewness: () => (spread + 3) * Math.sqrt(spread),
      kurtosis: () => 3 + spread * (16 + spread * (15 + spread * (6 + spread))),
      mode: () => Math.exp(mu - sigma * sigma),
      draw: (random) => Math.exp(mu + sigma * random.normal()),
      sampler: transformed(normals(mu, sigma), (out) => {
        for (let i = 0; i < out.length; i++) out[i] = Math.exp(out[i]);
      }),
      drawLengthBiased: (random) => Math.exp(mu + sigma * (sigma + random.normal())),
    };
  },
});
