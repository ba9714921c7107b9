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
