export type {
  IntervalRecords,
  LifetimeData,
  LifetimeInput,
  RecordColumns,
  TimedRecords,
} from "./data/lifetime-data.js";
export type { ExplanatoryColumns } from "./data/explanatory.js";
export type { Baselines, Levels } from "./data/levels.js";

export { fit } from "./fitting/fit/fit.js";
export {
  fitAll,
  type FitAllOptions,
  type FitRanking,
  type RankingCriterion,
} from "./fitting/fit/fit-all.js";
export { likelihood, type Likelihood } from "./fitting/fit/likelihood.js";
export type {
  Estimates,
  Fit,
  FitOptions,
  FormOptions,
  SearchOptions,
  StoredFit,
} from "./fitting/fit/types.js";
export type { FitFigures, FitMethod } from "./fitting/search/estimation.js";
export { familyNames, type LifetimeFamily, type LifetimeForm } from "./fitting/models/choice.js";
export type { FamilyList, FamilyName } from "./fitting/models/family-name.js";
export type {
  BLife,
  Bounds,
  BoundsFunction,
  BoundsOptions,
  ConfidenceOptions,
  CurveBounds,
} from "./bounds.js";
export { fitFromJSON, type AnyFit } from "./fitting/storage/open-fit.js";

export { lifetimeFromJSON, posteriorFromJSON } from "./fitting/storage/open-lifetime.js";

export { fitPosterior } from "./fitting/posterior/posterior.js";
export type {
  Posterior,
  PosteriorOptions,
  Prior,
  StoredPosterior,
} from "./fitting/posterior/types.js";
export {
  forecastFailures,
  type FailureForecast,
  type ForecastOptions,
  type ForecastPeriod,
} from "./fitting/forecast/forecast.js";

export { plottingPositions, type PlottingPositions } from "./fitting/paper/plotting-positions.js";
export { probabilityPaper, type ProbabilityPaper } from "./fitting/paper/probability-paper.js";

export {
  fitAcceleratedLife,
  fitAllAcceleratedLife,
} from "./fitting/accelerated/accelerated-life.js";
export type { LifeStress } from "./fitting/accelerated/life-stress.js";
export type {
  AcceleratedLifeFit,
  AcceleratedLifeOptions,
  FitAllAcceleratedLifeOptions,
  Stress,
  StressLevel,
  StressOptions,
  UseLevel,
} from "./fitting/accelerated/types.js";

export {
  fitAllRegressions,
  type FitAllRegressionsOptions,
} from "./fitting/regression/fit-all-regressions.js";
export { fitCox } from "./fitting/cox/cox.js";
export type { Proportionality } from "./fitting/cox/proportionality.js";
export type { CoxFigures, CoxFit, CoxOptions } from "./fitting/cox/types.js";
export { fitGroups, type FitGroupsOptions, type GroupFits } from "./fitting/groups/fit-groups.js";
export { fitModes, type FitModesOptions, type ModeFits } from "./fitting/groups/fit-modes.js";
export type { FittedPart } from "./fitting/groups/parts.js";
export type { GoodnessOfFit, GoodnessOfFitOptions } from "./fitting/fit/goodness-of-fit.js";
export type { LikelihoodContour } from "./fitting/bounds/contour.js";
export {
  fitRegression,
  type CovariateValues,
  type RegressionFit,
  type RegressionOptions,
  type RegressionType,
} from "./fitting/regression/regression.js";

export {
  aalenJohansen,
  type AalenJohansen,
  type CauseRecords,
} from "./nonparametric/aalen-johansen.js";
export {
  kaplanMeier,
  type KaplanMeier,
  type KaplanMeierBoundsOptions,
} from "./nonparametric/kaplan-meier.js";
export type { Label } from "./data/labels.js";
export { logRank, type ChiSquaredTest, type LogRank } from "./nonparametric/log-rank.js";
export { nelsonAalen, type NelsonAalen } from "./nonparametric/nelson-aalen.js";
export type { StepEstimate, SurvivalCurve } from "./nonparametric/survival-curve.js";
export { turnbull, type Turnbull, type TurnbullInterval } from "./nonparametric/turnbull.js";

export { lifetime, type Lifetime, type LifetimeMethods } from "./renewal/lifetime/lifetime.js";
export type { SimulatedLifetimes, SimulateOptions } from "./renewal/lifetime/observation.js";

export type {
  CostHistories,
  Histories,
  HistoryOptions,
  SampledCurve,
} from "./renewal/histories.js";
export { renewalProcess } from "./renewal/process.js";
export type { DiscountOptions, Timeline } from "./renewal/timeline.js";
export type {
  RenewalCurve,
  RenewalProcess,
  RenewalProcessOptions,
  RenewalReward,
  RenewalRewardOptions,
  Reward,
  RewardHistories,
  ToleranceOptions,
} from "./renewal/types.js";

export type { RepairData, RepairedAsset, RepairLog } from "./repair/data.js";
export { fitMinimalRepair } from "./fitting/repairs/minimal-repair.js";
export {
  fitRepairs,
  type RepairForecast,
  type RepairModel,
  type RepairsFit,
  type RepairsOptions,
} from "./fitting/repairs/fit-repairs.js";
export type { TrendTest } from "./repair/trend.js";
export { meanCumulativeFunction, type MeanCumulativeFunction } from "./repair/mean-cumulative.js";
export {
  minimalRepairProcess,
  type MinimalRepairProcess,
  type MinimalRepairProcessOptions,
  type SimulatedRepairs,
} from "./repair/process.js";

export {
  ageReplacement,
  minimalRepairReplacement,
  oneCycleAgeReplacement,
  oneCycleRunToFailure,
  runToFailure,
} from "./policies/policies.js";
export {
  policyUncertainty,
  type PolicyUncertainty,
  type PolicyUncertaintyOptions,
  type UncertainFigure,
} from "./policies/uncertainty.js";
export type {
  AgeReplacementOptions,
  CostComponents,
  CostCurve,
  CostSplit,
  FleetModel,
  FleetOptions,
  FleetPolicy,
  FleetValue,
  MinimalRepairReplacementOptions,
  OneCycleOptions,
  PlannedReplacement,
  Policy,
  PolicyKind,
  PolicyOptions,
  RunToFailureOptions,
  YearlyForecast,
} from "./policies/types.js";

export {
  planDemonstration,
  type Demonstration,
  type DemonstrationOptions,
} from "./planning/demonstration.js";
export { stressStrength } from "./planning/stress-strength.js";

export { averageLifetime } from "./windows/average-lifetime.js";
export { pmfBand, pmfBandFromWaits, type PmfBand, type PmfBandOptions } from "./windows/bands.js";
export {
  barsFromBand,
  barsFromCdf,
  barsFromDiscreteCdf,
  smoothDensity,
  type Bars,
  type BinBounds,
  type SmoothDensityOptions,
} from "./windows/bars.js";
export { sampleFromCdf } from "./windows/resampling.js";
export {
  simulateBurnIn,
  simulateStationary,
  type BurnInOptions,
  type SimulatedSegments,
  type TwoStateOptions,
} from "./windows/simulate.js";
export { empiricalCdf, type CdfSteps, type EmpiricalCdfOptions } from "./windows/steps.js";
export {
  waitsFromFrames,
  waitsFromSegments,
  type Frames,
  type FrameWaits,
  type InteriorWaits,
  type Segments,
  type Waits,
  type WaitType,
} from "./windows/waits.js";
export {
  windowedCdf,
  type WaitWeightingOptions,
  type WindowedCdfOptions,
} from "./windows/windowed-cdf.js";
