// Shannon's measures of several quantities, in terms of the entropy H.
//
//   conditional entropy              H(X | Z) = H(X, Z) - H(Z)
//   mutual information               I(X; Y) = H(X) - H(X | Y)
//   conditional mutual information   I(X; Y | Z) = H(X | Z) - H(X | Y, Z)
//   total correlation                Σ_j H(X_j) - H(X_1, ..., X_m) = Σ_j I(X_1, ..., X_(j-1); X_j)
import { formatNumber, requireChoice, sumOver } from "@incerta/core/internal";
import {
  countingPair,
  ESTIMATORS,
  holdsNumbers,
  neighborPair,
  type MutualInformationEstimator,
} from "../estimators/pair.js";
import { countingEstimator, measuresOf } from "../estimators/counting.js";
import { cellsOf, codedGroups, readJoint, splitArguments } from "../inputs/joint.js";
import type { CountingOptions, JointInput, QuantityInput } from "../inputs/types.js";
import { unitOf } from "../inputs/unit.js";
import type { NeighborOptions } from "../estimators/neighbors/estimates.js";
import { DataError } from "@incerta/core";

const COUNTING_KEYS = ["estimator", "weight", "columns"];

/** Reads the quantities that `names` lists, and gives their measures with the way to report one. */
export function countedMeasures(
  caller: string,
  sources: readonly unknown[],
  options: CountingOptions,
  names?: readonly string[],
  otherKeys: readonly string[] = [],
) {
  const unit = unitOf(caller, options, [...COUNTING_KEYS, ...otherKeys]);
  const cells = cellsOf(caller, readJoint(caller, sources, options, names), options);
  return {
    ...measuresOf(cells, countingEstimator(caller, options.estimator, cells)),
    cells,
    axes: cells.axes.map((_, j) => j),
    report: (bits: number) => unit.fromBits(Math.max(0, bits)),
  };
}

export function entropyOfJoint(caller: string, source: unknown, options: CountingOptions): number {
  const { entropy, axes, report } = countedMeasures(caller, [source], options);
  return report(entropy(axes));
}

/**
 * The entropy of several quantities taken together.
 *
 * @example
 * jointEntropy([[0, 0, 1, 1], [0, 1, 0, 1]]); // => 2
 * jointEntropy({ probabilities: [[0.5, 0], [0.25, 0.25]] }); // => 1.5
 */
export function jointEntropy(quantities: JointInput, options: CountingOptions = {}): number {
  return entropyOfJoint("jointEntropy", quantities, options);
}

/**
 * H(x | given): the entropy that is left in `x`, on average, once `given` is known.
 *
 * @example
 * conditionalEntropy([1, 2, 3, 4], ["low", "low", "high", "high"]); // => 1
 */
export function conditionalEntropy(
  x: QuantityInput,
  given: QuantityInput,
  options?: CountingOptions,
): number;
export function conditionalEntropy(pair: JointInput, options?: CountingOptions): number;
export function conditionalEntropy(...args: unknown[]): number {
  const { sources, options } = splitArguments<CountingOptions>(args, 2);
  const { conditional, report } = countedMeasures("conditionalEntropy", sources, options, [
    "x",
    "given",
  ]);
  return report(conditional([0], [1]));
}

/**
 * Options of {@link mutualInformation}.
 *
 * `"kraskov"` scales each column by its standard deviation, and uses Ross's form when the other is
 * text or booleans. Of two measurements, one with a long tail or a far outlier (a standard
 * deviation over twice the interquartile range of its different values) is first replaced by normal
 * scores in the same order, since scaling would hide the dependence. It breaks ties with seeded
 * noise far smaller than the gap to the next value, so rounded and zero-inflated columns are safe.
 * The default seed is fixed. Rows that are copies of each other do count as dependence, so do not
 * run it on bootstrap resamples. The comparisons of a table's columns warn of them.
 */
export interface MutualInformationOptions
  extends Omit<CountingOptions, "estimator">, NeighborOptions {
  /** `"kraskov"` is for measurements, and the others for categories. Default `"plugIn"`. */
  readonly estimator?: MutualInformationEstimator;
}

/**
 * How much knowing one quantity tells about the other. It is 0 only if they are independent. An
 * estimate below 0 is given as 0.
 *
 * @throws DataError for a missing value, or for measurements when no estimator is named.
 * @example
 * mutualInformation(["a", "a", "b", "b"], [1, 1, 2, 2]); // => 1
 * mutualInformation({ counts: [[30, 10], [10, 30]] }); // => 0.188722
 */
export function mutualInformation(
  x: QuantityInput,
  y: QuantityInput,
  options?: MutualInformationOptions,
): number;
export function mutualInformation(pair: JointInput, options?: MutualInformationOptions): number;
export function mutualInformation(...args: unknown[]): number {
  const caller = "mutualInformation";
  const { sources, options } = splitArguments<MutualInformationOptions>(args, 2);
  const estimator = requireChoice(caller, "estimator", options.estimator ?? "plugIn", ESTIMATORS);
  const ownKeys = estimator === "kraskov" ? ["neighbors", "seed"] : [];
  const unit = unitOf(caller, options, [...COUNTING_KEYS, ...ownKeys]);
  const joint = readJoint(caller, sources, options, ["x", "y"]);
  function bits(): number {
    if (estimator === "kraskov") return neighborPair(caller, joint, options).bits();
    if ("cells" in joint) {
      const { cells } = joint;
      return measuresOf(cells, countingEstimator(caller, estimator, cells)).mutual([0], [1]);
    }
    const { coded, weight } = codedGroups(caller, joint.groups, options);
    const pair = countingPair(caller, coded, estimator, weight);
    const found = pair.bits();
    // Whole numbers may be labels, or measurements in cents or milliseconds. Counting those gives chance alone.
    const j = coded.findIndex(
      ({ levels }, k) =>
        levels > Math.max(12, Math.sqrt(pair.rows)) && holdsNumbers(joint.groups[k][0].values),
    );
    const chance = j >= 0 && options.estimator === undefined ? pair.chance() : 0;
    if (chance > Math.max(found / 2, 0.1))
      throw new DataError(
        `${joint.groups[j][0].name} looks like measurements: counting its values gives ${formatNumber(found, 3)} bits, and chance alone ${formatNumber(chance, 3)}. Use the estimator "kraskov". To count each value, name the estimator "plugIn".`,
        { source: caller, column: joint.groups[j][0].name },
      );
    return found;
  }
  return unit.fromBits(Math.max(0, bits()));
}

/**
 * I(x; y | given): what `x` and `y` still tell about each other once `given` is known.
 *
 * @example
 * conditionalMutualInformation([0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 0]); // => 1
 */
export function conditionalMutualInformation(
  x: QuantityInput,
  y: QuantityInput,
  given: QuantityInput,
  options?: CountingOptions,
): number;
export function conditionalMutualInformation(triple: JointInput, options?: CountingOptions): number;
export function conditionalMutualInformation(...args: unknown[]): number {
  const { sources, options } = splitArguments<CountingOptions>(args, 3);
  const names = ["x", "y", "given"];
  const { mutual, report } = countedMeasures(
    "conditionalMutualInformation",
    sources,
    options,
    names,
  );
  return report(mutual([0], [1], [2]));
}

/**
 * The sum of the quantities' entropies less their joint entropy: all the dependence among them.
 *
 * @example
 * totalCorrelation([[0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 0]]); // => 1
 */
export function totalCorrelation(quantities: JointInput, options: CountingOptions = {}): number {
  const { mutual, axes, report } = countedMeasures("totalCorrelation", [quantities], options);
  // By the chain rule, whose terms do not cancel.
  return report(sumOver(axes.length - 1, (j) => mutual(axes.slice(0, j), [j]), 1));
}
