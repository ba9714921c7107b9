// A unit's life under Cox's model, and Tsiatis's (1981) bounds on its survival.
//
//   H(t) = r Σ 1 / W        Var H(t) = r² Σ 1 / W² + aᵀ V a,        a = r Σ (x - x̄) / W
//
// The sums run over the failures up to t, at each of which the risk set has the total risk W and the mean
// covariates x̄. The unit has the covariates x and the risk r, and V is the coefficients' covariance.
// The bounds are Wald's on ln H.
import { NoEstimateError, zeroInflated } from "@incerta/core";
import { cumulativeSums, lazy } from "@incerta/core/internal";
import type { ConfidenceOptions } from "../../bounds.js";
import { boundsFunction, criticalValues } from "../../confidence.js";
import { countUpTo } from "../../nonparametric/risk-table.js";
import { piecewiseHazard } from "../../renewal/lifetime/piecewise-hazard.js";
import { standardError } from "../search/estimation.js";
import type { RiskSets } from "./partial-likelihood.js";

/** A unit at the failure times of its stratum, which begin at `first` among all. `x` is centred and scaled. */
export interface Exposure {
  readonly times: Float64Array;
  readonly first: number;
  readonly x: readonly number[];
  readonly hazards: Float64Array;
}

/** The life that meets these hazards at the failure times. One at age 0 is a share dead on arrival. */
export function lifeOf({ times, hazards }: Exposure) {
  const first = times[0] === 0 ? 1 : 0;
  if (times.length === first)
    throw new NoEstimateError(
      "at: no failure is at an age above 0, so there is no life to describe.",
    );
  // Beside a far covariate, a hazard can be too small or too great for doubles, and is then no step.
  const sums = cumulativeSums(hazards.subarray(first));
  const rises = (_: number, j: number) =>
    sums[j] > Math.max(sums[j - 1] ?? 0, 1e-200) && sums[j] < 1e200;
  const ages = times.subarray(first).filter(rises);
  if (ages.length === 0)
    throw new RangeError(
      "at: these covariates lie too far from the data for the hazard to be a number.",
    );
  const base = piecewiseHazard(ages, sums.filter(rises));
  return first ? zeroInflated(base, { zeroFraction: -Math.expm1(-hazards[0]) }) : base;
}

export function survivalBounds(
  { times, first, x, hazards }: Exposure,
  sets: RiskSets,
  covariance: Float64Array,
) {
  // H, its variance were the coefficients known, and its gradient in them, at each failure time.
  const running = (term: (at: number, hazard: number) => number) =>
    cumulativeSums(hazards.map((hazard, j) => term(first + j, hazard)));
  const sums = lazy(() => [
    cumulativeSums(hazards),
    running((at, hazard) => hazard ** 2 * sets.relativeVariances[at]),
    ...x.map((value, a) =>
      running((at, hazard) => hazard * (value - sets.means[at * x.length + a])),
    ),
  ]);
  return boundsFunction<ConfidenceOptions>("sfBounds", (options) => {
    const { low, high } = criticalValues("sfBounds", options);
    return (age) => {
      const passed = countUpTo(times, age);
      const [hazard, variance, ...slope] = sums().map((column) => column[passed - 1] ?? 0);
      const spread =
        Math.hypot(Math.sqrt(variance), standardError(Float64Array.from(slope), covariance)) /
          hazard || 0;
      const bound = (z: number) =>
        Number.isFinite(z) ? Math.exp(-hazard * Math.exp(-z * spread)) : Number(z > 0);
      // Before any failure, the variance of 0 bounds nothing.
      return {
        estimate: Math.exp(-hazard),
        low: hazard === 0 && age > 0 ? 0 : bound(low),
        high: bound(high),
      };
    };
  });
}
