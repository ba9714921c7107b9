import type { ColumnInput, Distribution } from "@incerta/core";
import { fleetOf } from "./fleet.js";
import { policyOf } from "./policy.js";
import type {
  AgeReplacementOptions,
  FleetOptions,
  FleetPolicy,
  FleetValue,
  MinimalRepairReplacementOptions,
  OneCycleOptions,
  Policy,
  RunToFailureOptions,
} from "./types.js";

/**
 * Replaces an asset by a new one each time it fails.
 *
 * @example
 * runToFailure({ model: exponential({ rate: 0.1 }), failureCost: 10 }).annualCost(); // => 1
 */
export function runToFailure(options: RunToFailureOptions<number, Distribution>): Policy;
/** The same for a fleet: the model, the costs, the ages and the discount rate may each be a column. */
export function runToFailure(
  options: FleetOptions<
    RunToFailureOptions<FleetValue | ColumnInput<number>, Distribution | readonly Distribution[]>
  >,
): FleetPolicy;
export function runToFailure(options: object): Policy | FleetPolicy {
  return policyOf<number>(fleetOf("runToFailure", options));
}

/**
 * Replaces an asset when it fails or reaches an age, whichever comes first, and so on for ever.
 *
 * @example
 * const model = weibull({ shape: 3, scale: 40 });
 * ageReplacement({ model, failureCost: 10, preventiveCost: 2 }).optimize().replacementAge; // => 20.104
 */
export function ageReplacement(options: AgeReplacementOptions<number, Distribution>): Policy;
/** The same for a fleet: the model, the costs, the ages and the discount rate may each be a column. */
export function ageReplacement(
  options: FleetOptions<
    AgeReplacementOptions<FleetValue | ColumnInput<number>, Distribution | readonly Distribution[]>
  >,
): FleetPolicy;
export function ageReplacement(options: object): Policy | FleetPolicy {
  return policyOf<number>(fleetOf("ageReplacement", options));
}

/**
 * Runs an asset until it fails, and counts nothing after that.
 *
 * @example
 * const model = exponential({ rate: 0.5 });
 * oneCycleRunToFailure({ model, failureCost: 10, discountRate: 0.05 }).totalCost(); // => 9.090909
 */
export function oneCycleRunToFailure(
  options: RunToFailureOptions<number, Distribution> & OneCycleOptions,
): Policy;
/** The same for a fleet: the model, the costs, the ages and the discount rate may each be a column. */
export function oneCycleRunToFailure(
  options: FleetOptions<
    RunToFailureOptions<FleetValue | ColumnInput<number>, Distribution | readonly Distribution[]>
  > &
    OneCycleOptions,
): FleetPolicy;
export function oneCycleRunToFailure(options: object): Policy | FleetPolicy {
  return policyOf<number>(fleetOf("oneCycleRunToFailure", options));
}

/**
 * Replaces an asset when it fails or reaches an age, and counts nothing after that. It suits an asset
 * whose successor will be of another kind; if like follows like, use {@link ageReplacement}.
 *
 * It spreads its one cost over the cycle's own length, which would diverge for a failure on the
 * first day. So a cycle shorter than `firstPeriod` counts as that long. Its optimum depends on the
 * current age, may be now, and can be finite for a constant hazard.
 *
 * @example
 * const model = weibull({ shape: 3, scale: 40 });
 * oneCycleAgeReplacement({ model, failureCost: 10, preventiveCost: 2 }).optimize().replacementAge; // => 17.472
 */
export function oneCycleAgeReplacement(
  options: AgeReplacementOptions<number, Distribution> & OneCycleOptions,
): Policy;
/** The same for a fleet: the model, the costs, the ages and the discount rate may each be a column. */
export function oneCycleAgeReplacement(
  options: FleetOptions<
    AgeReplacementOptions<FleetValue | ColumnInput<number>, Distribution | readonly Distribution[]>
  > &
    OneCycleOptions,
): FleetPolicy;
export function oneCycleAgeReplacement(options: object): Policy | FleetPolicy {
  return policyOf<number>(fleetOf("oneCycleAgeReplacement", options));
}

/**
 * Repairs an asset at each failure, which leaves it as old as it was, and replaces it at an age.
 *
 * @example
 * const model = weibull({ shape: 2, scale: 10 });
 * minimalRepairReplacement({ model, repairCost: 1, preventiveCost: 4 }).optimize().replacementAge; // => 20
 */
export function minimalRepairReplacement(
  options: MinimalRepairReplacementOptions<number, Distribution>,
): Policy;
/** The same for a fleet: the model, the costs, the ages and the discount rate may each be a column. */
export function minimalRepairReplacement(
  options: FleetOptions<
    MinimalRepairReplacementOptions<
      FleetValue | ColumnInput<number>,
      Distribution | readonly Distribution[]
    >
  >,
): FleetPolicy;
export function minimalRepairReplacement(options: object): Policy | FleetPolicy {
  return policyOf<number>(fleetOf("minimalRepairReplacement", options));
}
