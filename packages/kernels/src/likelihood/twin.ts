import { CHUNK_ROWS, type LikelihoodKernel } from "./layout.js";

/** assembly/likelihood.ts in plain TypeScript. The two agree to rounding. */
export function likelihoodTwin(): LikelihoodKernel {
  const values = new Float64Array(CHUNK_ROWS);
  const weights = new Float64Array(CHUNK_ROWS);
  const sums = new Float64Array(3);
  return {
    values,
    weights,
    sums,
    logarithms(rows, factor) {
      for (let i = 0; i < rows; i++) {
        if (values[i] > 0) values[i] = Math.log(factor * values[i]);
        else values[i] = weights[i] = 0;
      }
    },
    exponentialSums(rows, slope, intercept) {
      let plain = 0;
      let first = 0;
      let second = 0;
      for (let i = 0; i < rows; i++) {
        const y = values[i];
        const term = weights[i] * Math.exp(Math.min(Math.max(slope * y + intercept, -708), 709));
        plain += term;
        first += term * y;
        second += term * y * y;
      }
      sums.set([plain, first, second]);
    },
  };
}
