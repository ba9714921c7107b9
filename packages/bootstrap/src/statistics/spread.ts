// The mean and standard deviation of replicates, by two passes. Replicates may be NaN (undefined) or infinite.
import { sumOver } from "@incerta/core/internal";

/** a - b, and 0 for equal infinities. */
export const difference = (a: number, b: number): number => (a === b ? 0 : a - b);

export function withoutNaN(values: Float64Array): Float64Array {
  let count = 0;
  const kept = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) kept[count++] = values[i];
  return kept.subarray(0, count);
}

/** Values that are added in a plain loop. The sums of such runs are then added in halves. */
const RUN = 128;

/** Σ count · d, or Σ count · d², over one run, where d = value / unit - origin - about. */
function runMoment(
  values: Float64Array,
  counts: Float64Array | undefined,
  first: number,
  unit: number,
  origin: number,
  about: number,
  squared: boolean,
): number {
  let sum = 0;
  for (let i = first, end = Math.min(values.length, first + RUN); i < end; i++) {
    const d = values[i] / unit - origin - about;
    sum += (counts ? counts[i] : 1) * (squared ? d * d : d);
  }
  return sum;
}

/**
 * The mean, as `origin + offset`, and the standard deviation with the divisor n - `ddof`.
 * `counts` says how often each value occurs. A large common offset costs no digits, and no
 * square overflows.
 */
export function meanAndStd(
  values: Float64Array,
  ddof: 0 | 1,
  counts?: Float64Array,
): { origin: number; offset: number; std: number } {
  const count = values.length;
  const total = counts ? sumOver(count, (i) => counts[i]) : count;
  if (total <= ddof) return { origin: values[0] ?? NaN, offset: 0, std: NaN };
  const origin = values[0];
  let halfRange = 0;
  for (let i = 0; i < count; i++)
    halfRange = Math.max(halfRange, Math.abs(difference(values[i] / 2, origin / 2)));
  if (halfRange === 0) return { origin, offset: 0, std: 0 };
  if (halfRange === Infinity)
    return { origin: sumOver(count, (i) => values[i]), offset: 0, std: Infinity };
  const unit = 2 ** Math.floor(Math.log2(halfRange));
  const moment = (about: number, squared: boolean) =>
    sumOver(Math.ceil(count / RUN), (run) =>
      runMoment(values, counts, run * RUN, unit, origin / unit, about, squared),
    );
  const mean = moment(0, false) / total;
  const squares = moment(mean, true);
  return { origin, offset: unit * mean, std: unit * Math.sqrt(squares / (total - ddof)) };
}

export function meanOf(values: Float64Array): number {
  const { origin, offset } = meanAndStd(values, 0);
  return origin + offset;
}
