import { NoEstimateError } from "@incerta/core";
import { newtonAscent } from "@incerta/core/internal";
import { powerSums } from "@incerta/kernels";
import type { Observations } from "../data/lifetime-data.js";

export interface Estimate {
  readonly params: { shape: number; scale: number };
  readonly covariance: number[][];
  readonly logLikelihood: number;
}

/**
 * The Weibull maximum-likelihood estimate. At any shape the best scale has a closed form,
 * scale^shape = Σ(time^shape - entry^shape) / failures, which leaves a search in one dimension.
 */
export function estimateWeibull(observations: Observations): Estimate {
  // With the oldest age as the unit, no power overflows.
  const { time, entry, weight, failureWeight, oldest, failures } = observations;
  const [, failureMean, failureSquare] = powerSums(time, failureWeight, oldest, 0).map(
    (sum) => sum / failures,
  );
  if (!(observations.firstFailure / oldest > 1e-300)) {
    throw new NoEstimateError("fit: the ages span more than 300 orders of magnitude.");
  }
  if (observations.firstFailure === oldest) {
    throw new NoEstimateError(
      "fit: every failure is at the latest time, so the likelihood rises without end as the shape grows.",
    );
  }

  // The total exposure at the latest shape tried, with the mean and variance of the log-age under it.
  let exposure = NaN;
  let mean = NaN;
  let variance = NaN;
  function profile([logShape]: Float64Array) {
    const shape = Math.exp(logShape);
    const left = powerSums(time, weight, oldest, shape);
    const entered = entry ? powerSums(entry, weight, oldest, shape) : [0, 0, 0];
    // Where the two sums cancel, what is left is rounding, and could pass for a peak.
    exposure = left[0] - entered[0] > 1e-9 * left[0] && shape > 1e-4 ? left[0] - entered[0] : NaN;
    mean = (left[1] - entered[1]) / exposure;
    variance = (left[2] - entered[2]) / exposure - mean * mean;
    const pull = shape * (failureMean - mean);
    return {
      value: logShape + shape * failureMean - Math.log(exposure / failures),
      gradient: [1 + pull],
      hessian: [pull - shape * shape * variance],
    };
  }
  const spread = Math.max(
    Math.sqrt(Math.max(failureSquare - failureMean ** 2, 0)),
    -failureMean / 4,
  );
  const peak = newtonAscent(profile, [Math.log(1.28 / spread)]);
  if (!peak.converged) {
    throw new NoEstimateError(
      "fit: the Weibull likelihood has no maximum for these data; it keeps rising towards an extreme shape.",
    );
  }

  const shape = Math.exp(peak.point[0]);
  const logScale = Math.log(exposure / failures) / shape;
  const scale = oldest * Math.exp(logScale);
  if (!(scale > 0 && scale < Infinity))
    throw new NoEstimateError("fit: the best scale lies outside the range of doubles.");
  // The inverse of the observed information in (shape, ln scale), carried over to the scale.
  const shapeVariance = 1 / (failures * (1 / shape ** 2 + variance));
  const lever = (mean - logScale) / shape;
  const cross = lever * shapeVariance * scale;
  return {
    params: { shape, scale },
    covariance: [
      [shapeVariance, cross],
      [cross, (1 / (failures * shape ** 2) + lever ** 2 * shapeVariance) * scale ** 2],
    ],
    logLikelihood: failures * (peak.value - 1 - failureMean - Math.log(oldest)),
  };
}
