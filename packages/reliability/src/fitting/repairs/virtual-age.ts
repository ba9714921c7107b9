// Maximum likelihood for Kijima's q, by its profile ℓp(q): at each q the gaps are Weibull lives with late
// entry, whose other parameters θ have the estimate θ(q) and the covariance V(q). The inverse of the
// whole observed information follows from the profile:
//
//   var q = -1 / ℓp''        cov(θ, q) = θ' var q        cov θ = V + θ' θ'ᵀ var q
//
// The profile can have several peaks, so it is searched on a grid, which is finest near 0.
import { NoEstimateError } from "@incerta/core";
import { goldenMaximum } from "@incerta/core/internal";
import { byName, byPair } from "../../results.js";
import type { FitFigures } from "../search/estimation.js";

export type RepairFigures = Pick<
  FitFigures,
  "params" | "parameters" | "standardErrors" | "covariance" | "logLikelihood" | "warnings"
>;

const GRID = [
  0, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
  0.97, 1,
];

function tryFit(fitAt: (q: number) => RepairFigures, q: number): RepairFigures | undefined {
  try {
    return fitAt(q);
  } catch (error) {
    if (error instanceof NoEstimateError) return undefined;
    throw error;
  }
}

/** The fit at one q, and the mass that the profile likelihood has about it. */
export interface ProfilePoint {
  readonly q: number;
  readonly figures: RepairFigures;
  readonly mass: number;
}

/** The profile as a density of q, by the trapezoid rule on the grid and on steps of a third of q's standard error. */
export function profileOf(
  fitAt: (q: number) => RepairFigures,
  best: RepairFigures,
): ProfilePoint[] {
  const near = Array.from(
    { length: 31 },
    (_, i) => best.params.q + ((i - 15) / 3) * (best.standardErrors.q || 0),
  );
  const nodes = [...new Set([...GRID, ...near.filter((q) => q > 0 && q < 1)])].sort(
    (a, b) => a - b,
  );
  return nodes.flatMap((q, i) => {
    const figures = tryFit(fitAt, q);
    if (!figures) return [];
    const width = ((nodes[i + 1] ?? q) - (nodes[i - 1] ?? q)) / 2;
    return { q, figures, mass: width * Math.exp(figures.logLikelihood - best.logLikelihood) };
  });
}

export function bestRestoration(fitAt: (q: number) => RepairFigures): RepairFigures {
  const profile = (q: number) => tryFit(fitAt, q)?.logLikelihood ?? -Infinity;
  const heights = GRID.map(profile);
  const top = heights.indexOf(Math.max(...heights));
  const peak = goldenMaximum(profile, GRID[top - 1] ?? 0, GRID[top], GRID[top + 1] ?? 1);
  const atEnd =
    GRID[top] % 1 === 0 && profile(peak) - heights[top] <= 1e-10 * Math.abs(heights[top]);
  const q = atEnd ? GRID[top] : peak;
  const best = fitAt(q);
  const step = 1e-3 * Math.min(q, 10 * (1 - q));
  const [below, above] = atEnd ? [best, best] : [fitAt(q - step), fitAt(q + step)];
  const variance = step ** 2 / (2 * best.logLikelihood - below.logLikelihood - above.logLikelihood);
  const known = variance > 0 && variance < Infinity;
  const parameters = Object.freeze([...best.parameters, "q"]);
  const slopes = [
    ...best.parameters.map((name) => (above.params[name] - below.params[name]) / (2 * step)),
    1,
  ];
  const covariance = byPair(parameters, (i, j) =>
    known
      ? (best.covariance[i]?.[j] ?? 0) + slopes[i] * slopes[j] * variance
      : (best.covariance[i]?.[j] ?? NaN),
  );
  const why = atEnd
    ? `lies at the end of its range: a repair leaves an asset as ${q === 0 ? "good as new" : "bad as old"}`
    : "is not settled by these repairs";
  return {
    params: Object.freeze({ ...best.params, q }),
    parameters,
    standardErrors: byName(parameters, (_, i) => Math.sqrt(covariance[i][i])),
    covariance,
    logLikelihood: best.logLikelihood,
    warnings: [
      ...best.warnings,
      ...(known ? [] : [`q ${why}. It has no standard error, and the others hold it fixed.`]),
    ],
  };
}
