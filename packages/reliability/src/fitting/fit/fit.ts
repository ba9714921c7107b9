import type { Family, NamedNumbers, Parametric } from "@incerta/core";
import { requireOptions } from "@incerta/core/internal";
import type { Columns, LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf, type Records } from "../../data/records.js";
import { readColumns } from "../../data/roles.js";
import { choiceOf, type Choice, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import { BENARD } from "../paper/plotting-positions.js";
import { DistributionFit } from "./distribution-fit.js";
import { estimate } from "./estimate.js";
import type { Fit, FitOptions } from "./types.js";

/** `fit`, for records that have been read. `columns` is only for naming a bad row. */
export function fitRecords(
  caller: string,
  choice: Choice,
  columns: Columns | undefined,
  records: Records,
  options: FitOptions,
  Result = DistributionFit,
): Fit {
  const estimation = estimate(caller, choice, columns, records, options);
  return new Result(estimation, choice, options.positionOffset ?? BENARD);
}

/**
 * Fits a family to failure records, with any mix of censoring and truncation.
 *
 * The likelihood is maximised by Newton-Raphson, which has converged only where its step is
 * negligible and the Hessian is negative definite. Mixtures are fitted that way too, and not by EM.
 * Anything else is a `NoEstimateError` that names the cause.
 *
 * - **Threshold.** The likelihood can grow without bound at the first failure. The estimate is the
 *   best local maximum short of it, or 0 if the profile falls from there. If it only rises, there
 *   is none. For the exponential it is the first failure.
 * - **Two lives.** The estimate is the best local maximum from over 20 starts, with the smaller
 *   scale first. A shape of 50 (or twice that of a single Weibull, if more) is a spike on one age,
 *   and is rejected. No set of starts is sure to find the highest one; try others with `start`.
 * - **Gompertz** on a hazard that does not rise runs to the exponential, and the error says so.
 * - **A threshold or fraction on the end of its range** is returned with a warning and a NaN
 *   standard error. It still counts as a parameter, and its bounds come from the profile. With a
 *   threshold at the first failure, so do the bounds on the life, with a critical value that is
 *   exact for the exponential's threshold.
 *
 * @throws DataError for a bad row, which it names.
 * @throws NoEstimateError if there are no failures, or the likelihood has no maximum.
 * @example
 * fit(weibull, { time: [5, 8, 12, 20], event: [1, 1, 1, 0] }).params.shape; // => 1.630623
 */
export function fit<Params extends NamedNumbers<Params>>(
  family: Family<Params, never>,
  data: LifetimeInput,
  options?: FitOptions<NoInfer<Params>> & { readonly threshold?: false; readonly form?: undefined },
): Fit<Params, Parametric<Params>>;
/** Fits a family with a threshold or another form, or by its name, such as `"weibullMixture"`. */
export function fit<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options?: FitOptions,
): Fit;
export function fit(family: unknown, data: LifetimeInput, options: FitOptions = {}): Fit {
  requireOptions("fit", options, [
    "method",
    "threshold",
    "form",
    "fixed",
    "start",
    "positionOffset",
  ]);
  const choice = choiceOf("fit", family, options);
  const columns = readColumns("fit", data);
  return fitRecords("fit", choice, columns, recordsOf("fit", columns), options);
}
