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
  readonly method?: "fisher" | "profile";
}

export type Confidence = Pick<BoundsChartOptions, "level" | "side" | "method">;

type BoundsAt<Options> = (
  x: ArrayLike<number>,
  options?: Options,
) => { readonly low: Float64Array; readonly high: Float64Array };

/** Confidence bounds on a fitted distribution. */
export interface CurveBoundsLike {
  readonly timeBounds: BoundsAt<Confidence>;
  readonly cdfBounds: BoundsAt<Confidence>;
  readonly sfBounds: BoundsAt<Confidence>;
  readonly cumulativeHazardBounds: BoundsAt<Confidence>;
}

/** The axes on which a family is a straight line. */
export interface PaperLike {
  readonly family: string;
  readonly logarithmic: boolean;
  readonly threshold: number;
  readonly y: Vectorized;
  readonly cdf: Vectorized;
}

/** Failures as points on that paper. */
export interface PositionsLike {
  readonly time: Float64Array;
  readonly cdf: Float64Array;
}

/** A result of `kaplanMeier` or `turnbull`. */
export interface SurvivalCurveLike {
  readonly kind: "kaplanMeier" | "turnbull";
  readonly times: Float64Array;
  readonly survival: Float64Array;
  readonly n: number;
  readonly failures: number;
  readonly sfBounds?: BoundsAt<{ readonly level?: number }>;
}

/** What all fits have. */
export interface EstimatesLike {
  readonly family: string;
  readonly params: object;
  readonly n: number;
  readonly failures: number;
  readonly paper: PaperLike;
}

/** A result of `fit`. */
export interface FitLike extends EstimatesLike, CurveBoundsLike {
  readonly kind: "distribution";
  readonly model: Continuous;
  readonly plottingPositions: PositionsLike;
  readonly nonparametric: SurvivalCurveLike;
}

/** A result of `fitAcceleratedLife`. */
export interface AcceleratedFitLike extends EstimatesLike {
  readonly kind: "acceleratedLife";
  readonly lifeStress: string;
  readonly stresses: readonly string[];
  readonly use: { readonly stress: readonly number[]; readonly model: Continuous } | undefined;
  readonly levels: readonly {
    readonly stress: readonly number[];
    readonly model: Continuous;
    readonly plottingPositions: PositionsLike;
  }[];
  at(stress: readonly number[]): Continuous;
  boundsAt(stress: readonly number[]): CurveBoundsLike;
  lifeBounds(
    stress: readonly number[],
    options?: Confidence,
  ): { readonly estimate: number; readonly low: number; readonly high: number };
}

/** A result of `fitAll` or `fitAllAcceleratedLife`. */
export interface RankingLike {
  readonly criterion: string;
  readonly ranking: readonly (FitLike | AcceleratedFitLike)[];
}
