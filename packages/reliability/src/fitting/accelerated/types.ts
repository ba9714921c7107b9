import type { Bounds, BoundsOptions, CurveBounds } from "../../bounds.js";
import type { ExplanatoryColumns } from "../../data/explanatory.js";
import type { ChiSquaredTest } from "../../nonparametric/log-rank.js";
import type { Lifetime } from "../../renewal/lifetime/lifetime.js";
import type { Estimates, Fit, SearchOptions } from "../fit/types.js";
import type { LifetimeFamily } from "../models/choice.js";
import type { FamilyList, FamilyName } from "../models/family-name.js";
import type { PlottingPositions } from "../paper/plotting-positions.js";
import type { ProbabilityPaper } from "../paper/probability-paper.js";
import type { LifeStress } from "./life-stress.js";

/** The value of one stress, or of each in order or by name. */
export type Stress = number | readonly number[] | Readonly<Record<string, number>>;

/** Where an accelerated test was run, and where the units are to be used. */
export interface StressOptions {
  /** One column, or one or two by name. The first is X and the second Y. Temperatures are in kelvin. */
  readonly stress: ExplanatoryColumns | ArrayLike<number> | string;
  /** The stress in service. */
  readonly useStress?: Stress;
}

/** Options of {@link fitAcceleratedLife}. */
export interface AcceleratedLifeOptions extends StressOptions, SearchOptions {
  /** Default `"exponential"`, also named `"arrhenius"`, for one stress, and `"dualExponential"` for two. */
  readonly lifeStress?: LifeStress | "arrhenius";
}

/** Options of {@link fitAllAcceleratedLife}. */
export interface FitAllAcceleratedLifeOptions<
  Families extends FamilyList = FamilyList,
> extends StressOptions {
  /** Default: Weibull, lognormal, normal and exponential. */
  readonly families?: Families &
    NoInfer<readonly (LifetimeFamily | FamilyName<Families[number]>)[]>;
  /** Default: the three for this number of stresses. */
  readonly lifeStresses?: readonly (LifeStress | "arrhenius")[];
  /** Default `"bic"`. */
  readonly criterion?: "aic" | "aicc" | "bic" | "logLikelihood";
}

/** The units tested at one stress. */
export interface StressLevel {
  /** The value of each stress. */
  readonly stress: readonly number[];
  /** The number of units. */
  readonly n: number;
  /** How many of them failed. */
  readonly failures: number;
  /** The life here under the whole model. */
  readonly life: number;
  /** The life in use over the life here, if a `useStress` was given. */
  readonly accelerationFactor?: number;
  /** The distribution here under the whole model. */
  readonly model: Lifetime;
  /** The failures as points for a probability plot. */
  readonly plottingPositions: PlottingPositions;
  /** The distinct ages at which units left without failing, in ascending order. */
  censoredAges(): Float64Array;
  /** The family fitted to these units alone, with a shape of their own, if it can be. */
  readonly fit?: Fit;
  /** The life by that fit. */
  readonly ownLife?: number;
  /** Why there is no such fit. */
  readonly reason?: string;
}

/** What a fit says of the units in service. */
export interface UseLevel {
  /** The value of each stress. */
  readonly stress: readonly number[];
  /** The life, with two-sided 95% Fisher bounds. */
  readonly life: Bounds;
  /** The mean life. */
  readonly mean: number;
  /** The distribution. */
  readonly model: Lifetime;
}

/** A family whose life (the Weibull scale, the lognormal median, or else the mean) depends on stress. */
export interface AcceleratedLifeFit extends Estimates {
  /** Tells it from the other kinds of stored fit. */
  readonly kind: "acceleratedLife";
  /** How life depends on stress. */
  readonly lifeStress: LifeStress;
  /** The names of the stresses. */
  readonly stresses: readonly string[];
  /** The life in service, if a `useStress` was given. */
  readonly use: UseLevel | undefined;
  /** Each stress that was tested, ascending. */
  readonly levels: readonly StressLevel[];
  /** Tests whether the levels share a shape: a small p-value says not. It needs two levels with fits. */
  readonly commonShape: ChiSquaredTest | undefined;
  /** The axes on which the distribution at each stress is a straight line. */
  readonly paper: ProbabilityPaper;
  /** The distribution at a stress. */
  at(stress: Stress): Lifetime;
  /** Confidence bounds on that distribution. */
  boundsAt(stress: Stress): CurveBounds;
  /** The life at a stress. */
  life(stress: Stress): number;
  /** The life at a stress, with its bounds. */
  lifeBounds(stress: Stress, options?: BoundsOptions): Bounds;
  /** How many times longer life is at `useStress`, by default the fit's own, than at `stress`. */
  accelerationFactor(stress: Stress, useStress?: Stress): number;
}
