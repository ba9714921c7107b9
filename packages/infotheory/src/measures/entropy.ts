// The entropies of one distribution with the probabilities p_k, or the density f.
//
//   Shannon             H = -Σ p_k log p_k; normalised, H / log K for K possible outcomes; redundancy, 1 less that
//   Rényi, of order α   log(Σ p_k^α) / (1 - α). Its limits at 0, 1 and ∞ are log K, H and -log max p_k.
//   differential        h = -∫ f log f
import type { ColumnInput, Continuous, Formula, PmfBase } from "@incerta/core";
import {
  asColumn,
  countLawOf,
  discreteEntries,
  distributionRemedy,
  finiteColumn,
  log2Share,
  numberGuard,
  plugInEntropy,
  requireWithinLimit,
  sumOver,
} from "@incerta/core/internal";
import { logSumExp } from "@incerta/core/special";
import { continuousEntropy } from "./continuous/measures.js";
import { countingEstimator, estimateEntropy } from "../estimators/counting.js";
import { outcomeAt, possibleOutcomes, readMasses, type Masses } from "../inputs/masses.js";
import {
  hasDensity,
  isContinuous,
  isFormula,
  isObservations,
  isPmf,
  isSeveral,
} from "../inputs/recognize.js";
import type {
  CountingOptions,
  DiscreteInput,
  InformationOptions,
  JointInput,
  Observations,
} from "../inputs/types.js";
import { unitOf } from "../inputs/unit.js";
import {
  neighborEntropy,
  neighborSettings,
  requireNeighbors,
  type NeighborOptions,
} from "../estimators/neighbors/estimates.js";
import { standardized } from "../estimators/neighbors/sorted-column.js";
import { entropyOfJoint } from "./dependence.js";
import { entropyFormula, type EntropyFormula } from "./formula.js";

/** Options of {@link entropy}. */
export interface EntropyOptions extends CountingOptions {
  /**
   * How many outcomes there could be, seen or not. Normalising and shrinkage use it. By default,
   * normalising counts those whose probability is above 0, and shrinkage all that are listed.
   */
  readonly outcomes?: number;
}

function outcomesOf(caller: string, masses: Masses, given: number | undefined) {
  if (given === undefined) return undefined;
  const least = possibleOutcomes(masses);
  const rule = `a whole number, at least the ${least} that occur`;
  return numberGuard(rule, (x) => Number.isInteger(x) && x >= least)(caller, "outcomes", given);
}

function entropyOfMasses(caller: string, masses: Masses, options: EntropyOptions): number {
  const estimator = countingEstimator(caller, options.estimator, masses);
  const outcomes = outcomesOf(caller, masses, options.outcomes) ?? masses.amounts.length;
  return estimateEntropy(masses, estimator, outcomes);
}

/**
 * The average surprise of an outcome, -Σ p log p: how much there is to learn by seeing it. Of several
 * quantities it is their joint entropy, and of a `Continuous` its {@link differentialEntropy}.
 *
 * @throws RangeError if probabilities are negative or do not sum to 1.
 * @example
 * entropy([0.5, 0.25, 0.25]); // => 1.5
 * entropy({ counts: [30, 10] }, { estimator: "millerMadow" }); // => 0.829312
 * entropy({ values: [7, 7, 8, 8] }, { unit: "nats" }); // => 0.693147
 */
export function entropy(
  source: PmfBase<unknown, Formula>,
  options?: InformationOptions,
): EntropyFormula;
export function entropy(
  source: DiscreteInput | JointInput | Continuous,
  options?: EntropyOptions,
): number;
export function entropy(given: unknown, options: EntropyOptions = {}): number | EntropyFormula {
  const caller = "entropy";
  const source = asColumn(given) ?? given;
  if (hasDensity(source))
    return unitOf(caller, options).fromBits(continuousEntropy(caller, source));
  const isPlain = Object.keys(options ?? {}).every((key) => key === "unit");
  const nats = isPlain ? countLawOf(source)?.entropy() : undefined;
  if (nats !== undefined) return unitOf(caller, options).fromBits(nats * Math.LOG2E);
  // Only a symbolic distribution has `symbols`. Checking that first saves listing the entries of any other.
  const chances = isPmf(source) && "symbols" in source ? source.entries().map(([, p]) => p) : [];
  if (chances.length > 0 && chances.every(isFormula))
    return entropyFormula(chances, unitOf(caller, options));
  if (options?.columns || isSeveral(source)) return entropyOfJoint(caller, source, options);
  const unit = unitOf(caller, options, ["estimator", "weight", "outcomes", "columns"]);
  return unit.fromBits(entropyOfMasses(caller, readMasses(caller, source, options), options));
}

type ShareOptions = Omit<EntropyOptions, "columns">;

function normalized(caller: string, source: unknown, options: ShareOptions): number {
  unitOf(caller, options, ["estimator", "weight", "outcomes"]);
  const masses = readMasses(caller, source, options);
  const outcomes = outcomesOf(caller, masses, options.outcomes) ?? possibleOutcomes(masses);
  if (outcomes === Infinity)
    throw new RangeError(`${caller}: the outcomes have no end, so no entropy is the greatest.`);
  const bits = entropyOfMasses(caller, masses, options);
  return outcomes === 1 ? 0 : Math.min(1, bits / Math.log2(outcomes));
}

/**
 * The entropy as a share of the most that so many outcomes can have. 0 for a single outcome.
 *
 * @example
 * normalizedEntropy([0.5, 0.5]); // => 1
 * normalizedEntropy([0.5, 0.5], { outcomes: 4 }); // => 0.5
 */
export function normalizedEntropy(
  source: DiscreteInput,
  options: Omit<EntropyOptions, "columns"> = {},
): number {
  return normalized("normalizedEntropy", source, options);
}

/**
 * 1 minus {@link normalizedEntropy}: the share of a plain code's length that the best code saves.
 *
 * @example
 * redundancy([0.25, 0.75]); // => 0.188722
 */
export function redundancy(
  source: DiscreteInput,
  options: Omit<EntropyOptions, "columns"> = {},
): number {
  return 1 - normalized("redundancy", source, options);
}

/** log2 of each p for which p^order matters to the sum. Below order 1 that takes in more of the tails than is listed. */
function significantLogs(caller: string, masses: Masses, order: number): number[] {
  const { amounts, total, support } = masses;
  const logs = Array.from(amounts, (amount, i) =>
    amount > 1e-300 ? log2Share(amounts, total, i) : masses.log2P(outcomeAt(masses, i)),
  ).filter((log) => log > -Infinity);
  if (!support || order >= 1) return logs;
  const floor = logs.reduce((a, b) => Math.max(a, b)) - 64 / order;
  for (const side of [-1, 1]) {
    const end = masses.values!.at(side < 0 ? 0 : -1) as number;
    const matters = (k: number) =>
      k >= support.low && k <= support.high && support.log2At(k) > floor;
    for (let distance = 1; matters(end + side * distance); distance *= 2)
      requireWithinLimit(caller, "terms", distance, "maxEntries");
    for (let k = end + side; matters(k); k += side) logs.push(support.log2At(k));
  }
  return logs;
}

function renyiBits(caller: string, masses: Masses, order: number): number {
  if (order === 0) return Math.log2(possibleOutcomes(masses));
  if (order === 1) return plugInEntropy(masses.amounts, masses.total);
  const { amounts, total, support } = masses;
  if (order > 1 && order < Infinity && !support) {
    // The plain sum has all its digits unless it is near 1, or its terms underflow.
    const power = (p: number) => (order === 2 ? p * p : Math.exp(order * Math.log(p)));
    const sum = sumOver(amounts.length, (i) => power(amounts[i] / total));
    if (sum > 1e-280 && sum < 0.5) return Math.log2(sum) / (1 - order);
  }
  const logs = significantLogs(caller, masses, order);
  const top = logs.reduce((a, b) => Math.max(a, b));
  if (order === Infinity) return -top;
  // Near order 1, or near certainty, Σ p^order is close to 1. So Σ p^order - 1 is summed, and goes to log1p.
  const excess = sumOver(logs.length, (i) => {
    const exponent = (order - 1) * logs[i];
    const p = 2 ** logs[i];
    return exponent > 1 ? 2 ** (order * logs[i]) - p : p * Math.expm1(exponent * Math.LN2);
  });
  if (Math.abs(excess) < 0.5) return (Math.log1p(excess) * Math.LOG2E) / (1 - order);
  const rest = logSumExp(logs.map((log) => order * (log - top) * Math.LN2)) * Math.LOG2E;
  return top * (order / (1 - order)) + rest / (1 - order);
}

/** Options of {@link renyiEntropy}. */
export interface RenyiOptions extends InformationOptions, Pick<CountingOptions, "weight"> {
  /** 0 counts the outcomes, 1 is `entropy`, 2 is about collisions, and `Infinity` the likeliest. */
  readonly order: number;
}

/**
 * log(Σ p^order) / (1 - order). The higher the order, the more the likely outcomes count.
 *
 * @example
 * renyiEntropy([0.5, 0.25, 0.25], { order: 2 }); // => 1.415037
 * renyiEntropy([0.5, 0.25, 0.25], { order: Infinity }); // => 1
 */
export function renyiEntropy(source: DiscreteInput, options: RenyiOptions): number {
  const caller = "renyiEntropy";
  const unit = unitOf(caller, options, ["order", "weight"]);
  const order = numberGuard("a number, 0 or more", (x) => x >= 0)(caller, "order", options.order);
  const masses = readMasses(caller, source, options);
  return unit.fromBits(Math.max(0, renyiBits(caller, masses, order)));
}

/**
 * -∫ f log f of a continuous distribution, or its nearest-neighbour estimate from measurements. It
 * changes with the unit of measurement and can be negative. With an atom it is `-Infinity`.
 *
 * @throws ConvergenceError if the integral cannot be settled.
 * @example
 * differentialEntropy(uniform({ low: 0, high: 8 })); // => 3
 * differentialEntropy(exponential({ rate: 1 }), { unit: "nats" }); // => 1
 */
export function differentialEntropy(
  source: Continuous | ColumnInput | Pick<Observations, "values">,
  options: InformationOptions & NeighborOptions = {},
): number {
  const caller = "differentialEntropy";
  if (isContinuous(source))
    return unitOf(caller, options).fromBits(continuousEntropy(caller, source));
  const unit = unitOf(caller, options, ["neighbors", "seed"]);
  const column = asColumn(
    isObservations(source) && source.weight === undefined ? source.values : source,
  );
  if (!column) {
    const remedy = discreteEntries(source)
      ? " This distribution has no density: use entropy, or pass the values behind it."
      : distributionRemedy(source);
    throw new TypeError(
      `${caller}: expected a Continuous, or measurements without weights.${remedy}`,
    );
  }
  const values = finiteColumn(caller, "values", column);
  const settings = neighborSettings(caller, options);
  requireNeighbors(caller, values.length, settings.k);
  return unit.fromBits(neighborEntropy(standardized(values), settings));
}
