// The sums over rows of the common log-likelihoods. layout.ts gives the formula of each.
import { CHUNK_ROWS, SUM_COUNT, type LikelihoodKernel } from "./layout.js";

const clamp = (x: number, least: number, most: number) => Math.min(Math.max(x, least), most);
const smallerOdds = (gap: number) => Math.exp(Math.max(-Math.abs(gap), -400));

/** From here on e^-x counts as 0. */
const NEGLIGIBLE = 200;

/** ln(1 - e^-x), and its derivative in ln x. */
function logComplement(x: number): [value: number, share: number] {
  if (x >= NEGLIGIBLE) return [0, 0];
  return [x < Math.LN2 ? Math.log(-Math.expm1(-x)) : Math.log1p(-Math.exp(-x)), x / Math.expm1(x)];
}

/** assembly/likelihood.ts in plain TypeScript. The two agree to rounding. */
export function likelihoodTwin(): LikelihoodKernel {
  const values = new Float64Array(CHUNK_ROWS);
  const weights = new Float64Array(CHUNK_ROWS);
  const widths = new Float64Array(CHUNK_ROWS);
  const sums = new Float64Array(SUM_COUNT);
  function addPowers(at: number, term: number, y: number, count = 3): void {
    for (let k = 0; k < count; k++, term *= y) sums[at + k] += term;
  }
  return {
    values,
    weights,
    widths,
    sums,
    logarithms(rows, factor) {
      for (let i = 0; i < rows; i++) values[i] = Math.log(factor * values[i]);
    },
    moments(rows) {
      sums.fill(0);
      for (let i = 0; i < rows; i++) {
        addPowers(0, weights[i], values[i]);
        sums[3] = Math.max(sums[3], Math.abs(values[i]));
      }
    },
    exponentialSums(rows, slope, intercept, count) {
      sums.fill(0);
      for (let i = 0; i < rows; i++) {
        const y = values[i];
        addPowers(0, weights[i] * Math.exp(clamp(slope * y + intercept, -708, 709)), y, count);
      }
    },
    logisticSums(rows, slope, intercept) {
      sums.fill(0);
      for (let i = 0; i < rows; i++) {
        const y = values[i];
        const z = slope * y + intercept;
        const odds = smallerOdds(z);
        const share = (weights[i] * (z > 0 ? 1 : odds)) / (1 + odds);
        sums[0] += weights[i] * (Math.max(z, 0) + Math.log1p(odds));
        sums[1] += share;
        sums[2] += share * y;
        addPowers(3, (weights[i] * odds) / (1 + odds) ** 2, y);
      }
    },
    intervalSums(rows, slope, intercept) {
      sums.fill(0);
      for (let i = 0; i < rows; i++) {
        const z = slope * values[i] + intercept;
        const span = clamp(slope * widths[i], 1e-200, NEGLIGIBLE);
        const [, ratio] = logComplement(span);
        const hazard = Math.min(Math.exp(Math.max(z, -100)) * -Math.expm1(-span), NEGLIGIBLE);
        const [value, share] = logComplement(hazard);
        const once = weights[i] * share;
        const rise = values[i] + ratio / slope;
        sums[0] += weights[i] * (value + Math.min(z + 100, 0));
        addPowers(1, once, rise, 2);
        addPowers(3, once * (1 - share - hazard), rise);
        sums[5] -= (once * ratio * (span + ratio)) / slope / slope;
      }
    },
    widthSums(rows, slope) {
      sums.fill(0);
      for (let i = 0; i < rows; i++) {
        const span = clamp(slope * widths[i], 1e-200, NEGLIGIBLE);
        const [value, ratio] = logComplement(span);
        sums[0] += weights[i] * value;
        sums[2] += (weights[i] * ratio) / slope;
        sums[5] -= (weights[i] * ratio * (span + ratio)) / slope / slope;
      }
    },
    pairSums(rows, slope1, intercept1, offset1, slope2, intercept2, offset2, failed, exposed) {
      sums.fill(0);
      // The gradient of l1 - l2.
      const apart = new Float64Array([0, 0, 0, 0, 1]);
      function addComponent(index: 0 | 2, share: number, u: number, power: number): void {
        const derivative = failed - power;
        const sign = index === 0 ? 1 : -1;
        apart[index] = sign * derivative;
        apart[index + 1] = sign * (derivative * u + failed);
        sums[index + 1] += share * derivative;
        sums[index + 2] += share * (derivative * u + failed);
        const corner = index === 0 ? 8 : 15;
        sums[index === 0 ? 6 : 11] -= share * power;
        sums[corner - 1] -= share * power * u;
        sums[corner] += share * (derivative - power * u) * u;
      }
      for (let i = 0; i < rows; i++) {
        const u1 = slope1 * values[i];
        const u2 = slope2 * values[i];
        const e1 = exposed * Math.exp(clamp(u1 + intercept1, -100, 100));
        const e2 = exposed * Math.exp(clamp(u2 + intercept2, -100, 100));
        const l1 = offset1 + failed * (u1 + intercept1) - e1;
        const l2 = offset2 + failed * (u2 + intercept2) - e2;
        const odds = smallerOdds(l1 - l2);
        const larger = weights[i] / (1 + odds);
        const share = l1 > l2 ? larger : larger * odds;
        sums[0] += weights[i] * (Math.max(l1, l2) + Math.log1p(odds));
        sums[5] += share;
        addComponent(0, share, u1, e1);
        addComponent(2, l1 > l2 ? larger * odds : larger, u2, e2);
        const both = (larger * odds) / (1 + odds);
        for (let j = 0, at = 6; j < 5; j++) {
          for (let k = 0; k <= j; k++) sums[at++] += both * apart[j] * apart[k];
        }
      }
    },
  };
}
