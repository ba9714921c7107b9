export { groups } from "./data/groups.js";
export type {
  BootstrapData,
  Groups,
  Resample,
  ResampledColumn,
  SampleData,
  SampleInput,
  WeightsFor,
} from "./data/types.js";

export {
  bootstrapByGroup,
  type BootstrapByGroup,
  type BootstrapByGroupOptions,
} from "./parallel/by-group.js";
export type { Comparison } from "./uncertainty/significance/comparisons.js";
export { bootstrap } from "./uncertainty/bootstrap.js";
export type { BootstrapResult, JointBootstrapResult, ResultFor } from "./uncertainty/types.js";
export type {
  BootstrapMethod,
  BootstrapOptions,
  DesignOptions,
  ResamplingOptions,
  RowLabels,
  Sampler,
} from "./schemes/options.js";
export {
  resampleWeights,
  type ResampleWeightsOptions,
  type WeightStream,
} from "./schemes/weights.js";

export type { BuiltInStatistic, Regression, StatisticTarget } from "./statistics/built-in.js";
export {
  weighted,
  type Arranged,
  type StatisticValue,
  type WeightedStatistic,
} from "./statistics/custom.js";
export type {
  QuantileDefinition,
  StatisticName,
  StatisticOptions,
} from "./statistics/definition.js";
export { statistics, type RowWeights, type StatisticFunction } from "./statistics/functions.js";

export { replicatesForLevel, type BootstrapSummary } from "./uncertainty/intervals/summary.js";
export type {
  AutoMethod,
  Interval,
  IntervalMethod,
  IntervalOptions,
} from "./uncertainty/intervals/types.js";

export type { JackknifeAfterBootstrap } from "./uncertainty/jackknife/after-bootstrap.js";
export {
  infinitesimalJackknife,
  jackknife,
  type InfinitesimalJackknife,
  type Jackknife,
} from "./uncertainty/jackknife/jackknife.js";

export type {
  IntervalTest,
  IntervalTestOptions,
} from "./uncertainty/significance/interval-inversion.js";
export {
  bootstrapTest,
  type BootstrapTest,
  type BootstrapTestOptions,
} from "./uncertainty/significance/null-resampling.js";
export { bootstrapPower, type Power, type PowerOptions } from "./uncertainty/significance/power.js";
export {
  predictionError,
  type PredictionError,
  type PredictionErrorOptions,
} from "./uncertainty/prediction/prediction-error.js";

export {
  categoryAxis,
  integerAxis,
  regularAxis,
  variableAxis,
  type Axis,
  type AxisOptions,
  type CategoryAxis,
  type NumericAxis,
  type StoredAxis,
} from "./histograms/axes.js";
export { axisFinder, type AxisFinder } from "./histograms/axis-finder.js";
export {
  efficiency,
  efficiencyFromJSON,
  type Efficiency,
  type EfficiencyOptions,
} from "./histograms/efficiency.js";
export {
  histogram,
  histogramFromJSON,
  type Histogram,
  type HistogramOperand,
} from "./histograms/histogram.js";
export type { FillColumns, FillInput, FillOptions } from "./histograms/input.js";
export {
  streamingMoments,
  streamingMomentsFromJSON,
  type StoredMoments,
  type StreamingMoments,
} from "./histograms/moments.js";
export type { AccumulatorOptions, RecordOptions } from "./histograms/records.js";
export type { StoredHistogram, StoredNumber } from "./histograms/stored.js";
export { valueWithSamples, type ValueWithSamples } from "./histograms/value-with-samples.js";
export type { Binned, ViewOptions } from "./histograms/views.js";

export { openJob, type OpenJobOptions } from "./parallel/bootstrap-job.js";
export {
  bootstrapParallel,
  type BootstrapParallelOptions,
  type BootstrapProgress,
} from "./parallel/bootstrap-parallel.js";
export { inlineExecutor } from "./parallel/inline.js";
export {
  runJob,
  type Executor,
  type Job,
  type JobContext,
  type RunJobOptions,
} from "./parallel/job.js";
export type { ModuleReference } from "./parallel/modules.js";
export {
  threadExecutor,
  type ThreadExecutorOptions,
  type ThreadOptions,
} from "./parallel/threads.js";
