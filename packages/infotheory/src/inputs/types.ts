import type {
  ColumnInput,
  Formula,
  JointSource,
  PmfBase,
  Stepwise,
  TableInput,
  TableLike,
} from "@incerta/core";

/** The unit of an amount of information: a name, or the base of the logarithm. */
export type InformationUnit = "bits" | "nats" | "hartleys" | number;

/** The option that every amount of information takes. */
export interface InformationOptions {
  /** Default `"bits"`. */
  readonly unit?: InformationUnit;
}

/** An exact probability, such as a `Fraction` of `@incerta/inference`. */
export interface RationalProbability {
  /** 0 or more. */
  readonly numerator: bigint;
  /** Above 0. */
  readonly denominator: bigint;
  /** The nearest double. */
  toNumber(): number;
}

/** An amount for each outcome: by position, by name, or by any value. */
export type PerOutcome<Amount> =
  ArrayLike<Amount> | Readonly<Record<string, Amount>> | ReadonlyMap<unknown, Amount>;

/** A column of observations, marked as one so that numbers are not taken for probabilities. */
export interface Observations {
  /** One outcome for each row. */
  readonly values: ColumnInput<unknown>;
  /** How many times each row counts. Default 1. */
  readonly weight?: ColumnInput;
}

/**
 * One discrete distribution. A bare array or record of numbers is probabilities, and a bare array
 * of text or booleans is observations.
 */
export type DiscreteSource =
  | PmfBase<unknown, number | RationalProbability | Formula>
  | JointSource<unknown>
  | PerOutcome<number | RationalProbability>
  | ArrayLike<string | boolean | null>
  | { readonly probabilities: PerOutcome<number | RationalProbability> }
  | { readonly counts: PerOutcome<number> }
  | Observations;

/**
 * A {@link DiscreteSource} whose columns have any form, or an empirical or bootstrap distribution, or a survival curve.
 *
 * | Form | Read as |
 * | --- | --- |
 * | `[0.5, 0.5]`, `{ a: 0.5, b: 0.5 }`, a `Map` | Probabilities. They must sum to 1, within 1e-9. |
 * | `{ counts }`, with any of those inside | Counts |
 * | `{ values, weight }`, or an array of text or booleans | A column of observations; `weight` is optional |
 * | A `Pmf`, in floats or fractions; a random variable | Itself |
 * | An empirical or bootstrap distribution; a survival curve | Its atoms. What outlives a curve is one more outcome. |
 *
 * 7n is the outcome 7, and equal dates are one outcome.
 */
export type DiscreteInput =
  | DiscreteSource
  | Stepwise
  | ColumnInput<number | string | bigint | boolean | Date | null>
  | { readonly counts: ColumnInput };

/** One side of a dependence: a random variable, a column, or a list of either, taken together. */
export type Quantity = JointSource<unknown> | ArrayLike<unknown> | Pick<Observations, "values">;

/** A {@link Quantity}, or a column in any form. */
export type QuantityInput = Quantity | ColumnInput<unknown>;

/** A table with one level of nesting for each quantity. */
export type CrossTable<Amount> = ArrayLike<Amount> | readonly CrossTable<Amount>[];

/**
 * Several quantities at once: a list of variables or of columns, a table, a variable or `Pmf` whose
 * outcomes are tuples or records, or a cross table of counts or probabilities.
 */
export type JointQuantities =
  | readonly Quantity[]
  | TableLike
  | Readonly<Record<string, JointSource<unknown>>>
  | JointSource<unknown>
  | PmfBase<unknown, number | RationalProbability | Formula>
  | { readonly probabilities: CrossTable<number | RationalProbability> }
  | { readonly counts: CrossTable<number> };

/** {@link JointQuantities}, or a table in any form. */
export type JointInput = JointQuantities | TableInput;

/** The ways to estimate an entropy from counts. */
export type CountingEstimator = "plugIn" | "millerMadow" | "chaoShen" | "shrinkage";

/** The options that say which data are meant. */
export interface ObservationOptions {
  /** The columns of a table, or the fields of a record, in the order of the quantities. */
  readonly columns?: readonly string[];
  /** How many times each row counts. Only the plug-in estimator takes weights that are not whole. */
  readonly weight?: ColumnInput;
}

/** The options of a measure that can be estimated from counts. */
export interface CountingOptions extends InformationOptions, ObservationOptions {
  /** For counts and observations. Default `"plugIn"`. */
  readonly estimator?: CountingEstimator;
}
