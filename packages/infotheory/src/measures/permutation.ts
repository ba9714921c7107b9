// The permutation test of independence, with mutual information as its statistic. If r of B random shuffles of one
// column give at least the observed value, the p-value is (r + 1) / (B + 1).
import { empirical, type Empirical, type Seed } from "@incerta/core";
import {
  formatNumber,
  printable,
  requireChoice,
  requirePositiveCount,
  requireWithinLimit,
  resolveSeed,
  Stream,
  type ResolvedSeed,
} from "@incerta/core/internal";
import type { ContingencyTable } from "../inputs/contingency.js";
import type { Factor } from "../inputs/coding.js";
import { requireCounts } from "../estimators/counting.js";
import { cellsOf, readJoint, splitArguments } from "../inputs/joint.js";
import type { JointInput, QuantityInput } from "../inputs/types.js";
import { unitOf } from "../inputs/unit.js";
import type { MutualInformationOptions } from "./dependence.js";
import {
  countingPair,
  ESTIMATORS,
  neighborPair,
  type MutualInformationEstimator,
  type PairEstimator,
} from "../estimators/pair.js";

/** Options of {@link mutualInformationTest}. */
export interface MutualInformationTestOptions extends MutualInformationOptions {
  /** How many shuffles. Default 999. */
  readonly permutations?: number;
  /** Fixes the shuffles, and how ties are broken. Drawn and reported if left out. */
  readonly seed?: Seed;
  /** The most shuffles allowed. Default 10^8. */
  readonly maxReplicates?: number;
  /** The most rows that counts may stand for. Default 5·10^7. */
  readonly maxRows?: number;
}

/** What a permutation test of independence found. */
export interface MutualInformationTest {
  /** The mutual information of the columns as they are. */
  readonly estimate: number;
  /** The share of orders, the observed one among them, with at least as much. Never 0. */
  readonly pValue: number;
  /** The estimates from the shuffles, negative ones too. Its mean is the bias under independence. */
  readonly nullDistribution: Empirical;
  /** The estimator that was used. */
  readonly estimator: MutualInformationEstimator;
  /** The name of the unit. */
  readonly unit: string;
  /** How many shuffles were made. */
  readonly permutations: number;
  /** The seed that repeats the result. */
  readonly seed: number | string;
}

export function requirePermutations(caller: string, count: unknown, limit?: number): number {
  const permutations = requirePositiveCount(caller, "permutations", count);
  requireWithinLimit(caller, "permutations", permutations, "maxReplicates", limit);
  return permutations;
}

/** The rows that counts stand for, one for each observation. */
export function rowsOf(caller: string, cells: ContingencyTable, maxRows?: number): Factor[] {
  requireCounts(caller, "shuffling", cells);
  requireWithinLimit(caller, "rows", cells.total, "maxRows", maxRows);
  return cells.axes.map((axis) => {
    const codes = new Int32Array(cells.total);
    let row = 0;
    cells.amounts.forEach((count, cell) => codes.fill(axis.codes[cell], row, (row += count)));
    return { ...axis, codes };
  });
}

/** The estimates in bits from each shuffle, and the p-value of the `observed` one among them. */
export function shuffleTest(
  pairing: PairEstimator,
  observed: number,
  count: number,
  seed: ResolvedSeed,
  first = 0,
) {
  const random = new Stream(seed);
  const order = new Int32Array(pairing.rows);
  const shuffled = new Float64Array(count).map((_, index) => {
    random.restart(first + index);
    // The inside-out Fisher-Yates shuffle.
    for (let row = 0; row < order.length; row++) {
      const place = random.integer(row + 1);
      order[row] = order[place];
      order[place] = row;
    }
    return pairing.bits(order);
  });
  // Two tables with the same information can differ by rounding, and must count as a tie.
  const threshold = observed - 1e-11 * Math.abs(observed) - 1e-14;
  const reached = shuffled.reduce((sum, bits) => sum + Number(bits >= threshold), 0);
  return { shuffled, reached };
}

export const pValueOf = (reached: number, count: number): number => (reached + 1) / (count + 1);

/**
 * Could two columns show this much mutual information by chance? Shuffles one against the other, and
 * counts how often they do.
 *
 * @throws TypeError for a model or probabilities, which have no rows to shuffle.
 * @example
 * mutualInformationTest({ counts: [[30, 5], [5, 30]] }, { seed: 1 }).pValue; // => 0.001
 */
export function mutualInformationTest(
  x: QuantityInput,
  y: QuantityInput,
  options?: MutualInformationTestOptions,
): MutualInformationTest;
export function mutualInformationTest(
  pair: JointInput,
  options?: MutualInformationTestOptions,
): MutualInformationTest;
export function mutualInformationTest(...args: unknown[]): MutualInformationTest {
  const caller = "mutualInformationTest";
  const { sources, options } = splitArguments<MutualInformationTestOptions>(args, 2);
  const estimator = requireChoice(caller, "estimator", options.estimator ?? "plugIn", ESTIMATORS);
  const unit = unitOf(caller, options, [
    ...["estimator", "weight", "columns", "permutations", "seed", "maxReplicates", "maxRows"],
    ...(estimator === "kraskov" ? ["neighbors"] : []),
  ]);
  const { permutations = 999, maxReplicates, maxRows } = options;
  requirePermutations(caller, permutations, maxReplicates);
  const resolved = resolveSeed(caller, options.seed);
  const { seed } = resolved;
  const joint = readJoint(caller, sources, options, ["x", "y"]);
  const pairing =
    estimator === "kraskov"
      ? neighborPair(caller, joint, { ...options, seed })
      : countingPair(caller, rowsOf(caller, cellsOf(caller, joint, options), maxRows), estimator);
  const observed = pairing.bits();
  const { shuffled, reached } = shuffleTest(pairing, observed, permutations, resolved);
  const pValue = pValueOf(reached, permutations);
  const estimate = unit.fromBits(Math.max(0, observed));
  const nullDistribution = empirical(shuffled.map(unit.fromBits));
  return printable(
    { estimate, pValue, nullDistribution, estimator, unit: unit.name, permutations, seed },
    () =>
      `mutual information ${formatNumber(estimate)} ${unit.name} (${estimator}), p = ${formatNumber(pValue, 3)} from ${permutations} permutations, seed ${seed}`,
  );
}
