// Sums over many rows, streamed through the SIMD kernel. y is a row's standardized age and w its weight.
//
// The Weibull likelihood needs M_k(a) = Σ w y^k e^(a y) at each step of a search. One pass gathers the
// powers up to k = 14, and the later, shorter steps are then answered by the Taylor series
//
//   M_k(a + d) = Σ_j M_(k+j)(a) d^j / j!
import { sumOver, type AgeScale, type RowBatch } from "@incerta/core/internal";
import { LIKELIHOOD_ROWS, likelihoodKernel } from "@incerta/kernels";
import type { Terms } from "./terms.js";

export function standardize({ logarithmic, centre, unit }: AgeScale, age: number): number {
  return logarithmic ? Math.log(age / unit) : (age - centre) / unit;
}

/** The widths of intervals in y. A difference of their ends' y would lose the digits of a narrow one. */
function widthsOf({ logarithmic, unit }: AgeScale, lowers: Float64Array, uppers: Float64Array) {
  const widths = new Float64Array(lowers.length);
  for (let i = 0; i < widths.length; i++) {
    const width = uppers[i] - lowers[i];
    widths[i] = logarithmic ? Math.log1p(width / lowers[i]) : width / unit;
    if (logarithmic && widths[i] === Infinity)
      widths[i] = Math.log(uppers[i]) - Math.log(lowers[i]);
  }
  return widths;
}

/** Beyond this many rows, taking the logarithms anew is quicker than touching fresh memory. */
const MOST_KEPT = 1 << 17;
/** The last power of y in the series. It is even, so that its sum bounds what the series leaves out. */
const LAST_POWER = 14;

const slice = (column: Float64Array, from: number, rows: number) =>
  rows === column.length ? column : column.subarray(from, from + rows);

/** What earlier passes have found on one scale. */
interface Cache {
  readonly scale: AgeScale;
  /** Σw, Σwy, Σwy² and the greatest |y|. */
  readonly moments: number[];
  passes: number;
  standardized?: Float64Array;
  widths?: Float64Array;
  /** Σ w y^k e^z for one line z. */
  series?: { readonly slope: number; readonly intercept: number; readonly sums: number[] };
}

/** The first three sums for another line, if the series gives them to within rounding. */
function fromSeries(
  { series, moments }: Cache,
  slope: number,
  intercept: number,
): number[] | undefined {
  if (!series) return undefined;
  const { sums } = series;
  const change = slope - series.slope;
  let plain = 0;
  let first = 0;
  let second = 0;
  let factor = 1;
  for (let k = 0; k < LAST_POWER - 2; k++) {
    plain += factor * sums[k];
    first += factor * sums[k + 1];
    second += factor * sums[k + 2];
    factor *= change / (k + 1);
  }
  // Lagrange's bound on the remainder.
  const largest = Math.abs(change) * moments[3];
  const remainder = factor * Math.exp(largest);
  const exact =
    largest < 8 &&
    remainder * sums[LAST_POWER - 2] <= 1e-15 * plain &&
    remainder * sums[LAST_POWER] <= 1e-13 * second;
  // The kernel clamps e^z to the range of doubles, so sums near its ends may be wrong.
  if (!exact || !(plain > 1e-200 && plain < 1e200)) return undefined;
  const ratio = Math.exp(intercept - series.intercept);
  return [ratio * plain, ratio * first, ratio * second];
}

export class KernelBatch implements RowBatch {
  uppers?: RowBatch;
  private cache: Cache | undefined;

  constructor(
    private readonly ages: Float64Array,
    private readonly weights: Float64Array | undefined,
    /** If the ages are the upper ends of intervals, the lower ones. */
    private readonly lowers?: Float64Array,
  ) {}

  static of({ ages, uppers, weights }: Terms): KernelBatch {
    const batch = new KernelBatch(ages, weights);
    batch.uppers = uppers && new KernelBatch(uppers, weights, ages);
    return batch;
  }

  totalWeight(): number {
    const { ages, weights } = this;
    return weights ? sumOver(ages.length, (i) => weights[i]) : ages.length;
  }

  moments(scale: AgeScale): readonly number[] {
    if (this.cache?.scale === scale) return this.cache.moments;
    return this.sum(scale, 3, (kernel, rows) => kernel.moments(rows));
  }

  exponentialSums(scale: AgeScale, slope: number, intercept: number): number[] {
    const near = this.cache?.scale === scale && fromSeries(this.cache, slope, intercept);
    if (near) return near;
    const count = LAST_POWER + 1;
    const sums = this.sum(scale, count, (kernel, rows) =>
      kernel.exponentialSums(rows, slope, intercept, count),
    );
    this.cache!.series = { slope, intercept, sums };
    return sums;
  }

  sum(scale: AgeScale, count: number, loop: Parameters<RowBatch["sum"]>[2]): number[] {
    const kernel = likelihoodKernel();
    const { values } = kernel;
    const { ages, weights } = this;
    const { logarithmic, centre, unit } = scale;
    if (this.cache?.scale !== scale) this.cache = { scale, moments: [0, 0, 0, 0], passes: 0 };
    const { cache } = this;
    const { moments, standardized } = cache;
    const widths = this.lowers && (cache.widths ??= widthsOf(scale, this.lowers, ages));
    // Many fits need only a few passes, and memory for y would cost them more than it saved.
    const kept =
      cache.passes === 6 && ages.length <= MOST_KEPT ? new Float64Array(ages.length) : undefined;
    const totals: number[] = [];
    for (let from = 0; from < ages.length; from += LIKELIHOOD_ROWS) {
      const rows = Math.min(LIKELIHOOD_ROWS, ages.length - from);
      values.set(slice(standardized ?? ages, from, rows));
      if (!standardized && logarithmic) kernel.logarithms(rows, 1 / unit);
      else if (!standardized)
        for (let i = 0; i < rows; i++) values[i] = (values[i] - centre) / unit;
      if (weights) kernel.weights.set(slice(weights, from, rows));
      else if (from === 0) kernel.weights.fill(1, 0, rows);
      if (widths) kernel.widths.set(slice(widths, from, rows));
      kept?.set(values.subarray(0, rows), from);
      if (cache.passes === 0) {
        kernel.moments(rows);
        for (let k = 0; k < 3; k++) moments[k] += kernel.sums[k];
        moments[3] = Math.max(moments[3], kernel.sums[3]);
      }
      loop(kernel, rows);
      for (let k = 0; k < count; k++) totals[k] = (from === 0 ? 0 : totals[k]) + kernel.sums[k];
    }
    cache.standardized ??= kept;
    cache.passes++;
    return totals;
  }
}
