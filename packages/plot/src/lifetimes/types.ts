// What the charts read of @incerta/reliability's results. This package needs none of its code.
import type { Continuous, Vectorized } from "@incerta/core";
import type { ChartOptions } from "../chart/types.js";

/** Which confidence bounds a chart of a fit shows. */
export interface BoundsChartOptions extends ChartOptions {
  /** `false` leaves the bounds out. */
  readonly bounds?: boolean;
  /** Their total confidence, or with `side` that of the one bound. Default 0.95. */
  readonly level?: number;
  /** Default `"both"`. */
  readonly side?: "both" | "lower" | "upper";
  /** Default `"fisher"`. */
  readonly method?: "fisher" | "profile" | "rStar" | "posterior";
}

export type Confidence = Pick<BoundsChartOptions, "level" | "side" | "method">;

type BoundsAt<Options> = (
  x: ArrayLike<number>,
  options?: Options,
) => { readonly low: Float64Array; readonly high: Float64Array };

/** Confidence bounds on a fitted distribution. */
export interface CurveBoundsLike {
  /** On the age by which a share have failed. */
  readonly timeBounds: BoundsAt<Confidence>;
  /** On the share failed. */
  readonly cdfBounds: BoundsAt<Confidence>;
  /** On the share surviving. */
  readonly sfBounds: BoundsAt<Confidence>;
  /** On the cumulative hazard. */
  readonly cumulativeHazardBounds: BoundsAt<Confidence>;
  /** On the hazard. */
  readonly hazardBounds?: BoundsAt<Confidence>;
  /** On the density. */
  readonly pdfBounds?: BoundsAt<Confidence>;
}

/** The axes on which a family is a straight line. */
export interface PaperLike {
  /** The family's name. */
  readonly family: string;
  /** Whether time is on a logarithmic axis. */
  readonly logarithmic: boolean;
  /** What is taken from each time. */
  readonly threshold: number;
  /** The height of a failed share. */
  readonly y: Vectorized;
  /** The failed share. */
  readonly cdf: Vectorized;
}

/** Failures as points on that paper. */
export interface PositionsLike {
  /** The age of each failure. */
  readonly time: Float64Array;
  /** The failed share. */
  readonly cdf: Float64Array;
}

/** A result of `kaplanMeier` or `turnbull`. */
export interface SurvivalCurveLike {
  /** Which kind of result it is. */
  readonly kind: "kaplanMeier" | "turnbull";
  /** The ages at which it steps. */
  readonly times: Float64Array;
  /** The share surviving after each. */
  readonly survival: Float64Array;
  /** The number of units. */
  readonly n: number;
  /** How many of them failed. */
  readonly failures: number;
  /** The greatest age at which a unit was seen. */
  readonly oldest?: number;
  /** On the share surviving. */
  readonly sfBounds?: BoundsAt<{ readonly level?: number }>;
}

/** What all fits have. */
interface EstimatesLike {
  /** The family's name. */
  readonly family: string;
  /** The estimates. */
  readonly params: object;
  /** The number of units. */
  readonly n: number;
  /** How many of them failed. */
  readonly failures: number;
  /** The family's probability paper. */
  readonly paper: PaperLike;
}

/** A result of `fit`. */
export interface FitLike extends EstimatesLike, CurveBoundsLike {
  /** Which kind of result it is. */
  readonly kind: "distribution";
  /** The parameters' names, in the order of `covariance`. */
  readonly parameters: readonly string[];
  /** Of the estimates. */
  readonly covariance: readonly (readonly number[])[];
  /** The fitted distribution. */
  readonly model: Continuous;
  /** The failures as points. */
  readonly plottingPositions: PositionsLike;
  /** The ages of the suspensions. */
  censoredAges?(): Float64Array;
  /** The estimate with no family assumed. */
  readonly nonparametric: SurvivalCurveLike;
  /** For a fit to repairs, the number of assets and their mean repairs by each age of repair. */
  readonly meanCumulativeFunction?: {
    readonly n: number;
    readonly times: Float64Array;
    mean(ages: Float64Array): Float64Array;
  };
}

/** A result of `fitAcceleratedLife`. */
export interface AcceleratedFitLike extends EstimatesLike {
  /** Which kind of result it is. */
  readonly kind: "acceleratedLife";
  /** The life-stress model's name. */
  readonly lifeStress: string;
  /** The stresses' names. */
  readonly stresses: readonly string[];
  /** The stress in service, and the life there. */
  readonly use: { readonly stress: readonly number[]; readonly model: Continuous } | undefined;
  /** Each stress that was tested. */
  readonly levels: readonly {
    readonly stress: readonly number[];
    readonly model: Continuous;
    readonly plottingPositions: PositionsLike;
    censoredAges?(): Float64Array;
  }[];
  /** The life at a stress. */
  at(stress: readonly number[]): Continuous;
  /** The bounds on it. */
  boundsAt(stress: readonly number[]): CurveBoundsLike;
  /** The bounds on its scale. */
  lifeBounds(
    stress: readonly number[],
    options?: Confidence,
  ): { readonly estimate: number; readonly low: number; readonly high: number };
}

/** A result of `fitAll` or `fitAllAcceleratedLife`. */
export interface RankingLike {
  /** What the fits are ranked by. */
  readonly criterion: string;
  /** The fits, the best first. */
  readonly ranking: readonly (FitLike | AcceleratedFitLike)[];
}
