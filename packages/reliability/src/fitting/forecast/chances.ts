// The chance that a unit of age t fails between the times h₀ and h₁ from now, and within its warranty age W:
//
//   p = (S(min(t + h₀, W)) - S(min(t + h₁, W))) / S(t)
//
// S is the survival function at one node of a posterior.
import { ABOVE } from "../../data/lifetime-data.js";
import type { Density, Row } from "../quadrature/density.js";

/** Units in service, by their age now. */
export interface Fleet {
  readonly ages: Float64Array;
  readonly sizes: Float64Array;
}

/** Ages have nearly one chance if, at the first period's end, they differ by under 1% and their cumulative hazards by under 5%. */
const ALIKE = { age: 0.01, hazard: 0.05 };
/** Below this cumulative hazard, a chance adds nothing to any count. */
const NO_HAZARD = 1e-15;

/** The units still under warranty, with like ages put together at their mean. `logSf` is that of a typical life. */
export function groupedFleet(
  { ages, sizes }: Fleet,
  period: number,
  warranty: number,
  logSf: (age: number) => number,
): Fleet {
  const groups = new Map<string, { size: number; total: number }>();
  ages.forEach((age, i) => {
    if (!(age < warranty && sizes[i] > 0)) return;
    // The chance has a corner where a period ends at the warranty age.
    const key = [
      Math.log1p(age / period) / ALIKE.age,
      Math.log(NO_HAZARD - logSf(age + period)) / ALIKE.hazard,
      (warranty - age) / period,
    ]
      .map(Math.floor)
      .join();
    const group = groups.get(key) ?? groups.set(key, { size: 0, total: 0 }).get(key)!;
    group.size += sizes[i];
    group.total += sizes[i] * age;
  });
  return {
    ages: Float64Array.from(groups.values(), ({ size, total }) => total / size),
    sizes: Float64Array.from(groups.values(), ({ size }) => size),
  };
}

/**
 * Gives each group's chance at a node, for each period that ends at one of `ends` and then for all of them
 * together. The next call overwrites the arrays.
 */
export function chancesOf(
  density: Density,
  { ages }: Fleet,
  ends: readonly number[],
  warranty: number,
) {
  const chances = [...ends, NaN].map(() => new Float64Array(ages.length));
  return (row: Row, x: number): readonly Float64Array[] => {
    density.model.likelihood.moveTo(row.pointAt(x));
    for (let i = 0; i < ages.length; i++) {
      const logSf = density.logTerm(ABOVE, ages[i]);
      let failed = 0;
      for (let k = 0; k < ends.length; k++) {
        const later = density.logTerm(ABOVE, Math.min(ages[i] + ends[k], warranty));
        const byEnd = later === -Infinity ? 1 : Math.max(-Math.expm1(later - logSf), failed);
        chances[k][i] = byEnd - failed;
        failed = byEnd;
      }
      chances[ends.length][i] = failed;
    }
    return chances;
  };
}
