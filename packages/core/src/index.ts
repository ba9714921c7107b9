export type { Summary, Univariate, Vectorized } from "./univariate/types.js";
export type {
  Atom,
  Continuous,
  ContinuousDefinition,
  ExpectationOptions,
} from "./continuous/types.js";
export {
  defineFamily,
  type Family,
  type FamilyDefinition,
  type NamedNumbers,
  type ParameterRange,
  type Parametric,
  type SampleFigures,
} from "./continuous/family.js";
export type { GradientDefinition, GradientTarget } from "./continuous/gradients.js";

export { beta } from "./families/beta.js";
export { chiSquared } from "./families/chi-squared.js";
export { exponential } from "./families/exponential.js";
export { gamma } from "./families/gamma.js";
export { gompertz } from "./families/gompertz.js";
export { gumbel } from "./families/gumbel.js";
export { logLogistic } from "./families/log-logistic.js";
export { lognormal } from "./families/lognormal.js";
export { normal } from "./families/normal.js";
export type { ShapeScale, ShapeScaleOptions } from "./families/shapes.js";
export { studentT } from "./families/student-t.js";
export { uniform } from "./families/uniform.js";
export { weibull } from "./families/weibull.js";

export { competingRisks, type CompetingRisks } from "./composite/competing-risks.js";
export { mixture, type Mixture } from "./composite/mixture.js";
export { shifted, type Shifted } from "./composite/shifted.js";
export {
  defective,
  zeroInflated,
  type Defective,
  type ZeroInflated,
} from "./composite/subpopulations.js";

export { bernoulli, binomial } from "./discrete/binomial.js";
export type { Counting } from "./discrete/counting.js";
export { geometric } from "./discrete/geometric.js";
export { pmf } from "./discrete/pmf.js";
export { poisson } from "./discrete/poisson.js";
export type {
  ExactFigures,
  FormatOptions,
  Formula,
  JointSource,
  Pmf,
  PmfBase,
  Sampled,
} from "./discrete/types.js";
export { uniformIntegers } from "./discrete/uniform-integers.js";

export { empirical, empiricalFromSteps, type Empirical } from "./empirical/empirical.js";
export {
  kernelDensity,
  type KernelDensity,
  type KernelDensityOptions,
} from "./empirical/kernel-density.js";
export {
  runningMoments,
  type RunningMoments,
  type RunningMomentsState,
} from "./empirical/running-moments.js";

export { findRoot, type FindRootOptions } from "./numerics/find-root.js";
export { integrate, type IntegrateOptions } from "./numerics/integrate.js";
export {
  maximize,
  type MaximizeOptions,
  type Maximum,
  type ValueWithDerivatives,
} from "./numerics/maximize.js";

export type { Sample, SampleOptions } from "./random/sample.js";
export type { Seed } from "./random/seed.js";
export { randomStream, type RandomStream, type RandomStreamOptions } from "./random/stream.js";

export { distributionFromJSON, type DistributionMaker } from "./storage/open-distribution.js";
export type { StoredDistribution } from "./storage/stored.js";
export { table, type Column, type Table, type TableLike } from "./table/table.js";

export {
  ConvergenceError,
  DataError,
  ImpossibleEvidenceError,
  IncertaError,
  LimitError,
  NoEstimateError,
  type DataLocation,
} from "./errors/errors.js";
