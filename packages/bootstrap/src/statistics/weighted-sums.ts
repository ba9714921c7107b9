// Statistics that are smooth functions of weighted means: the mean, variance, skewness, correlation and ratio.
//
// With a weight w_i on row i, each follows from six sums: Σw, Σwxy, Σwx, Σwy, Σwx² and Σwy². Here x and y are the
// two columns, or y = x² where third and fourth moments are needed. So a replicate is one pass of a SIMD kernel,
// and changing one row's weight, as the jackknife and influence values do, takes O(1).
//
// A variance from raw sums, Σwx²/Σw - (Σwx/Σw)², cancels catastrophically when the mean is far from 0 beside the
// spread. The columns are therefore centred on a rough median, and scaled by a power of 2. If some weights still
// cancel, as they do when a resample's values are nearly equal, that replicate is done again in two passes.
import { lazy } from "@incerta/core/internal";
import { SUMS } from "@incerta/kernels";
import { fusedSums, unitWeights } from "../schemes/urn.js";
import { sumOf } from "../data/sample.js";
import { ones, wholeIfNear, type Prepared } from "./definition.js";
import type { Factor } from "./terms.js";

/** How a column is standardised for the sums: (value - centre) / unit. */
export interface Scaling {
  readonly centre: number;
  readonly unit: number;
}

/** Weighted means of x, y and their products, of the standardised columns. */
export interface Means {
  /** The number of rows that the weights stand for. */
  count: number;
  x: number;
  y: number;
  xx: number;
  xy: number;
  yy: number;
  scalings: readonly Scaling[];
}

export interface MomentFormula {
  /** `powers` makes y the square of x, so that the sums hold the first four powers. */
  readonly kind: "single" | "pair" | "powers";
  /** Leaves the values uncentred, for a formula that uses no variance and divides by a mean. */
  readonly uncentred?: boolean;
  /** Which of the six sums it needs, if not all that its kind has. */
  readonly uses?: readonly number[];
  /** True for a total. */
  readonly extensive?: boolean;
  value(means: Means): number;
  /** The derivatives of `value` by the means, in the places of their sums. */
  derivatives?(means: Means, value: number): Partial<Record<number, number>>;
}

/** The places of the six sums. */
export const Sum = { weights: 0, xy: 1, x: 2, y: 3, xx: 4, yy: 5 } as const;

/** Below this share of its raw sum of squares, a variance has lost too many digits. */
export const CANCELLATION = 1e-4;

/** Scales exactly, by a power of 2, so that no product of values with non-zero weight overflows. */
function scalingAbout(centre: number, column: Float64Array, weights?: Float64Array): Scaling {
  let halfRange = 0;
  for (let i = 0; i < column.length; i++) {
    const distance = Math.abs(column[i] / 2 - centre / 2);
    if (distance > halfRange && (!weights || weights[i] !== 0)) halfRange = distance;
  }
  // A lesser unit would have no finite reciprocal.
  const unit = halfRange > 0 ? 2 ** Math.max(-1022, Math.floor(Math.log2(halfRange))) : 1;
  return { centre, unit };
}

/** The median of 31 of the values: a centre that takes O(1), and that an outlier does not move. */
function roughMedian(column: Float64Array): number {
  const probe = column.slice(0, 31);
  // A golden-ratio sequence spreads the picks evenly, and cannot line up with periodic data.
  for (let i = 0; i < 31 && column.length > 31; i++) {
    probe[i] = column[Math.floor(((i * 0.6180339887498949) % 1) * column.length)];
  }
  return probe.sort()[probe.length >> 1];
}

/** The weighted mean, as an offset from a value of non-zero weight, so that equal values give exactly that value. */
function weightedMean(column: Float64Array, weights: Float64Array, total: number): number {
  const origin = column[weights.findIndex((weight) => weight !== 0)];
  const share = 1 / total;
  let half = 0;
  for (let i = 0; i < column.length; i++) half += weights[i] * share * (column[i] / 2 - origin / 2);
  return origin + half + half;
}

/** The six sums. A row of no weight adds nothing, even if its value is beyond the scale. */
function sumRows(
  kind: MomentFormula["kind"],
  factors: readonly Factor[],
  weights?: Float64Array,
): Float64Array {
  const sums = new Float64Array(SUMS);
  const { cells: xs, scale: scaleX, origin: originX } = factors[0];
  const { cells: ys, scale: scaleY, origin: originY } = factors[factors.length - 1];
  const single = kind === "single";
  const powers = kind === "powers";
  for (let row = 0; row < xs.length; row++) {
    let weight = 1;
    if (weights) weight = weights[row];
    const x = xs[row] * scaleX - originX;
    const y = powers ? x * x : ys[row] * scaleY - originY;
    if (!(Math.abs(x + y) < Infinity) && weight === 0) continue;
    sums[0] += weight;
    sums[2] += weight * x;
    if (single) continue;
    sums[1] += weight * x * y;
    sums[3] += weight * y;
    sums[4] += weight * x * x;
    sums[5] += weight * y * y;
  }
  return sums;
}

export function sumsStatistic(formula: MomentFormula, columns: readonly Float64Array[]): Prepared {
  const { kind, uncentred } = formula;
  const rows = columns[0].length;
  const width = kind === "single" ? 1 : 2;
  const means: Means = { count: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0, scalings: [] };
  const factorsOf = (scalings: readonly Scaling[]): Factor[] =>
    scalings.map(({ centre, unit }, j) => ({
      cells: columns[j],
      scale: 1 / unit,
      origin: centre / unit,
    }));

  /** Sets `means` from Σw, Σwxy, Σwx, Σwy, Σwx², Σwy². False if a variance would cancel. */
  function read(
    sums: ArrayLike<number>,
    at: number,
    count: number,
    scalings: readonly Scaling[],
  ): boolean {
    const total = sums[at];
    means.count = count;
    means.scalings = scalings;
    const x = (means.x = sums[at + 2] / total);
    if (kind === "single") return total > 0;
    means.xy = sums[at + 1] / total;
    const y = (means.y = sums[at + 3] / total);
    const xx = (means.xx = sums[at + 4] / total);
    const yy = (means.yy = sums[at + 5] / total);
    if (uncentred) return total > 0;
    // Fourth powers cancel as the square of what second powers do, and underflow sooner.
    if (kind === "powers") return xx - x * x > Math.sqrt(CANCELLATION) * xx && xx > 1e-100;
    return (
      xx - x * x > CANCELLATION * xx && yy - y * y > CANCELLATION * yy && Math.min(xx, yy) > 1e-200
    );
  }

  /** The two-pass computation: it centres on the weighted mean, so nothing cancels. */
  function fromRows(weights: Float64Array, count: number): number {
    const total = sumOf(weights);
    if (!(total > 0)) return NaN;
    const own = columns.map((column) =>
      scalingAbout(uncentred ? 0 : weightedMean(column, weights, total), column, weights),
    );
    read(sumRows(kind, factorsOf(own), weights), 0, count, own);
    return formula.value(means);
  }

  const scalings = columns.map((column) =>
    scalingAbout(uncentred ? 0 : roughMedian(column), column),
  );
  const factors = factorsOf(scalings);
  /** The standardised rows, laid out for the kernel. */
  const standardized = lazy(() => {
    const values = new Float64Array(rows * width);
    factors.forEach(({ cells, scale, origin }, j) => {
      for (let row = 0; row < rows; row++) {
        const x = (values[row * width + j] = cells[row] * scale - origin);
        if (kind === "powers") values[row * 2 + 1] = x * x;
      }
    });
    return values;
  });
  const totals = lazy(() => sumRows(kind, factors));
  const scratch = new Array<number>(SUMS).fill(0.5);
  const memoized = new Map<string, number>();

  function perturbed(row: number, rest: number, extra: number): number {
    const all = totals();
    const values = standardized();
    const x = values[row * width];
    const y = values[row * width + width - 1];
    scratch[0] = rest * all[0] + extra;
    scratch[1] = rest * all[1] + extra * x * y;
    scratch[2] = rest * all[2] + extra * x;
    scratch[3] = rest * all[3] + extra * y;
    scratch[4] = rest * all[4] + extra * x * x;
    scratch[5] = rest * all[5] + extra * y * y;
    // If this row held nearly all of a sum, what is left after taking it out is mostly rounding.
    const dominates =
      width === 2
        ? scratch[4] < CANCELLATION * all[4] || scratch[5] < CANCELLATION * all[5]
        : uncentred && Math.abs(scratch[2]) < CANCELLATION * Math.abs(all[2]);
    if (!dominates && read(scratch, 0, scratch[0], scalings)) return formula.value(means);
    // All rows that equal the centre give one answer. Remembering it keeps constant data at O(n), not O(n²).
    const key = x === 0 && y === 0 ? `${rest} ${extra}` : undefined;
    let value = key === undefined ? undefined : memoized.get(key);
    if (value === undefined) {
      const weights = new Float64Array(rows).fill(rest).fill(rest + extra, row, row + 1);
      value = fromRows(weights, scratch[0]);
      if (key !== undefined) memoized.set(key, value);
    }
    return value;
  }

  const uses = formula.uses ?? (kind === "single" ? [Sum.weights, Sum.x] : Object.values(Sum));
  const x = factors.slice(0, 1);
  const y = kind === "powers" ? [...x, ...x] : factors.slice(1);
  const terms = uses.map((sum) => [[], [...x, ...y], x, y, [...x, ...x], [...y, ...y]][sum]);
  const six = new Float64Array(SUMS).fill(1);
  function readUsed(sums: Float64Array): boolean {
    for (let j = 0; j < uses.length; j++) six[uses[j]] = sums[j];
    return read(six, 0, wholeIfNear(six[Sum.weights]), scalings);
  }

  /** The chain rule through mean = sum / Σw. */
  function linearize(sums: Float64Array, gradient: Float64Array): number {
    readUsed(sums);
    const value = formula.value(means);
    const byMean = formula.derivatives!(means, value);
    let byWeight = formula.extensive ? value : 0;
    for (let j = 0; j < uses.length; j++) {
      gradient[j] = (byMean[uses[j]] ?? 0) / six[Sum.weights];
      byWeight -= gradient[j] * sums[j];
    }
    if (uses[0] === Sum.weights) gradient[0] = byWeight / six[Sum.weights];
    return value;
  }

  return {
    sums: {
      terms,
      extensive: formula.extensive,
      linearize: formula.derivatives && linearize,
      value: (sums) => (readUsed(sums) ? formula.value(means) : undefined),
    },
    unweighted: () =>
      read(totals(), 0, rows, scalings) ? formula.value(means) : fromRows(ones(rows), rows),
    at: (weights, total) =>
      read(sumRows(kind, factors, weights), 0, total, scalings)
        ? formula.value(means)
        : fromRows(weights, total),
    perturbed,
    leaveOneOut() {
      const results = new Float64Array(rows);
      for (let row = 0; row < rows; row++) results[row] = perturbed(row, 1, -1);
      return results;
    },
    fused(urn, span) {
      const results = new Float64Array(span[1] - span[0]);
      fusedSums(urn, standardized(), width, span, (replicate, sums, at) => {
        const count = urn.method === "bayesian" ? rows : sums[at];
        results[replicate - span[0]] = read(sums, at, count, scalings)
          ? formula.value(means)
          : fromRows(unitWeights(urn, replicate, new Float64Array(rows)), count);
      });
      return results;
    },
  };
}
