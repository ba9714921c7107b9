// Multistart maximum likelihood for two Weibull lives. The likelihood has several local maxima, and is
// unbounded where one life degenerates to a spike on a single age. The estimate is the best local
// maximum that is no spike.
import { NoEstimateError } from "@incerta/core";
import { formatNumber } from "@incerta/core/internal";
import { subsampleOf } from "../likelihood/subsample.js";
import type { LocationScaleLikelihood } from "../models/location-scale.js";
import { paramsAt, pointWith, type Model } from "../models/model.js";
import { highest, maximize, type Optimum } from "./maximize.js";
import { competingStarts, mixtureStarts, rowsOf } from "./pair-starts.js";
import {
  condensedProblem,
  problemOf,
  roughProblem,
  type Problem,
  type Solution,
} from "./problem.js";
import { isHigher, maximizeFrom, type SearchRequest } from "./starts.js";

/** A shape of this or more is a spike, unless the data as a whole are nearly as narrow. */
export const SPIKE = 50;

/** The same pair with its lives in the other order. */
const swapped = ([b1, s1, b2, s2, ...weight]: readonly number[]) => [
  b2,
  s2,
  b1,
  s1,
  ...weight.map((logit) => -logit),
];

function isNear(point: ArrayLike<number>, other: readonly number[], distance: number): boolean {
  return other.every((x, i) => Math.abs(point[i] - x) < distance);
}

/** `single` is the model of one Weibull, whose age scale the pair shares. */
export function searchPair(
  single: Model,
  problem: Problem,
  { caller, fixed, start }: SearchRequest,
): Solution {
  const { model, records, terms } = problem;
  const mixed = model.likelihood.size === 5;
  const labelled = Object.keys(fixed).length > 0;
  const one = maximizeFrom(problemOf(single, records, terms), {}, single.start());
  const centre = one.converged ? one.point : single.start();
  const spike = Math.max(SPIKE, 2 * Math.exp(centre[1]));
  const isSpike = (point: ArrayLike<number>) =>
    (fixed.shape1 === undefined && point[1] >= Math.log(spike)) ||
    (fixed.shape2 === undefined && point[3] >= Math.log(spike));
  const alike = (point: ArrayLike<number>) =>
    !labelled &&
    Math.abs(point[1] - point[3]) < 1e-3 &&
    (!mixed || Math.abs(point[0] - point[2]) < 1e-3);

  const { scale } = single.likelihood as LocationScaleLikelihood;
  const rows = rowsOf(subsampleOf(records, 200), scale);
  let starts = (mixed ? mixtureStarts : competingStarts)(rows, centre, spike / 2);
  if (labelled) starts = starts.flatMap((point) => [point, swapped(point)]);
  if (Object.keys(start).length > 0) starts.unshift(pointWith(model, starts[0], start));

  function maximizeAll(on: Problem, points: readonly number[][]): Optimum[] {
    const ends: Optimum[] = [];
    const known: number[][] = [];
    const abandon = (point: ArrayLike<number>) =>
      isSpike(point) ||
      alike(point) ||
      Math.min(point[1], point[3]) < centre[1] - 9 ||
      (mixed && Math.abs(point[4]) > 30) ||
      known.some((maximum) => isNear(point, maximum, 0.01));
    for (const point of points) {
      const end = maximize(on, fixed, point, { abandon, maxIterations: 100 });
      if (end.converged) known.push(end.point, ...(labelled ? [] : [swapped(end.point)]));
      ends.push(end);
    }
    return ends.filter(({ point }) => !isSpike(point));
  }
  const condensed = condensedProblem(problem);
  const rough = roughProblem(condensed);
  if (rough) {
    const ranked = maximizeAll(rough, starts).sort((a, b) => b.value - a.value);
    const [maxima, others] = [true, false].map((kind) =>
      ranked.filter(({ converged }) => converged === kind),
    );
    starts = [...maxima.slice(0, 5), ...others.slice(0, 2)].map(({ point }) => point);
  }
  const ends = maximizeAll(condensed, starts);
  const peak = highest(ends.filter(({ converged }) => converged));
  let optimum = peak && condensed !== problem ? maximize(problem, fixed, peak.point) : peak;
  if (!peak || !optimum || (!labelled && one.converged && !isHigher(optimum, one, problem))) {
    throw new NoEstimateError(
      `${caller}: the data do not show two ${mixed ? "populations" : "causes"}: from every start the two merged, or one vanished or narrowed to a spike (shape ${formatNumber(spike, 3)} or more).`,
    );
  }

  const params = paramsAt(model, optimum.point);
  if (!labelled && params.scale1 > params.scale2)
    optimum = maximize(problem, fixed, swapped(optimum.point));
  if (!optimum.converged)
    throw new NoEstimateError(`${caller}: the best ${model.name} peak is too flat to locate.`);
  const warnings: string[] = [];
  if ((highest(ends)?.value ?? 0) > peak.value + 1e-3 * (records.n / records.time.length)) {
    warnings.push(
      "This is the best peak, but the likelihood is higher still where one of the two lives runs to an extreme. A defective or zero-inflated form may suit the data better.",
    );
  }
  if (mixed && Math.min(params.weight1, 1 - params.weight1) * records.n < 5)
    warnings.push(
      "The smaller population holds fewer than 5 units, so it may be a chance cluster.",
    );
  return { problem, optimum, warnings };
}
