import { LIKELIHOOD_ROWS, likelihoodKernel, type LikelihoodKernel } from "@incerta/kernels";
import type { Terms } from "./terms.js";

/** Puts ages at places of order 1: ln(age / unit), or (age - centre) / unit. */
export interface Axis {
  readonly logarithmic: boolean;
  readonly centre: number;
  readonly unit: number;
}

export function placeOn({ logarithmic, centre, unit }: Axis, age: number): number {
  return logarithmic ? Math.log(age / unit) : (age - centre) / unit;
}

/** Beyond this many rows, taking the logarithms anew is quicker than touching fresh memory. */
const MOST_KEPT = 1 << 17;

const slice = (column: Float64Array, from: number, rows: number) =>
  rows === column.length ? column : column.subarray(from, from + rows);

function loadPlaces(kernel: LikelihoodKernel, ages: Float64Array, axis: Axis): void {
  const { values } = kernel;
  const { centre, unit } = axis;
  if (axis.logarithmic) {
    values.set(ages);
    kernel.logarithms(ages.length, 1 / unit);
  } else for (let i = 0; i < ages.length; i++) values[i] = (ages[i] - centre) / unit;
}

/**
 * Streams the terms' places and weights through the kernel, calls `loop` on each chunk, and adds up
 * the first `count` sums that it leaves.
 */
export function pass(
  terms: Terms,
  axis: Axis,
  count: number,
  loop: (kernel: LikelihoodKernel, rows: number) => void,
): number[] {
  const kernel = likelihoodKernel();
  const { ages, weights } = terms;
  const known = terms.cache?.axis === axis ? terms.cache : undefined;
  const cache = known ?? {
    axis,
    moments: [0, 0, 0],
    places: ages.length <= MOST_KEPT ? new Float64Array(ages.length) : undefined,
  };
  const totals = new Array<number>(count).fill(0);
  for (let from = 0; from < ages.length; from += LIKELIHOOD_ROWS) {
    const rows = Math.min(LIKELIHOOD_ROWS, ages.length - from);
    if (known?.places) kernel.values.set(slice(known.places, from, rows));
    else loadPlaces(kernel, slice(ages, from, rows), axis);
    if (weights) kernel.weights.set(slice(weights, from, rows));
    else if (from === 0) kernel.weights.fill(1, 0, rows);
    if (!known) {
      cache.places?.set(kernel.values.subarray(0, rows), from);
      kernel.moments(rows);
      for (let k = 0; k < 3; k++) cache.moments[k] += kernel.sums[k];
    }
    loop(kernel, rows);
    for (let k = 0; k < count; k++) totals[k] += kernel.sums[k];
  }
  terms.cache = cache;
  return totals;
}

/** Σw, Σwy and Σwy² over the terms' weights and places. */
export function momentsOf(terms: Terms, axis: Axis): readonly number[] {
  if (terms.cache?.axis === axis) return terms.cache.moments;
  return pass(terms, axis, 3, (kernel, rows) => kernel.moments(rows));
}
