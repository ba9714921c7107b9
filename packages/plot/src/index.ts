export type { Chart, ChartOptions, ChartSpec, PngOptions, SvgOptions } from "./chart/types.js";
export { chartFromSpec } from "./chart/chart.js";
export { gridCharts, type GridOptions } from "./chart/grid.js";
export { layerCharts } from "./chart/layer.js";

export type { Curve } from "./distributions/curves.js";
export { plotDistribution, type DistributionChartOptions } from "./distributions/distribution.js";
export { plotOverview } from "./distributions/overview.js";

export { plotHistogram, type HistogramChartOptions } from "./bootstrap/histogram.js";
export { plotPmfBand } from "./bootstrap/pmf-band.js";
export {
  plotIntervals,
  type IntervalsChartOptions,
  type NamedInterval,
} from "./bootstrap/intervals.js";
export { plotBootstrap, type BootstrapChartOptions } from "./bootstrap/replicates.js";

export { plotComparison, type ComparisonChartOptions } from "./lifetimes/comparison.js";
export {
  plotAgreement,
  plotContours,
  type AgreementChartOptions,
  type ContoursChartOptions,
} from "./lifetimes/diagnostics.js";
export {
  plotIncidence,
  plotSurvivalByGroup,
  type GroupCurve,
  type GroupsChartOptions,
} from "./lifetimes/groups.js";
export { plotRepairs, type RepairsChartOptions } from "./lifetimes/repairs.js";
export { plotLifeStress, type LifeStressChartOptions } from "./lifetimes/life-stress.js";
export { plotProbability } from "./lifetimes/paper.js";
export {
  plotFit,
  plotSurvival,
  type FitChartOptions,
  type SurvivalChartOptions,
} from "./lifetimes/survival.js";
export type { BoundsChartOptions } from "./lifetimes/types.js";

export { plotCostCurve, type CostChartOptions } from "./decisions/cost.js";
export { plotDemonstration, plotStressStrength } from "./decisions/design.js";
export { plotHistories, type HistoriesChartOptions } from "./decisions/histories.js";
export { plotRenewal, type RenewalChartOptions } from "./decisions/renewal.js";
export { plotYearly, type YearlyChartOptions } from "./decisions/yearly.js";

export { networkToDot, type DotOptions } from "./models/dot.js";
export { plotMutualInformation } from "./models/heat-map.js";
export { plotNetwork, type NetworkChartOptions } from "./models/network.js";
export { plotPosteriors, type PosteriorsChartOptions } from "./models/posteriors.js";

export { plotImportance, type ImportanceChartOptions } from "./systems/importance.js";
export { plotReliability, type ReliabilityChartOptions } from "./systems/reliability.js";
export { plotFaultTree, type FaultTreeChartOptions } from "./systems/tree.js";

export {
  htmlReport,
  type Report,
  type ReportSection,
  type ReportTable,
} from "./chart/report/report.js";
export { plotFailureForecast, type FailureForecastLike } from "./lifetimes/forecast.js";
export {
  plotFitPosterior,
  type FitPosteriorChartOptions,
  type FitPosteriorLike,
} from "./lifetimes/posterior.js";
