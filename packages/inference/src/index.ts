export {
  Variable,
  type CaseOptions,
  type Conditions,
  type DrawOptions,
  type Operand,
  type OutcomeOf,
} from "./variables/variable.js";
export {
  chance,
  constant,
  frequencies,
  integerBetween,
  oneOf,
  rest,
  successes,
  variable,
  weights,
} from "./variables/leaves.js";
export {
  deck,
  dice,
  die,
  explodingDie,
  keepHighest,
  keepLowest,
  standardDeck,
  type Deck,
  type KeepOptions,
  type PlayingCard,
} from "./variables/games.js";
export {
  count,
  fold,
  joint,
  map,
  max,
  min,
  sum,
  type FoldOptions,
  type OutcomesOf,
} from "./variables/combine.js";
export {
  allDifferent,
  allEqual,
  allFalse,
  allTrue,
  allVerify,
  anyFalse,
  anyTrue,
  anyVerify,
  decreasing,
  increasing,
  pairwiseVerify,
  strictlyDecreasing,
  strictlyIncreasing,
} from "./variables/sequence-tests.js";
export {
  conditionTable,
  ifElse,
  likelihoodEvidence,
  noisyOr,
  type ConditionTableOptions,
} from "./variables/conditionals.js";
export { evidence, Evidence } from "./variables/evidence.js";
export {
  covariance,
  likelihoodRatio,
  marginals,
  P,
  type DistributionTypes,
} from "./variables/measures.js";

export type { ArithmeticOptions, ArithmeticTypes, SolveOptions } from "./queries/options.js";
export type { MostProbable, Unnormalized } from "./queries/questions.js";
export type { SymbolicPmf } from "./queries/results.js";
export type {
  Estimate,
  EstimateOptions,
  Precision,
  SimulationOptions,
} from "./sampling/estimate.js";

export { fraction, Fraction, type FractionLike } from "./numbers/fraction.js";
export type { Probability } from "./numbers/weight.js";
export { formula, Symbolic, type Substitutions } from "./symbolic/symbolic.js";

export type { CellType, Data } from "./tables/data.js";
export { jointTable, type JointTable, type JointTableOptions } from "./tables/joint-table.js";

export { markovChain, markovChainFromSequence } from "./chains/build.js";
export type { Absorption, MarkovChain, MatrixOptions } from "./chains/types.js";

export {
  networkFormat,
  networkFromJSON,
  parseNetwork,
  type NetworkFormat,
  type ParseNetworkOptions,
} from "./formats/parse.js";
export { bayesianNetwork, type NodeDefinition, type ProbabilityRow } from "./networks/build.js";
export { learnNetwork, type Learning, type LearnOptions } from "./networks/learn.js";
export type { State } from "./networks/structure.js";
export type {
  ByNodeAndState,
  CompiledNetwork,
  Named,
  Network,
  NetworkEstimate,
  NetworkEstimateOptions,
  NetworkEvidence,
  NetworkNode,
  QueryOptions,
  QueryResult,
  StoredNetwork,
} from "./networks/types.js";
