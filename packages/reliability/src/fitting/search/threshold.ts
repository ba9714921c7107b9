// Maximum likelihood with a threshold γ, by its profile likelihood in g = ln((t₁ - γ) / t₁), where t₁ is
// the first failure. The likelihood can be unbounded as γ nears t₁, so the estimate is the best local
// maximum short of that. The profile and its derivative are found on a grid of g, and each change of
// sign is refined by Brent's method and then Newton's. A censored age below t₁ puts a kink in the profile.
// Of many rows, the profile is that of the condensed terms, and only its maxima are refined on them all.
import { NoEstimateError } from "@incerta/core";
import { brentRoot, fittingOf, formatNumber } from "@incerta/core/internal";
import type { Records } from "../../data/records.js";
import { condensedTerms } from "../likelihood/condense.js";
import { subsampleOf } from "../likelihood/subsample.js";
import { shiftTerms, termsOf } from "../likelihood/terms.js";
import { paramsAt, type AnyFamily } from "../models/model.js";
import { plainModel } from "../models/setup.js";
import { thresholdModel } from "../models/threshold.js";
import { evaluateAt, highest, maximize, type Optimum } from "./maximize.js";
import { problemOf, type Problem, type Solution } from "./problem.js";
import { findMaximum, type SearchRequest } from "./starts.js";

/** The best fit at one threshold. */
interface ProfilePoint {
  readonly logGap: number;
  readonly problem: Problem;
  readonly point: number[];
  readonly value: number;
  /** The profile's derivative in `logGap`. */
  readonly derivative: number;
}

/** The logarithms of gaps from the whole first age down to far less than that to the next failure. */
export function gapGrid({ time, firstFailure, oldest }: Records): number[] {
  let next = oldest > firstFailure ? oldest : 2 * firstFailure;
  for (const age of time) if (age > firstFailure && age < next) next = age;
  const last = Math.max(Math.min(Math.log(next / firstFailure - 1), 0) - 8, -30);
  return Array.from({ length: Math.ceil(-last) + 1 }, (_, i) => 0 - i);
}

/** Whether the derivative may change sign twice between two points, by the cubic Hermite interpolant. */
function mayHideMaximum(a: ProfilePoint, b: ProfilePoint): boolean {
  if (a.derivative * b.derivative <= 0) return false;
  const mean = (b.value - a.value) / (b.logGap - a.logGap);
  const middle = 1.5 * mean - (a.derivative + b.derivative) / 4;
  return (
    middle / a.derivative < 0.3 ||
    (middle / b.derivative < 0.3 &&
      Math.abs(middle) < Math.min(Math.abs(a.derivative), Math.abs(b.derivative)))
  );
}

function boundaryWarning(threshold: number, first: number): string {
  if (threshold === 0)
    return "The likelihood falls as the threshold rises from 0, so the estimate lies on that bound and has no standard error.";
  return threshold === first
    ? "The threshold lies at the first failure, so it has no standard error. Its bounds, and those of the life, come from the profile likelihood."
    : "The threshold lies at a corner of the likelihood, so it has no standard error, and Fisher bounds take it as known. Profile bounds do not.";
}

export function searchThreshold(
  family: AnyFamily,
  records: Records,
  request: SearchRequest,
): Solution {
  const { caller } = request;
  const first = records.firstFailure;
  const terms = termsOf(records);
  const { threshold: given, ...fixed } = request.fixed;
  const { threshold: _, ...start } = request.start;
  const condensed = condensedTerms(records) ?? terms;
  let refusal: unknown;

  function profileAt(logGap: number, on = condensed, from = start): ProfilePoint | undefined {
    const threshold = 0 - first * Math.expm1(logGap);
    const base = plainModel(family, subsampleOf(records, undefined, threshold), {
      ...start,
      ...fixed,
    });
    // A warm start's subsample would not be shifted. With no rows counted in `starts`, none is taken.
    const shifted = problemOf(
      base,
      { ...records, starts: [0, 0, 0, 0, 0] },
      shiftTerms(on, threshold),
    );
    try {
      const point = [...findMaximum(shifted, { caller, fixed, start: from }).point, logGap];
      const problem = problemOf(thresholdModel(family, base, first), records, on);
      const { value, gradient } = problem.evaluate(point);
      return { logGap, problem, point, value, derivative: gradient[point.length - 1] };
    } catch (error) {
      if (!(error instanceof NoEstimateError)) throw error;
      refusal ??= error;
      return undefined;
    }
  }

  function heldAt(near: ProfilePoint, threshold = 0 - first * Math.expm1(near.logGap)): Solution {
    const exact =
      condensed === terms
        ? near
        : profileAt(near.logGap, terms, paramsAt(near.problem.model, near.point));
    if (!exact) throw refusal;
    const { problem, point } = exact;
    const optimum: Optimum = evaluateAt(problem, { ...fixed, threshold }, point);
    return {
      problem,
      optimum,
      warnings: given === undefined ? [boundaryWarning(threshold, first)] : [],
    };
  }

  /** Whether the profile is lower at one standard error on each side. Just beside a kink it is not. */
  function isSmoothMaximum({ point, covariance, value }: Optimum): boolean {
    const error = Math.sqrt(covariance[covariance.length - 1]);
    const falls = (step: number) =>
      !((profileAt(Math.min(point[point.length - 1] + step, 0))?.value ?? NaN) > value - 0.05);
    return error > 0.05 || (falls(-error) && (point[point.length - 1] + error > 0 || falls(error)));
  }

  function maximumBetween(a: ProfilePoint, b: ProfilePoint): Solution | undefined {
    const derivative = (logGap: number) => profileAt(logGap)?.derivative ?? 0;
    const locate = (tolerance: number) =>
      profileAt(brentRoot(derivative, a.logGap, b.logGap, a.derivative, b.derivative, tolerance));
    const near = locate(1e-3);
    if (!near) return undefined;
    const last = near.point.length - 1;
    const abandon = (point: ArrayLike<number>) =>
      point[last] > 0 || Math.abs(point[last] - near.logGap) > 0.1;
    const optimum = maximize(near.problem, fixed, near.point, { abandon, maxIterations: 20 });
    if (optimum.converged && !abandon(optimum.point) && isSmoothMaximum(optimum)) {
      if (condensed === terms) return { problem: near.problem, optimum, warnings: [] };
      const problem = problemOf(near.problem.model, records, terms);
      const exact = maximize(problem, fixed, optimum.point, { abandon, maxIterations: 20 });
      if (exact.converged) return { problem, optimum: exact, warnings: [] };
    }
    const kink = locate(1e-14);
    return kink && heldAt(kink);
  }

  if (given !== undefined) {
    const point = profileAt(Math.log((first - given) / first));
    if (point) return heldAt(point, given);
    throw refusal;
  }

  const found: (Solution | undefined)[] = [];
  function explore(a: ProfilePoint, b: ProfilePoint, depth: number): void {
    if (a.derivative <= 0 && b.derivative > 0) found.push(maximumBetween(a, b));
    const middle = depth < 3 && mayHideMaximum(a, b) && profileAt((a.logGap + b.logGap) / 2);
    if (!middle) return;
    explore(a, middle, depth + 1);
    explore(middle, b, depth + 1);
  }
  const grid = gapGrid(records).flatMap((logGap) => profileAt(logGap) ?? []);
  if (grid.length === 0) throw refusal;
  if (grid[0].logGap === 0 && grid[0].derivative > -1e-12 * records.failures)
    found.push(heldAt(grid[0]));
  for (let i = 1; i < grid.length; i++) explore(grid[i - 1], grid[i], 0);
  const fitting = fittingOf(family);
  const atFirst = !fitting || fitting.failsAtZero ? profileAt(-Infinity) : undefined;
  if (atFirst) found.push(heldAt(atFirst));

  const best = highest(
    found.flatMap((solution) => (solution ? [{ solution, value: solution.optimum.value }] : [])),
  );
  if (best) return best.solution;
  throw new NoEstimateError(
    `${caller}: the ${family.name} likelihood has no maximum; it keeps rising as the threshold nears the first failure, ${formatNumber(first)}. Hold the threshold fixed, or use rank regression.`,
  );
}
