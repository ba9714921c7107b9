import type { ColumnInput } from "@incerta/core";
import type { Bounds, BoundsFunction, ConfidenceOptions } from "../../bounds.js";
import type { ExplanatoryColumns } from "../../data/explanatory.js";
import type { Label } from "../../data/labels.js";
import type { Baselines, Levels } from "../../data/levels.js";
import type { ChiSquaredTest } from "../../nonparametric/log-rank.js";
import type { Lifetime } from "../../renewal/lifetime/lifetime.js";
import type { StoredFit } from "../fit/types.js";
import type { CovariateValues } from "../regression/regression.js";
import type { FitFigures } from "../search/estimation.js";
import type { Proportionality } from "./proportionality.js";

/** Options of {@link fitCox}. */
export interface CoxOptions {
  /** Numbers or text that describe each unit. Text gets a coefficient `COLUMN=LEVEL` for each level but its baseline. */
  readonly covariates: ExplanatoryColumns;
  /** For a covariate of text, the level against which the others are measured. Default: the first in order. */
  readonly baseline?: Baselines;
  /** Groups that each have a baseline hazard of their own: a column, or the name of one in the data. */
  readonly stratum?: string | ColumnInput<Label | bigint | null>;
  /**
   * Groups whose rows are not independent, likewise. The errors, bounds and `pValues` then allow for that.
   *
   * They are Lin and Wei's robust errors. Under 20 clusters the fit warns.
   */
  readonly cluster?: string | ColumnInput<Label | bigint | null>;
  /** How failures at the same age are treated. Default `"efron"`. */
  readonly ties?: "efron" | "breslow";
}

/** The figures of a Cox fit. The likelihood is the partial one, and BIC counts the failures. */
export interface CoxFigures extends Omit<FitFigures, "method" | "fixed" | "aicc"> {
  /** How failures at the same age were treated. */
  readonly ties: "efron" | "breslow";
  /** The same as `params`. */
  readonly coefficients: Readonly<Record<string, number>>;
  /** The same as `hazardRatios`. */
  readonly ratios: Readonly<Record<string, number>>;
  /** The factor by which a unit of each covariate multiplies the hazard. */
  readonly hazardRatios: Readonly<Record<string, number>>;
  /** Wald's two-sided test of each coefficient against 0. */
  readonly pValues: Readonly<Record<string, number>>;
  /** The log-likelihood with every coefficient at 0. */
  readonly nullLogLikelihood: number;
  /** The likelihood-ratio test of all the coefficients against 0. */
  readonly likelihoodRatio: ChiSquaredTest;
}

/** Proportional hazards with no family assumed. `params` has a coefficient for each covariate. */
export interface CoxFit extends CoxFigures {
  /** Tells it from the other kinds of stored fit. */
  readonly kind: "cox";
  /** The levels of each covariate of text, the baseline first. */
  readonly levels: Levels;
  /** The chance that a failure had a higher hazard than a unit that outlived it: 0.5 if the covariates tell nothing. */
  readonly concordance: number;
  /** Whether the hazard ratios stay the same at all ages. */
  readonly proportionality: Proportionality;
  /** Wald's bounds on the coefficients. */
  parameterBounds(options?: ConfidenceOptions): Record<string, Bounds>;
  /**
   * The life of a unit with these covariates. Its cumulative hazard joins the estimates at the failure
   * times by straight lines. Past the last it goes on at its recent slope, which is only a guess.
   * With strata, name the unit's too, under their column's name or else as `stratum`.
   *
   * Failures at age 0 are a share dead on arrival. The steps follow the noise, so a policy on such
   * a life warns.
   */
  at(covariates: CovariateValues): Lifetime;
  /** Bounds on that unit's survival, which here steps at the failure times. */
  boundsAt(covariates: CovariateValues): { readonly sfBounds: BoundsFunction<ConfidenceOptions> };
  /** The figures alone, without the records or any methods. */
  summary(): CoxFigures;
  /** The stored form, which `fitFromJSON` opens. It includes the records. */
  toJSON(): StoredFit;
}
