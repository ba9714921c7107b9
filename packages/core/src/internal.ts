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
export { listed, suggest, editDistance } from "./errors/suggest.js";

export { badCell, finiteColumn, nonNegativeColumn, requireColumn } from "./tables/columns.js";
export { dateCell, integerCell, narrowed, NO, numberCell, plainCell, YES } from "./tables/cells.js";
export { asColumn, frameColumns, isColumn } from "./tables/forms.js";
export { frameOf, isRowObject, PREVIEW_ROWS, type Frame } from "./tables/frame.js";
export { columnNamed, findColumn, noSuchColumn } from "./tables/names.js";
export { foldEvents, isSurvivorWord, statedEvents } from "./tables/roles/events.js";
export { unfoldInspections } from "./tables/roles/inspections.js";
export { assignRoles, roleNames } from "./tables/roles/roles.js";
export { groupingColumn, isIdName } from "./tables/roles/sense.js";
export type { LifetimeRole, Roles } from "./tables/roles/types.js";
export { misspeltRoles, unusedColumnWarnings } from "./tables/roles/unused.js";
export { isUnit, splitUnit, timeUnitNamed, timeUnits, type TimeUnit } from "./tables/units.js";
export { countColumn, repeatRows, wholeCounts } from "./tables/counts.js";
export { byRows } from "./tables/rows.js";

export { drawSample } from "./random/sample.js";
export { resolveSeed, type ResolvedSeed } from "./random/seed.js";
export { Stream } from "./random/stream.js";
export { normals } from "./random/samplers.js";
export { drawBeta, drawBinomial, drawGamma, drawPoisson } from "./random/variates.js";

export { log2Ratio, log2Share, plugInEntropy } from "./special/entropy.js";
export { normalLogPdf, normalLogSf } from "./special/error-function.js";
export { weigh } from "./special/logarithms.js";
export { binomialLogMass, deviance } from "./special/saddle-point.js";

export { cholesky, choleskySolve } from "./numerics/cholesky.js";
export { CrossProduct, linearPredictor, type Design } from "./numerics/cross-product.js";
export { derivative, writeDifferences } from "./numerics/differences.js";
export { brentRoot } from "./numerics/find-root.js";
export { Jet } from "./numerics/jet.js";
export { goldenMaximum } from "./numerics/golden-section.js";
export { adaptiveIntegral } from "./numerics/kronrod.js";
export { newtonAscent, type Evaluation } from "./numerics/newton.js";
export { countingSort } from "./numerics/counting-sort.js";
export { ascendingRows, inOrder } from "./numerics/radix-sort.js";
export { countBelow, cumulativeSums, firstWhere, sumOver } from "./numerics/sums.js";

export { lazy } from "./distributions/univariate/build.js";
export { vectorize } from "./distributions/univariate/vectorize.js";
export {
  asContinuous,
  continuous,
  discreteEntries,
  distributionRemedy,
  lawOf,
} from "./distributions/continuous/build.js";
export { WHOLE_LINE, type Range } from "./distributions/continuous/expectation.js";
export { completeLaw, type Law } from "./distributions/continuous/law.js";
export {
  continuousFamilies,
  familyWords,
  lifetimeFamilies,
} from "./distributions/families/registry.js";
export { fittingOf, type FamilyModel, type Subsample } from "./distributions/likelihood/fitting.js";
export type { LocationScale } from "./distributions/likelihood/location-scale.js";
export {
  byPower,
  linearParameter,
  logParameter,
  type Boundary,
  type Parameter,
  type Values,
} from "./distributions/likelihood/parameters.js";
export {
  smallestExtremeValue,
  standardLogistic,
  type Standard,
} from "./distributions/likelihood/standard.js";
export {
  censoring,
  type AgeScale,
  type RowBatch,
  type RowLikelihood,
} from "./distributions/likelihood/terms.js";
export { counting, countLawOf, type CountLaw } from "./distributions/discrete/counting.js";
export { formatEntries, showOutcome, type Notation } from "./distributions/discrete/format.js";
export { simpleRatio } from "./distributions/discrete/simple-ratio.js";
export { pmfFromDistinct } from "./distributions/discrete/pmf.js";
export { empiricalFromSorted } from "./distributions/empirical/empirical.js";
export { mergeTies } from "./distributions/empirical/weighted-values.js";

export { isRecord, openStored, reviveNumber, toPlainJson } from "./values/stored.js";
export { adviseBounds, readAdvice } from "./errors/advice.js";
export { pacer } from "./values/pacing.js";
export { carryOut, type Plan } from "./values/plan.js";
export { compareValues, isPlainRecord, sortEntries, ValueIndex } from "./values/identity.js";
export {
  digitsFor,
  formatAmong,
  formatCount,
  formatGrouped,
  formatNumber,
  formatPercent,
  formatWithin,
  spreadsOf,
  typesetNumber,
} from "./values/numbers.js";
export { displayable, escapeHtml, noteHtml, tableHtml, type TextTable } from "./values/html.js";
export { capitalized, intervalWords, spaced } from "./values/names.js";
export { decodeXml, type SaxParser } from "./values/sax.js";
export { formatParams, printable } from "./values/print.js";
export { between, linearQuantile } from "./numerics/linear-quantile.js";
export { interference } from "./distributions/composite/interference.js";
