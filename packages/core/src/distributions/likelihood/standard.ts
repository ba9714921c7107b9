// The standard distributions that several location-scale families share, with the derivatives in z
// of their log-density and log-tails.
//
//   smallest extreme value   S(z) = exp(-e^z)
//   logistic                 S(z) = 1 / (1 + e^z)
//   normal                   S(z) = 1 - Φ(z)
//
// For the first two, the chance of an interval from z to z + d is a product, which keeps its digits however
// narrow or far out that is: S(z) (1 - exp(-e^(z + d) (1 - e^-d))), and S(z) F(z + d) (1 - e^-d).
import {
  normalCdf,
  normalExcess,
  normalInverseLogSf,
  normalLogPdf,
  normalLogSf,
} from "../../special/error-function.js";
import { LOG_ROOT_TWO_PI } from "../../special/log-gamma.js";
import { log1mExp, log1pExp } from "../../special/logarithms.js";
import { ABOVE, BELOW, EXACT, type AgeScale, type RowBatch } from "./terms.js";

/** A function's value, and its first and second derivatives. */
export interface Derivatives {
  value: number;
  first: number;
  second: number;
}

/** A distribution with no parameters, whose shifts and rescalings make a family. */
export interface Standard {
  /** ln f (`EXACT`), ln S (`ABOVE`) or ln F (`BELOW`) at z. The next call overwrites the result. */
  at(kind: number, z: number): Derivatives;
  /** The z at which ln S (`ABOVE`) or ln F is `logTail`. */
  invert(kind: number, logTail: number): number;
  /** The derivative of ln(f / S), without the cancellation of that difference. */
  logHazardDerivative(z: number): number;
  readonly std: number;
  /** Whether a shift of z multiplies the hazard by a constant. */
  readonly proportionalHazards?: boolean;
  /**
   * With g a row's term at z = a y + b, the weighted sums of g and of its derivatives in b, a, (b, b),
   * (a, b) and (a, a), if there is a quicker way than row by row.
   */
  sums?(kind: number, rows: RowBatch, scale: AgeScale, a: number, b: number): number[] | undefined;
}

const shared: Derivatives = { value: NaN, first: NaN, second: NaN };

function derivatives(value: number, first: number, second: number): Derivatives {
  shared.value = value;
  shared.first = first;
  shared.second = second;
  return shared;
}

/** Adds z to the term of each exact row, where ln f is z plus a multiple of ln S. */
function plusZ(sums: number[], [weight, y]: readonly number[], a: number, b: number): number[] {
  sums[0] += a * y + b * weight;
  sums[1] += weight;
  sums[2] += y;
  return sums;
}

const plus = (a: number[], b: number[]) => a.map((sum, k) => sum + b[k]);

export const smallestExtremeValue: Standard = {
  at(kind, z) {
    const power = Math.exp(z);
    if (kind === EXACT) return derivatives(z - power, 1 - power, -power);
    if (kind === ABOVE) return derivatives(-power, -power, -power);
    if (z < -18) return derivatives(z - power / 2, 1 - power / 2, -power / 2);
    if (z > 7) return derivatives(0, 0, 0);
    const first = power / Math.expm1(power);
    return derivatives(log1mExp(-power), first, first * (1 - power - first));
  },
  invert: (kind, logTail) =>
    kind === ABOVE ? Math.log(-logTail) : logTail < -40 ? logTail : Math.log(-log1mExp(logTail)),
  logHazardDerivative: () => 1,
  std: 1.282549830161864,
  proportionalHazards: true,
  sums(kind, rows, scale, a, b) {
    if (kind === BELOW)
      return rows.sum(scale, 6, (kernel, count) => {
        kernel.widths.fill(Infinity, 0, count);
        kernel.intervalSums(count, a, b);
      });
    const [plain, first, second] = rows.exponentialSums(scale, a, b);
    const sums = [-plain, -plain, -first, -plain, -first, -second];
    if (rows.uppers)
      return plus(
        sums,
        rows.uppers.sum(scale, 6, (kernel, count) => kernel.intervalSums(count, a, b)),
      );
    return kind === EXACT ? plusZ(sums, rows.moments(scale), a, b) : sums;
  },
};

/** The sums of ln S(side · z), which for a side of -1 is ln F(z). */
function logisticTails(rows: RowBatch, scale: AgeScale, a: number, b: number, side: 1 | -1) {
  return rows
    .sum(scale, 6, (kernel, count) => kernel.logisticSums(count, side * a, side * b))
    .map((sum, k) => (k === 1 || k === 2 ? -side : -1) * sum);
}

export const standardLogistic: Standard = {
  at(kind, z) {
    const odds = Math.exp(-Math.abs(z));
    const p = (z > 0 ? 1 : odds) / (1 + odds);
    const q = (z > 0 ? odds : 1) / (1 + odds);
    if (kind === EXACT) return derivatives(-Math.abs(z) - 2 * Math.log1p(odds), q - p, -2 * p * q);
    return kind === ABOVE
      ? derivatives(-log1pExp(z), -p, -p * q)
      : derivatives(-log1pExp(-z), q, -p * q);
  },
  invert: (kind, logTail) => (kind === ABOVE ? -1 : 1) * (logTail - log1mExp(logTail)),
  logHazardDerivative: (z) => 1 / (1 + Math.exp(z)),
  std: 1.8137993642342178,
  sums(kind, rows, scale, a, b) {
    if (kind === BELOW) return logisticTails(rows, scale, a, b, -1);
    const sums = logisticTails(rows, scale, a, b, 1).map((sum) => (kind === EXACT ? 2 : 1) * sum);
    if (rows.uppers) {
      const widths = rows.uppers.sum(scale, 6, (kernel, count) => kernel.widthSums(count, a));
      return plus(plus(sums, logisticTails(rows.uppers, scale, a, b, -1)), widths);
    }
    return kind === EXACT ? plusZ(sums, rows.moments(scale), a, b) : sums;
  },
};

export const standardNormal: Standard = {
  at(kind, z) {
    if (kind === EXACT) return derivatives(normalLogPdf(z), -z, -1);
    const side = kind === ABOVE ? 1 : -1;
    const x = side * z;
    if (x > 5) {
      const excess = normalExcess(x);
      return derivatives(normalLogSf(x), -side * (x + excess), -(x + excess) * excess);
    }
    const small = normalCdf(-Math.abs(x));
    const hazard = Math.exp(normalLogPdf(x)) / (x > 0 ? small : 1 - small);
    const value = x > 0 ? Math.log(small) : Math.log1p(-small);
    return derivatives(value, -side * hazard, -hazard * (hazard - x));
  },
  invert: (kind, logTail) => (kind === ABOVE ? 1 : -1) * normalInverseLogSf(logTail),
  logHazardDerivative: (z) => normalExcess(z),
  std: 1,
  sums(kind, rows, scale, a, b) {
    if (kind !== EXACT) return undefined;
    const [weight, y, square] = rows.moments(scale);
    const [z, zy] = [a * y + b * weight, a * square + b * y];
    return [-(a * zy + b * z) / 2 - weight * LOG_ROOT_TWO_PI, -z, -zy, -weight, -y, -square];
  },
};
