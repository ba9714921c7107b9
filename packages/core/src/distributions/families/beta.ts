// The beta family: f(x) = x^(a - 1) (1 - x)^(b - 1) / B(a, b), with a = alpha and b = beta.
import { lifetimeFamily } from "../likelihood/fitting.js";
import { combined, gammas } from "../../random/samplers.js";
import { drawBeta } from "../../random/variates.js";
import { normalInverseLogSf } from "../../special/error-function.js";
import { betaLogKernel, betaLogTails } from "../../special/incomplete-beta.js";
import { logBeta } from "../../special/log-gamma.js";
import { weigh } from "../../special/logarithms.js";
import { digamma } from "../../special/polygamma.js";

/**
 * The beta distribution, on the numbers from 0 to 1.
 *
 * @example
 * beta({ alpha: 2, beta: 5 }).mode(); // => 0.2
 */
export const beta = /* @__PURE__ */ lifetimeFamily<{
  readonly alpha: number;
  readonly beta: number;
}>({
  name: "beta",
  parameters: { alpha: "positive", beta: "positive" },
  fitting: {
    title: "beta",
    support: [0, 1],
    rankedByDefault: "plain",
  },
  start({ mean, std }) {
    const total = Math.max((mean * (1 - mean)) / (std * std) - 1, 0.1);
    return { alpha: mean * total, beta: (1 - mean) * total };
  },
  define({ alpha: a, beta: b }) {
    const total = a + b;
    const variance = ((a / total) * (b / total)) / (total + 1);
    const logPdf = (x: number) =>
      x > 1e-300 && x < 1
        ? betaLogKernel(a, b, x, 1 - x) - Math.log(x) - Math.log1p(-x)
        : weigh(a - 1, Math.log(x)) + weigh(b - 1, Math.log1p(-x)) - logBeta(a, b);
    const logSf = (x: number) => betaLogTails(a, b, x).upper;
    return {
      support: [0, 1],
      logPdf,
      logCdf: (x) => betaLogTails(a, b, x).lower,
      logSf,
      hazardDerivative(x) {
        if (x === 0) return a < 1 ? -Infinity : a === 1 ? b : 0 ** (a - 2) * b * (b + 1);
        const h = Math.exp(logPdf(x) - logSf(x));
        return weigh(h, h + (a - 1) / x - (b - 1) / (1 - x));
      },
      meanResidualLife(x) {
        const logRest = logSf(x);
        // Near 1, work with 1 - X, or the answer would be a difference of nearly equal numbers.
        if (x > 0.5)
          return 1 - x - (b / total) * Math.exp(betaLogTails(a, b + 1, x).upper - logRest);
        return (a / total) * Math.exp(betaLogTails(a + 1, b, x).upper - logRest) - x;
      },
      guess(upper, logP) {
        const near = a / total + Math.sqrt(variance) * normalInverseLogSf(logP) * (upper ? 1 : -1);
        if (near > 0 && near < 1) return near;
        const own = upper ? b : a;
        const distance = Math.exp((logP + Math.log(own) + logBeta(a, b)) / own);
        return upper ? 1 - distance : distance;
      },
      mean: () => a / total,
      variance: () => variance,
      skewness: () => (2 * (b - a) * Math.sqrt(total + 1)) / ((total + 2) * Math.sqrt(a * b)),
      kurtosis: () =>
        3 +
        (6 * (((a - b) ** 2 * (total + 1)) / (a * b) - (total + 2))) / ((total + 2) * (total + 3)),
      mode() {
        if (a > 1 && b > 1) return (a - 1) / (total - 2);
        return (a < 1 && b < 1) || a === b ? NaN : Number(a > b);
      },
      draw: (random) => drawBeta(random, a, b),
      // X / (X + Y) of two gammas, unless one could fall below the least double: the chance is 2^(-1022 shape).
      sampler:
        Math.min(a, b) < 1 / 16
          ? undefined
          : combined(gammas(a), gammas(b), (x, y) => {
              for (let i = 0; i < x.length; i++) x[i] /= x[i] + y[i];
            }),
      logPdfGradient: (x) => [
        Math.log(x) + digamma(total) - digamma(a),
        Math.log1p(-x) + digamma(total) - digamma(b),
      ],
    };
  },
});
