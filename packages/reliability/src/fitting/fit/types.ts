import type { Continuous, NamedNumbers, RandomStream } from "@incerta/core";
import type { Bounds, BoundsOptions, CurveBounds } from "../../bounds.js";
import type { KaplanMeier } from "../../nonparametric/kaplan-meier.js";
import type { Turnbull } from "../../nonparametric/turnbull.js";
import type { Lifetime } from "../../renewal/lifetime/lifetime.js";
import type { MeanCumulativeFunction } from "../../repair/mean-cumulative.js";
import type { LikelihoodContour } from "../bounds/contour.js";
import type { GoodnessOfFit, GoodnessOfFitOptions } from "./goodness-of-fit.js";
import type { LifetimeForm } from "../models/choice.js";
import type { PlottingPositions } from "../paper/plotting-positions.js";
import type { ProbabilityPaper } from "../paper/probability-paper.js";
import type { FitFigures, FitMethod } from "../search/estimation.js";

/** What is built on the family. */
export interface FormOptions {
  /** Adds the parameter `threshold`: a failure-free period. */
  readonly threshold?: boolean;
  /**
   * Two Weibull lives (`shape1`, `scale1`, `shape2`, `scale2`, and a mixture's `weight1`), or any
   * family with a `failingFraction` (1 less the cure fraction), a `zeroFraction` or both.
   */
  readonly form?: LifetimeForm;
}

/** What a search is told about the parameters. */
export interface SearchOptions<Params = Record<string, number>> {
  /** Parameters to hold at known values. */
  readonly fixed?: Partial<Params>;
  /** Values from which the search begins. It falls back on its own if they lead nowhere. */
  readonly start?: Partial<Params>;
}

/** Options of {@link fit}. */
export interface FitOptions<Params = Record<string, number>>
  extends FormOptions, SearchOptions<Params> {
  /**
   * Default `"maximumLikelihood"`.
   *
   * `"rankRegressionX"` and `"rankRegressionY"` are median rank regression, and `"rankRegression"`
   * is the one of higher likelihood. Ranks have Johnson's adjustment for suspensions. A fixed shape
   * forces the slope. It needs exact or right-censored ages, with no truncation. The standard
   * errors are from the observed information at the fitted line, and are rough.
   *
   * A threshold is the one that makes the plot straightest. Gamma, Gompertz, beta and users'
   * families have a paper for each shape, so their residuals are taken in ln age (X) or in ln(−ln
   * sf) (Y; the logit for beta).
   */
  readonly method?: FitMethod;
  /** The `a` in the plotting position (rank - a) / (n + 1 - 2a). Default 0.3: Benard's median rank. */
  readonly positionOffset?: number;
}

/** A fit as JSON, with the records from which its bounds and charts are worked out. */
export interface StoredFit {
  /** Marks the JSON as a fit. */
  readonly format: "incerta.fit";
  /** The version of the format. */
  readonly version: 1;
  /** Which function made it. */
  readonly kind: "distribution" | "regression" | "acceleratedLife" | "cox";
  readonly [field: string]: unknown;
}

/** What every fit of a parametric likelihood has. */
export interface Estimates<Params = Record<string, number>> extends FitFigures<Params> {
  /** Confidence bounds on each parameter. */
  parameterBounds(options?: BoundsOptions): Record<keyof Params, Bounds>;
  /** The figures alone, without the records or any methods. */
  summary(): FitFigures<Params>;
  /** The stored form, which `fitFromJSON` opens. It includes the records. */
  toJSON(): StoredFit;
}

/** A family fitted to failure records. */
export interface Fit<
  Params extends NamedNumbers<Params> = Record<string, number>,
  Model extends Continuous = Continuous,
>
  extends Estimates<Params>, CurveBounds {
  /** Tells it from the other kinds of stored fit. */
  readonly kind: "distribution";
  /** The fitted distribution. */
  readonly model: Lifetime<Model>;
  /**
   * The life under one draw of the parameters, which is how a system carries the fit's uncertainty. The draw is
   * from the posterior for a plain family fitted by maximum likelihood, and otherwise from the normal approximation.
   */
  drawModel(random: RandomStream): Continuous;
  /**
   * The adjusted Anderson-Darling statistic. Lower is better among fits to the same data; it has no
   * p-value. NaN unless every failure's age is exact.
   */
  readonly adjustedAndersonDarling: number;
  /**
   * Tests the family against the records, by a bootstrap that keeps their censoring, late entry and rounding.
   *
   * @throws DataError for intervals, right truncation or weights, or with fewer than 3 failures.
   */
  goodnessOfFit(options?: GoodnessOfFitOptions): GoodnessOfFit;
  /** The joint likelihood-ratio region of a fit with two free parameters. `level` defaults to 0.95. */
  likelihoodContour(options?: { readonly level?: number }): LikelihoodContour;
  /** The failures as points for a probability plot. */
  readonly plottingPositions: PlottingPositions;
  /** The distinct ages at which units left without failing, in ascending order: the suspensions. */
  censoredAges(): Float64Array;
  /** The axes on which the family is a straight line. */
  readonly paper: ProbabilityPaper;
  /** What the records show with no family assumed: Kaplan-Meier where it applies, or else Turnbull. */
  readonly nonparametric: KaplanMeier | Turnbull;
  /** For a fit to repairs, what they show with no family assumed. `nonparametric` then tells only of the first repair. */
  readonly meanCumulativeFunction?: MeanCumulativeFunction;
}
