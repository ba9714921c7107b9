// The bootstrap replicates t*_b = t(resample b) of a statistic t, by the quickest way that the problem allows:
//
//   1. a built-in statistic of independent rows, in a SIMD kernel or from its order statistics
//   2. a moment statistic, from the totals of its clusters or strata
//   3. any statistic that takes weights, on the data as they are
//   4. otherwise, on a copy of each resample
import { lazy } from "@incerta/core/internal";
import type { Span } from "../schemes/urn.js";
import { drawWeights, urnOf } from "../schemes/draws.js";
import { unitCount } from "../schemes/layout.js";
import { drawResample } from "../schemes/resample.js";
import type { Scheme } from "../schemes/scheme.js";
import type { Component } from "../statistics/built-in.js";
import { drawOrderStatistics } from "../statistics/order-statistics.js";
import { isIid, type Problem } from "./problem.js";
import { reducedReplicates } from "./reduced.js";

/** Gives a replicate's weights, one array for each group. They hold until the next call. */
export type WeightSource = (replicate: number) => readonly Float64Array[];

export function weightSource(scheme: Scheme): WeightSource {
  // Replicates from sums seldom need the rows' weights.
  const buffers = lazy(() =>
    scheme.layouts.map((layout) => new Float64Array(Math.max(layout.rows, unitCount(layout)))),
  );
  return (replicate) =>
    buffers().map((buffer, group) => drawWeights(scheme, group, replicate, buffer));
}

/** True where a replicate is no more than weights on the rows of the data. */
export const reweights = ({ method }: Scheme): boolean =>
  method !== "smoothed" && method !== "parametric";

/** Every component's replicates, if they can be had for each group with no weights in memory. */
function fastReplicates(
  components: readonly Component[],
  scheme: Scheme,
  span: Span,
  fromWeights: boolean,
): Float64Array[] | undefined {
  const byGroup = scheme.layouts.map((_, group) => {
    const urn = urnOf(scheme, group);
    const parts = components.map(({ groups }) => groups[group]);
    if (parts.every(({ fused }) => fused)) return parts.map(({ fused }) => fused!(urn, span));
    const readings = parts.map(({ fromOrderStatistics }) => fromOrderStatistics?.(urn));
    return fromWeights ? undefined : drawOrderStatistics(readings, urn, span);
  });
  if (!byGroup.every((drawn) => drawn !== undefined)) return undefined;
  const [first, second] = byGroup;
  return components.map(({ combine }, j) =>
    second ? first[j].map((value, i) => combine(value, second[j][i])) : first[j],
  );
}

/**
 * The replicates in `span`, as one array for each number of the statistic. Quantiles of one column are drawn
 * with no resample at all, unless `fromWeights` asks for replicates that match the scheme's weights.
 */
export function drawReplicates(problem: Problem, span: Span, fromWeights = false): Float64Array[] {
  const { data, scheme, sampler, statistic, evaluator, estimate } = problem;
  const { components, at } = evaluator;
  const quick =
    components &&
    reweights(scheme) &&
    isIid(scheme) &&
    fastReplicates(components, scheme, span, fromWeights);
  if (quick) return quick;
  const weightsOf = at && reweights(scheme) ? weightSource(scheme) : undefined;
  const clustered = scheme.layouts[0].members?.clustered;
  const reduces = ({ groups: [{ sums }] }: Component) => sums && (clustered || !sums.many);
  if (at && weightsOf && !scheme.blocks && components?.every(reduces))
    return reducedReplicates(components, scheme, span, (replicate) => at(weightsOf(replicate)));
  const [from, to] = span;
  const results = estimate.map(() => new Float64Array(to - from));
  for (let replicate = from; replicate < to; replicate++) {
    const values =
      at && weightsOf
        ? at(weightsOf(replicate))
        : statistic.consume(drawResample(data, scheme, sampler, replicate).data);
    for (let i = 0; i < values.length; i++) results[i][replicate - from] = values[i];
  }
  return results;
}
