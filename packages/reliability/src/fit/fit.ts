import {
  NoEstimateError,
  weibull,
  type Family,
  type NamedNumbers,
  type Parametric,
  type Table,
} from "@incerta/core";
import { observe, type LifetimeData } from "../data/lifetime-data.js";
import { estimateWeibull } from "./weibull.js";

/** A family fitted to failure records. */
export interface Fit<Params extends NamedNumbers<Params>> {
  /** The family's name. */
  readonly family: string;
  readonly params: Params;
  /** From the observed information. */
  readonly standardErrors: Record<keyof Params, number>;
  /** In the order of `params`. */
  readonly covariance: number[][];
  readonly logLikelihood: number;
  readonly aic: number;
  /** NaN with too few rows to define it. */
  readonly aicc: number;
  readonly bic: number;
  /** The number of units, survivors included. */
  readonly n: number;
  readonly failures: number;
  readonly warnings: readonly string[];
  /** The fitted distribution. */
  readonly model: Parametric<Params>;
}

/**
 * Fits the Weibull family by maximum likelihood, allowing for survivors and for late entry.
 *
 * @throws DataError for a bad row, which it names.
 * @throws NoEstimateError if there are no failures, or the likelihood has no maximum.
 * @example
 * fit(weibull, { time: [5, 8, 12, 20], event: [1, 1, 1, 0] }).failures; // => 3
 */
export function fit<Params extends NamedNumbers<Params>>(
  family: Family<Params, never>,
  data: LifetimeData | Table,
): Fit<Params> {
  if ((family as unknown) !== weibull) throw new TypeError("fit: the family must be weibull.");
  const observations = observe(data);
  const { n, failures } = observations;
  if (failures === 0)
    throw new NoEstimateError("fit: there are no failures, so no lifetime can be estimated.");

  const { params, covariance, logLikelihood } = estimateWeibull(observations);
  const names = Object.keys(params);
  const free = names.length;
  const aic = 2 * free - 2 * logLikelihood;
  const model = family(params as never);
  return Object.freeze({
    family: family.name,
    params: model.params,
    standardErrors: Object.fromEntries(
      names.map((name, i) => [name, Math.sqrt(covariance[i][i])]),
    ) as Record<keyof Params, number>,
    covariance,
    logLikelihood,
    aic,
    aicc: n > free + 1 ? aic + (2 * free * (free + 1)) / (n - free - 1) : NaN,
    bic: free * Math.log(n) - 2 * logLikelihood,
    n,
    failures,
    warnings:
      failures < 5
        ? ["With fewer than 5 failures, the standard errors are only a rough guide."]
        : [],
    model,
  });
}
