// What the other @incerta packages build on. It is not public API, and may change in any release.

export {
  isArrayLike,
  numberGuard,
  requireChoice,
  requireCount,
  requireFinite,
  requireFunction,
  requireInteger,
  requireLevel,
  requireNonNegative,
  requireNumber,
  requireOptions,
  requirePositive,
  requirePositiveCount,
  requireProbability,
  show,
} from "./errors/guards.js";
export { defaultLimits, requireWithinLimit } from "./errors/limits.js";
export { suggest } from "./errors/suggest.js";

export { badCell, finiteColumn, nonNegativeColumn, requireColumn } from "./table/columns.js";
export { byRows } from "./table/rows.js";
export { isTable, presentColumns } from "./table/table.js";

export { drawSample } from "./random/sample.js";
export { resolveSeed, type ResolvedSeed } from "./random/seed.js";
export { Stream } from "./random/stream.js";
export { drawBeta, drawBinomial, drawGamma, drawPoisson } from "./random/variates.js";

export { normalExcess, normalLogPdf, normalLogSf } from "./special/error-function.js";
export { gammaLogTails } from "./special/incomplete-gamma.js";
export { LOG_ROOT_TWO_PI } from "./special/log-gamma.js";
export { log1mExp, log1pExp, logRatio, weigh } from "./special/logarithms.js";
export { binomialLogMass, deviance, poissonLogMass } from "./special/saddle-point.js";

export { cholesky, choleskyInverse } from "./numerics/cholesky.js";
export { derivative } from "./numerics/differences.js";
export { brentRoot } from "./numerics/find-root.js";
export { goldenMaximum } from "./numerics/golden-section.js";
export { adaptiveIntegral } from "./numerics/kronrod.js";
export { newtonAscent, type Evaluation } from "./numerics/newton.js";
export { cumulativeSums, firstWhere, sumOver } from "./numerics/sums.js";

export { lazy, univariate } from "./univariate/build.js";
export { vectorize } from "./univariate/vectorize.js";
export { continuous, lawOf } from "./continuous/build.js";
export { WHOLE_LINE, type Range } from "./continuous/expectation.js";
export { completeLaw, type Law } from "./continuous/law.js";
export { formatEntries, showOutcome, type Notation } from "./discrete/format.js";
export { simpleRatio } from "./discrete/simple-ratio.js";
export { pmfFromDistinct } from "./discrete/pmf.js";
export { empiricalFromSorted } from "./empirical/empirical.js";
export { dropWeightless, mergeTies } from "./empirical/weighted-values.js";

export { isRecord, openStored, reviveNumber, toPlainJson } from "./storage/stored.js";
export { compareValues, isPlainRecord, sortEntries, ValueIndex } from "./values/identity.js";
export { formatNumber, formatParams, printable } from "./values/print.js";
export { between, linearQuantile } from "./numerics/linear-quantile.js";
