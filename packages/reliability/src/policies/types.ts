import type { ColumnInput, Continuous } from "@incerta/core";
import type { CostHistories, HistoryOptions } from "../renewal/histories.js";
import type { DiscountOptions, Timeline } from "../renewal/timeline.js";
import type { ToleranceOptions } from "../renewal/types.js";

/** The name of the function that made a policy. */
export type PolicyKind =
  | "runToFailure"
  | "ageReplacement"
  | "oneCycleRunToFailure"
  | "oneCycleAgeReplacement"
  | "minimalRepairReplacement";

/** What every policy is given. In a fleet, `Value` and `Model` may be columns with a row for each asset. */
export interface PolicyOptions<Value = number, Model = Continuous>
  extends DiscountOptions, ToleranceOptions {
  /** The life of an asset, and of those that replace it. */
  readonly model: Model;
  /** The asset's age at time 0. Default 0. */
  readonly currentAge?: Value;
}

/** A policy's options, with a discount rate that may be a column. */
export type FleetOptions<Options> = Omit<Options, "discountRate"> & {
  /** The continuous rate per year, of all the assets or of each. Default 0. */
  readonly discountRate?: FleetValue | ColumnInput<number>;
};

/** Options of {@link runToFailure}. */
export interface RunToFailureOptions<Value = number, Model = Continuous> extends PolicyOptions<
  Value,
  Model
> {
  /** The whole cost of a failure, the new asset included. */
  readonly failureCost: Value;
}

/** A replacement that is planned for an age. */
export interface PlannedReplacement<Value = number> {
  /** The cost of a planned replacement. */
  readonly preventiveCost: Value;
  /**
   * The age at which it is made: not a wait. An asset that is past it is replaced at time 0. Leave it
   * out if `optimize` is to find it.
   */
  readonly replacementAge?: Value;
}

/** Options of {@link ageReplacement}. */
export interface AgeReplacementOptions<Value = number, Model = Continuous>
  extends RunToFailureOptions<Value, Model>, PlannedReplacement<Value> {}

/** What a one-cycle policy takes besides. */
export interface OneCycleOptions {
  /** A cycle shorter than this is annualised as if it were this long. In the model's unit; default one year. */
  readonly firstPeriod?: number;
}

/** Options of {@link minimalRepairReplacement}. */
export interface MinimalRepairReplacementOptions<Value = number, Model = Continuous>
  extends PolicyOptions<Value, Model>, PlannedReplacement<Value> {
  /** The cost of a repair, which leaves the asset as old as it was. */
  readonly repairCost: Value;
}

/** One number for the whole fleet, or one for each asset. */
export type FleetValue = number | ArrayLike<number>;
/** One model for the whole fleet, or one for each asset. */
export type FleetModel = Continuous | readonly Continuous[];

/** A cost, by what it is spent on. */
export interface CostSplit<Value = number> {
  /** On failures, or on repairs. */
  readonly failure: Value;
  /** On planned replacements. */
  readonly preventive: Value;
}

/** A policy's costs, by what they are spent on. */
export interface CostComponents<Value = number> {
  /** The parts of the total discounted cost. */
  readonly totalCost: CostSplit<Value>;
  /** The parts of the equivalent annual cost. */
  readonly annualCost: CostSplit<Value>;
}

/** The long-run annual cost at each of some replacement ages, with its parts. */
export type CostCurve = Readonly<CostSplit<Float64Array>> & {
  /** The ages. */
  readonly replacementAge: Float64Array;
  /** The sum of the two parts. */
  readonly annualCost: Float64Array;
};

/** What is expected in each year, over all the assets. Year k is the times (k - 1, k], and year 1 holds time 0. */
export type YearlyForecast = {
  /** 1, 2, 3 and so on. */
  readonly year: Float64Array;
  /** Replacements, planned or not. A minimal repair is not one. */
  readonly replacements: Float64Array;
  /** Failures. */
  readonly failures: Float64Array;
  /** Planned replacements. */
  readonly preventiveReplacements: Float64Array;
  /** What is spent in the year, not discounted. */
  readonly spending: Float64Array;
  /** The part that goes on failures or repairs. */
  readonly failureSpending: Float64Array;
  /** The part that goes on planned replacements. */
  readonly preventiveSpending: Float64Array;
};

/**
 * A rule for replacing an asset, with what it costs. Times and ages are in the model's unit. Costs
 * fall as a cycle ends, and the asset in place at time 0 is already paid for. In a fleet, `Value` is a
 * column with a row for each asset, and costs and counts are sums over the assets.
 *
 * - A total by a time includes what happens at that very time.
 * - A model that reaches below 0, as the normal does, is taken given a life above 0, with a
 *   warning.
 */
export interface Policy<Value extends number | Float64Array = number> {
  /** Which policy it is. */
  readonly kind: PolicyKind;
  /** The number of assets. */
  readonly size: number;
  /** The life of an asset. */
  readonly model: Value extends number ? Continuous : readonly Continuous[];
  /** The cost of a failure, or under minimal repair of a repair. */
  readonly failureCost: Value;
  /** The cost of a planned replacement. 0 when running to failure. */
  readonly preventiveCost: Value;
  /** The age of planned replacement: `Infinity` for none, and NaN until it is given or optimised. */
  readonly replacementAge: Value;
  /** The age at time 0. */
  readonly currentAge: Value;
  /** The time until the first planned replacement: 0 for an asset that is overdue. */
  readonly timeToReplacement: Value;
  /** The continuous rate per year, or NaN if the assets have their own and they differ. */
  readonly discountRate: number;
  /** How many of the model's units of time make a year. */
  readonly unitsPerYear: number;
  /** Warnings about the result. */
  readonly warnings: readonly string[];
  /** The expected discounted cost by a time, or for ever. */
  readonly totalCost: Timeline;
  /** The steady yearly payment that is worth as much over the same time. */
  readonly annualCost: Timeline;
  /** The expected number of replacements by a time, planned or not. */
  readonly replacements: Timeline;
  /** The expected number of failures by a time. */
  readonly failures: Timeline;
  /** The costs by a time, or for ever, split between failures and planned replacements. */
  costComponents(time?: number): CostComponents;
  /** The same at each of several times. */
  costComponents(times: ArrayLike<number>): CostComponents<Float64Array>;
  /** The long-run annual cost if nothing were replaced before it failed. */
  runToFailureAnnualCost(): number;
  /** The share of that cost which this policy saves. It is below 0 for a loss, and 0 for mere rounding. */
  savingFraction(): number;
  /**
   * The long-run annual cost at other replacement ages. By default they cover the curve's dip and
   * include the optimum. In a fleet, every asset takes the same age.
   */
  costCurve(options?: { readonly ages?: ArrayLike<number> }): CostCurve;
  /**
   * The policy with the cheapest replacement age for each asset, which is `Infinity` where replacing
   * early never pays. A run-to-failure policy has nothing to choose, and stays as it is.
   *
   * It finds every age at which the cost stops falling, and takes the cheapest. It solves the
   * first-order condition, since the cost itself can be flat to the last digit.
   *
   * - The age is `Infinity` where replacing early never pays: when a failure costs no more than a
   *   planned replacement, when the hazard never rises or levels off too low, or when a humped
   *   hazard (lognormal, log-logistic) gives only a local minimum.
   * - A hazard that rises slowly can give an age that no unit reaches. It is the optimum, but saves
   *   nothing, so look at the saving too.
   * - Without discounting, an infinite mean life or a hazard that fades to 0 makes the long-run
   *   annual cost 0. That comes with a warning.
   *
   * @throws NoEstimateError if replacements are free and the cost falls all the way to age 0.
   */
  optimize(): Policy<Value>;
  /** The policy with another replacement age. */
  replaceAtAge(age: Value extends number ? number : FleetValue): Policy<Value>;
  /** The expected replacements, failures and spending in each of the coming years. */
  yearly(options: { readonly years: number; readonly maxRows?: number }): YearlyForecast;
  /** Each asset's own costs by a time, or for ever. */
  byAsset(time?: number): { readonly totalCost: Float64Array; readonly annualCost: Float64Array };
  /** The policy of one asset, by its row from 0. */
  asset(index: number): Policy;
  /** Draws histories of failures, replacements and costs. */
  sample(options: HistoryOptions): CostHistories;
}

/** A policy for many assets, each with its own age, costs or model. */
export type FleetPolicy = Policy<Float64Array>;
