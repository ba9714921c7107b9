// The number of repairs in a fleet over a further time, allowing for the doubt in the parameters.
// An asset's cumulative hazard is Λ(v) = (v / scale)^shape e^(β · x) at the virtual age v.
//
// Under the power law the count is Poisson with the mean m = Σ (Λ(v + horizon) - Λ(v)). With var m by the
// delta method, it is taken as negative binomial with the variance m + var m. Under Kijima's models it is
// simulated. q is drawn from its profile likelihood, and the other parameters from their normal approximation at
// that q (in the logarithms of shape and scale), since q trades against the shape along a curved ridge.
import { LimitError, weibull } from "@incerta/core";
import {
  cholesky,
  firstWhere,
  lawOf,
  lazy,
  sumOver,
  type Stream,
  type Values,
} from "@incerta/core/internal";
import { incompleteBeta } from "@incerta/core/special";
import type { Restoration, VirtualAges } from "../../repair/gaps.js";
import { errorOf } from "../bounds/delta.js";
import type { ProfilePoint, RepairFigures } from "./virtual-age.js";

/** The assets as they are now. `offsets` has each covariate's distance from the origin, by asset. */
export interface FleetState {
  /** Their virtual ages depend on q. */
  statesAt(q: number): readonly VirtualAges[];
  readonly offsets: Readonly<Record<string, Float64Array>>;
}

/** Each asset's virtual ages, and its scale with its covariates taken in. */
function assetsOf({ statesAt, offsets }: FleetState, params: Values) {
  const columns = Object.entries(offsets);
  return statesAt(params.q).map(([before, now], i) => {
    const eta = columns.reduce((sum, [name, x]) => sum + params[name] * x[i], 0);
    return { before, now, scale: params.scale * Math.exp(-eta / params.shape) };
  });
}

/**
 * The sum of the assets' present rates of repair. A repair that takes off age makes the hazard dip, so
 * with a `q` the rate is one over the mean time to the next repair.
 */
export function presentRate(fleet: FleetState, params: Values): number {
  const life = weibull({ shape: params.shape, scale: 1 });
  const rate = (age: number) =>
    "q" in params ? 1 / lawOf("mtbfBounds", "life", life).meanResidualLife(age) : life.hazard(age);
  return assetsOf(fleet, params).reduce(
    (sum, { now, scale }) => sum + rate(now / scale) / scale,
    0,
  );
}

export function powerLawForecast(
  fleet: FleetState,
  figures: RepairFigures,
  horizon: number,
  tail: number,
) {
  function mean(params: Values): number {
    const hazard = (age: number) => age ** params.shape;
    return assetsOf(fleet, params).reduce(
      (sum, { now, scale }) => sum + hazard((now + horizon) / scale) - hazard(now / scale),
      0,
    );
  }
  const [expected, variance] = [mean(figures.params), errorOf(mean, figures) ** 2];
  const cdf = (count: number) =>
    incompleteBeta(expected ** 2 / variance, count + 1, expected / (expected + variance));
  const quantile = (p: number) => firstWhere(0, 2 ** 50, (count) => cdf(count) >= p);
  return { expected, low: quantile(tail), high: quantile(1 - tail) };
}

const FUTURES = 4000;
const MOST_EVENTS = 2e8;

/** Draws the parameters. One with no standard error stays as it is. */
function parameterDraws(
  { params, parameters, standardErrors, covariance }: RepairFigures,
  random: Stream,
) {
  const free = parameters.filter((name) => standardErrors[name] > 0);
  const lower = cholesky(
    Float64Array.from(free.flatMap((_, i) => covariance[i].slice(0, free.length))),
    free.length,
  )!;
  return (): Values => {
    const z = free.map(() => random.normal());
    const drawn = { ...params };
    free.forEach((name, i) => {
      const move = sumOver(i + 1, (j) => lower[i * free.length + j] * z[j]);
      const logged = name === "shape" || name === "scale";
      drawn[name] = logged ? params[name] * Math.exp(move / params[name]) : params[name] + move;
    });
    return drawn;
  };
}

export function simulatedForecast(
  fleet: FleetState,
  figures: RepairFigures,
  profile: readonly ProfilePoint[],
  restoration: (q: number) => Restoration,
  { horizon, tail, random }: { horizon: number; tail: number; random: Stream },
) {
  let events = 0;
  /** One future's repairs, and the hazard that it met, which has the same mean and is steadier where repairs are rare. */
  function future(params: Values): { count: number; hazard: number } {
    const [{ shape }, restore] = [params, restoration(params.q)];
    let [count, hazard] = [0, 0];
    assetsOf(fleet, params).forEach(({ before, now, scale }) => {
      for (let left = horizon; left > 0; count++) {
        if (++events > MOST_EVENTS)
          throw new LimitError(
            "forecast: there are too many repairs to simulate. Give a shorter `horizon`.",
            { needed: events, limit: MOST_EVENTS, option: "horizon" },
          );
        const [met, wait] = [(now / scale) ** shape, random.exponential()];
        const reached = scale * (met + wait) ** (1 / shape);
        if (reached - now > left) return void (hazard += ((now + left) / scale) ** shape - met);
        hazard += wait;
        left -= reached - now;
        before = now = restore(before, reached);
      }
    });
    return { count, hazard };
  }
  // Futures are added until the mean's Monte Carlo error is under 0.25%.
  let [n, sum, squares] = [0, 0, 0];
  while (n < 200 || squares / sum ** 2 - 1 / n > 0.0025 ** 2) {
    const { hazard } = future(figures.params);
    [n, sum, squares] = [n + 1, sum + hazard, squares + hazard ** 2];
  }
  // Each point of the profile gets its share of the futures.
  const counts = new Float64Array(FUTURES);
  const total = sumOver(profile.length, (i) => profile[i].mass);
  let [made, share] = [0, 0];
  for (const { q, figures, mass } of profile) {
    const draw = lazy(() => parameterDraws(figures, random));
    for (share += mass / total; made < Math.round(share * FUTURES); made++)
      counts[made] = future({ ...draw()(), q }).count;
  }
  counts.sort();
  const outside = Math.floor(tail * FUTURES);
  return { expected: sum / n, low: counts[outside], high: counts[FUTURES - 1 - outside] };
}
