// Student's t family: f(x) = (1 + x² / n)^(-(n + 1) / 2) / (√n B(n / 2, 1 / 2)), with n degrees of
// freedom. Its tail is half the incomplete beta function I(n / 2, 1 / 2) at n / (n + x²).
import { builtInFamily } from "../continuous/family.js";
import { combined, gammas, normals } from "../../random/samplers.js";
import { invertTail } from "../continuous/inverse.js";
import { drawGamma } from "../../random/variates.js";
import { normalInverseLogSf, normalQuantile } from "../../special/error-function.js";
import { betaLogTails } from "../../special/incomplete-beta.js";
import { logBeta } from "../../special/log-gamma.js";
import { log1mExp } from "../../special/logarithms.js";
import { digamma } from "../../special/polygamma.js";

/**
 * Student's t distribution. Moments of order `degreesOfFreedom` and above do not exist.
 *
 * @example
 * studentT({ degreesOfFreedom: 10 }).quantile(0.975); // => 2.228139
 */
export const studentT = /* @__PURE__ */ builtInFamily<{ readonly degreesOfFreedom: number }>({
  name: "studentT",
  parameters: { degreesOfFreedom: "positive" },
  start: () => ({ degreesOfFreedom: 5 }),
  define({ degreesOfFreedom: n }) {
    const logConstant = logBeta(n / 2, 0.5);
    /** ln(1 + x² / n), also where x² overflows. */
    const logKernel = (x: number) =>
      Math.abs(x) > 1e100 ? 2 * Math.log(Math.abs(x)) - Math.log(n) : Math.log1p((x * x) / n);
    const logPdf = (x: number) => (-(n + 1) / 2) * logKernel(x) - logConstant - Math.log(n) / 2;
    function logSf(x: number): number {
      if (x < 0) return log1mExp(logSf(-x));
      if (x > 1e100) return (-n / 2) * logKernel(x) - logConstant - Math.log(n);
      return betaLogTails(n / 2, 0.5, n / (n + x * x), (x * x) / (n + x * x)).lower - Math.LN2;
    }
    const logCdf = (x: number) => logSf(-x);
    const hazard = (x: number) => (x === Infinity ? 0 : Math.exp(logPdf(x) - logSf(x)));
    /** The Cornish-Fisher expansion about the normal's z, or the tail's power law, which is an upper bound. */
    function guess(z: number, logP: number): number {
      const s = z * z;
      const series = z * (1 + ((s + 1) / 4 + ((5 * s + 16) * s + 3) / (96 * n)) / n);
      const power = Math.sqrt(n) * Math.exp(-(logP + logConstant + Math.log(n)) / n);
      return s < 2 * n ? Math.min(series, power) : power;
    }
    function inverseLogSf(logP: number): number {
      if (logP > -Math.LN2) return 0 - inverseLogSf(Math.min(log1mExp(logP), -Math.LN2));
      if (logP === -Math.LN2) return 0;
      return invertTail(
        { support: [0, Infinity], logPdf, logSf, logCdf },
        true,
        logP,
        guess(normalInverseLogSf(logP), logP),
      );
    }
    /** The tails of |X|. Near the centre, P(|X| <= x) has the digits that a tail has lost. */
    const folded = (x: number) => betaLogTails(0.5, n / 2, (x * x) / (n + x * x), n / (n + x * x));
    function quantile(p: number): number {
      const within = Math.abs(2 * p - 1);
      if (within > 0.5) return p < 0.5 ? -inverseLogSf(Math.log(p)) : inverseLogSf(Math.log(1 - p));
      if (within === 0) return 0;
      const size = {
        support: [0, Infinity] as const,
        logPdf: (x: number) => logPdf(x) + Math.LN2,
        logCdf: (x: number) => (x > 1e100 ? log1mExp(logSf(x) + Math.LN2) : folded(x).lower),
        logSf: (x: number) => logSf(x) + Math.LN2,
      };
      return (
        Math.sign(p - 0.5) *
        invertTail(
          size,
          false,
          Math.log(within),
          guess(normalQuantile((1 + within) / 2), Math.log((1 - within) / 2)) || within,
        )
      );
    }
    return {
      support: [-Infinity, Infinity],
      quantile,
      inverseSf: (p) => 0 - quantile(p),
      tailOrders: [n, n],
      logPdf,
      logCdf,
      logSf,
      hazard,
      logPdfDerivative: (x) => -(n + 1) / (n / x + x),
      meanResidualLife: (x) => (n * Math.exp(logKernel(x) + logPdf(x) - logSf(x))) / (n - 1) - x,
      inverseLogSf,
      inverseLogCdf: (logP) => 0 - inverseLogSf(logP),
      mean: () => 0,
      variance: () => n / (n - 2),
      skewness: () => 0,
      kurtosis: () => 3 + 6 / (n - 4),
      mode: () => 0,
      draw: (random) => random.normal() * Math.sqrt(n / 2 / drawGamma(random, n / 2)),
      sampler: combined(normals(), gammas(n / 2), (z, y) => {
        for (let i = 0; i < z.length; i++) z[i] *= Math.sqrt(n / 2 / y[i]);
      }),
      logPdfGradient(x) {
        // Both parts are differences that cancel for large n, so each has a series there.
        const s = 1 / (n * n);
        const ofConstant =
          n > 100
            ? s * (1 / 2 - s * (1 / 4 - s / 2))
            : digamma((n + 1) / 2) - digamma(n / 2) - 1 / n;
        const v = 1 / (1 + n / (x * x));
        const ofKernel =
          v < 1e-3 ? -v * v * (1 / 2 + v * (1 / 3 + v * (1 / 4 + v / 5))) : v - logKernel(x);
        return [(ofConstant + ofKernel + v / n) / 2];
      },
    };
  },
});
