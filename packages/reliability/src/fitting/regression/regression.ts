import { NoEstimateError } from "@incerta/core";
import {
  fittingOf,
  requireChoice,
  requireOptions,
  show,
  type Values,
} from "@incerta/core/internal";
import { normalCdf } from "@incerta/core/special";
import type { CurveBounds } from "../../bounds.js";
import {
  readCovariates,
  robustScaling,
  scalingOf,
  valuesOf,
  type ExplanatoryColumns,
} from "../../data/explanatory.js";
import type { Baselines, Levels } from "../../data/levels.js";
import type { LifetimeInput } from "../../data/lifetime-data.js";
import { recordsOf, type Records } from "../../data/records.js";
import { lifetime, type Lifetime } from "../../renewal/lifetime/lifetime.js";
import { byName } from "../../results.js";
import { curveBounds } from "../bounds/curve.js";
import { ParametricFit } from "../fit/parametric-fit.js";
import type { Estimates, SearchOptions, StoredFit } from "../fit/types.js";
import { subsampleOf } from "../likelihood/subsample.js";
import { chooseFamily, nameOf, type Choice, type LifetimeFamily } from "../models/choice.js";
import type { FamilyName } from "../models/family-name.js";
import type { Model } from "../models/model.js";
import { hintsFrom, plainModel, requireFittable } from "../models/setup.js";
import { estimationOf, type Estimation } from "../search/estimation.js";
import { problemOf } from "../search/problem.js";
import { findMaximum, requestOf, requireMember } from "../search/starts.js";
import { acceleratedFailureTime, proportionalHazards } from "./effects.js";
import { distributionAt, isClosed, regressionModel } from "./regression-model.js";

/** What e^(β · x) multiplies: the hazard, or the length of life. */
export type RegressionType = "proportionalHazards" | "acceleratedFailureTime";
export const regressionTypes = ["proportionalHazards", "acceleratedFailureTime"] as const;

/** Options of {@link fitRegression}. */
export interface RegressionOptions extends SearchOptions {
  /** Numbers or text that describe each unit. Text gets a coefficient `COLUMN=LEVEL` for each level but its baseline. */
  readonly covariates: ExplanatoryColumns;
  /** For a covariate of text, the level against which the others are measured. Default: the first in order. */
  readonly baseline?: Baselines;
  /** Default `"acceleratedFailureTime"`, under which a positive coefficient lengthens life. */
  readonly type?: RegressionType;
  /**
   * The covariates at which the family's own parameters hold. The default is 0 for each, unless the
   * parameters would overflow there, as with years, and then it is the covariates' medians.
   * Proportional hazards turn a lognormal, a gamma and some others into another family, so there
   * the origin is part of the model: a 0 that lies more than the data's range outside them is moved
   * as well, with a warning.
   */
  readonly origin?: CovariateValues;
}

/** The value of every covariate, by name. */
export type CovariateValues = Readonly<Record<string, number | boolean | string>>;

/** A family fitted with covariates. `params` has the family's own at `origin`, and then the coefficients. */
export interface RegressionFit extends Estimates {
  /** Tells it from the other kinds of stored fit. */
  readonly kind: "regression";
  /** What the covariates multiply. */
  readonly type: RegressionType;
  /** The covariates' names. */
  readonly covariates: readonly string[];
  /** The covariates at which the family's own parameters hold. */
  readonly origin: Readonly<Record<string, number>>;
  /** The change in the logarithm of the hazard, or of life, for a unit of each covariate. */
  readonly coefficients: Readonly<Record<string, number>>;
  /** e to each coefficient: the ratio of hazards, or of lives, for a unit of the covariate. */
  readonly ratios: Readonly<Record<string, number>>;
  /** Wald's two-sided test of each coefficient against 0. */
  readonly pValues: Readonly<Record<string, number>>;
  /** The levels of each covariate of text, the baseline first. */
  readonly levels: Levels;
  /** The life of a unit with these covariates. */
  at(covariates: CovariateValues): Lifetime;
  /** Confidence bounds on that life. */
  boundsAt(covariates: CovariateValues): CurveBounds;
}

/** A regression's model, and what is needed to read it at given covariates. */
export interface RegressionSetup {
  readonly type: RegressionType;
  readonly names: readonly string[];
  readonly origin: readonly number[];
  readonly base: Model;
  readonly model: Model;
}

const hookOf = (type: RegressionType) =>
  type === "proportionalHazards" ? "scaleHazard" : "scaleTime";

/** The family alone, for a caller that builds nothing on it. */
export function plainChoice(caller: string, choice: Choice): Choice {
  if (choice.form)
    throw new RangeError(`${caller}: the family must be a plain one, got ${nameOf(choice)}.`);
  return choice;
}

export function setUpRegression(
  caller: string,
  { family }: Choice,
  records: Records,
  names: readonly string[],
  type: RegressionType,
  known: Values,
  origin: readonly number[] = names.map(() => 0),
): RegressionSetup {
  const taken = names.find((name) => Object.hasOwn(family.parameters, name));
  if (taken !== undefined)
    throw new RangeError(
      `${caller}: the covariate ${show(taken)} has the name of a parameter of ${family.name}. Rename it.`,
    );
  const base = plainModel(family, subsampleOf(records), known);
  const hook = hookOf(type);
  const effect =
    hook === "scaleTime"
      ? acceleratedFailureTime(base.likelihood)
      : proportionalHazards(base.likelihood);
  const scaling = scalingOf(caller, names, records.extras);
  const model = regressionModel({
    base,
    effect,
    hook,
    names,
    scaling,
    origin,
    extras: records.extras,
  });
  return { type, names, origin, base, model };
}

/** Bounds on the life at one value of each explanatory column. */
export function boundsWith(estimation: Estimation, values: readonly number[], life: Lifetime) {
  const likelihood = estimation.problem.model.likelihoodFor!(values.map((x) => Float64Array.of(x)));
  return curveBounds(estimation, likelihood, life);
}

/** The two-sided p-value of each coefficient against 0. NaN for one that is held. */
export const waldTests = (
  names: readonly string[],
  { params, standardErrors }: Pick<Estimates, "params" | "standardErrors">,
) =>
  byName(names, (name) =>
    standardErrors[name] > 0 ? 2 * normalCdf(-Math.abs(params[name] / standardErrors[name])) : NaN,
  );

export class Regression extends ParametricFit implements RegressionFit {
  readonly kind = "regression";
  readonly type: RegressionType;
  readonly covariates: readonly string[];
  readonly origin: Readonly<Values>;
  readonly coefficients: Readonly<Values>;
  readonly ratios: Readonly<Values>;
  readonly pValues: Readonly<Values>;
  readonly levels: Levels;
  readonly #base: Model;

  constructor(
    estimation: Estimation,
    { type, names, origin, base }: RegressionSetup,
    levels: Levels,
  ) {
    super(estimation);
    this.type = type;
    this.covariates = Object.freeze([...names]);
    this.origin = byName(names, (_, j) => origin[j]);
    this.coefficients = byName(names, (name) => this.params[name]);
    this.ratios = byName(names, (name) => Math.exp(this.params[name]));
    this.pValues = waldTests(names, this);
    this.levels = levels;
    this.#base = base;
    Object.freeze(this);
  }

  at(covariates: CovariateValues): Lifetime {
    const values = valuesOf("at", this.covariates, covariates, this.levels);
    const eta = this.covariates.reduce(
      (sum, name, j) => sum + this.params[name] * (values[j] - this.origin[name]),
      0,
    );
    return lifetime(distributionAt(this.#base, hookOf(this.type), this.params, eta));
  }

  boundsAt(covariates: CovariateValues): CurveBounds {
    const values = valuesOf("boundsAt", this.covariates, covariates, this.levels);
    return boundsWith(this.estimation, values, this.at(covariates));
  }

  toJSON(): StoredFit {
    const { type, covariates, origin, levels } = this;
    return this.store(this.kind, { type, covariates, origin, levels });
  }

  protected override get title(): string {
    return `${this.family} ${this.type} fit`;
  }
}

/** How far the origin lies outside the data at most, in ranges of the covariate. */
function distanceOf(origin: readonly number[], { extras }: Records): number {
  const distances = extras.map((column, j) => {
    const [least, most] = [
      column.reduce((a, b) => Math.min(a, b)),
      column.reduce((a, b) => Math.max(a, b)),
    ];
    return Math.max(least - origin[j], origin[j] - most, 0) / (most - least);
  });
  return Math.max(...distances);
}

/** For a family that the regression turns into another, so that the origin is part of the model. */
const originWarning = ({ base, names, origin }: RegressionSetup) =>
  `Under this regression, life is ${base.name} only at the origin (${names.map((name, j) => `${name} = ${origin[j]}`).join(", ")}), and the coefficients depend on where that lies. Set \`origin\` to values of your own among the data, or use weibull or Cox.`;

/**
 * Fits a family whose hazard, or whose length of life, depends on covariates.
 *
 * @throws DataError for a bad row, which it names.
 * @throws NoEstimateError if a covariate adds nothing to the others, or the likelihood has no maximum.
 * @example
 * const covariates = { coated: [0, 0, 1, 1] };
 * fitRegression(exponential, { time: [1, 3, 5, 7] }, { covariates }).at({ coated: 1 }).mean(); // => 6
 */
export function fitRegression<Name extends string = string>(
  family: LifetimeFamily | FamilyName<Name>,
  data: LifetimeInput,
  options: RegressionOptions,
): RegressionFit {
  const caller = "fitRegression";
  requireOptions(caller, options, ["covariates", "baseline", "type", "origin", "fixed", "start"]);
  const choice = plainChoice(caller, chooseFamily(caller, family));
  const type = requireChoice(
    caller,
    "type",
    options.type ?? "acceleratedFailureTime",
    regressionTypes,
  );
  const { names, values, columns, levels } = readCovariates(caller, data, options);
  const records = recordsOf(caller, columns, values);
  requireFittable(caller, choice, columns, records);
  const known = hintsFrom(options.start, options.fixed);
  const zero = setUpRegression(caller, choice, records, names, type, known);
  const closed = isClosed(zero.base, hookOf(type));
  function fitAt(origin: readonly number[], chosen = false): Regression {
    const setup =
      origin === zero.origin
        ? zero
        : setUpRegression(caller, choice, records, names, type, known, origin);
    const request = requestOf(caller, setup.model, options);
    const problem = problemOf(setup.model, records);
    const optimum = findMaximum(problem, request, !fittingOf(choice.family));
    const doubtful = !closed && (chosen || distanceOf(origin, records) > 1);
    const solution = { problem, optimum, warnings: doubtful ? [originWarning(setup)] : [] };
    requireMember(caller, choice.family, solution);
    return new Regression(estimationOf(caller, solution, request.fixed), setup, levels);
  }
  const baselines = byName(Object.keys(levels), (name) => levels[name][0]);
  if (options.origin)
    return fitAt(valuesOf(caller, names, { ...baselines, ...options.origin }, levels));
  // A value that is held at 0 would mean something else at another origin.
  const moves = zero.base.parameters.filter((parameter) => !closed || parameter[hookOf(type)]);
  if (moves.some(({ name }) => name in (options.fixed ?? {}))) return fitAt(zero.origin);
  try {
    if (closed || distanceOf(zero.origin, records) <= 1) return fitAt(zero.origin);
  } catch (error) {
    if (!(error instanceof NoEstimateError)) throw error;
  }
  return fitAt(robustScaling(records.extras, scalingOf(caller, names, records.extras)).means, true);
}
